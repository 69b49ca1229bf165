// This function runs in the page, so it has to stand alone.

/**
 * The text of a document like a model's: subsystems that hold packages that hold classes, half of
 * them with 20 rows of text. Right-angled lines join the neighbours in a package, and each package
 * to one far away. The first class has a thousand more.
 */
export function modelText(shapeCount) {
  const CLASS = { width: 220, height: 340, rows: 20 };
  const HUB_LINES = 1000;
  const GAP = 60;
  const TITLE = 30;
  const FILLS = ['#fff4c2', '#dcebff', '#ddf5e0', '#ffe1dc', '#ece2ff'];
  const DIGITS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

  const records = [{ id: 'main', kind: 'diagram', type: 'freeform', name: 'Model', order: 'a0' }];
  function add(record) {
    const digit = (place) => DIGITS[Math.floor(records.length / 62 ** place) % 62];
    records.push({ ...record, order: `d${[3, 2, 1, 0].map(digit).join('')}` });
    return record.id;
  }
  const sizeAround = ({ width, height }, side) => ({
    width: side * (width + GAP) + GAP,
    height: side * (height + GAP) + GAP + TITLE,
  });
  const cell = (index, side, { width, height }) => ({
    x: GAP + (index % side) * (width + GAP),
    y: GAP + TITLE + Math.floor(index / side) * (height + GAP),
  });
  const range = (length) => Array.from({ length }, (_, index) => index);
  const lineIds = range(2 * shapeCount + HUB_LINES).values();
  const connect = (parent, source, target) => {
    const id = `line${lineIds.next().value}`;
    add({ id, kind: 'edge', type: 'arrow', parent, source, target, router: 'orthogonal' });
  };

  const classes = [];
  function addClass(parent, index, fill) {
    const number = classes.length;
    const rows = range(CLASS.rows - 1).map((row) => `+ field${row}: Type${(number + row) % 97}`);
    const look =
      index % 2 === 0
        ? {
            label: [`Class ${number}`, ...rows].join('\n'),
            height: CLASS.height,
            style: { fill, align: 'left', verticalAlign: 'top' },
          }
        : { label: `Class ${number}`, height: 80, style: { fill } };
    const place = { parent, ...cell(index, 4, CLASS), width: CLASS.width };
    classes.push(add({ id: `class${number}`, kind: 'node', type: 'rectangle', ...place, ...look }));
  }

  const PACKAGE = sizeAround(CLASS, 4);
  function addPackage(parent, index, fill) {
    const first = classes.length;
    const place = { parent, ...cell(index, 2, PACKAGE), ...PACKAGE };
    const label = `Package ${first / 16}`;
    const id = add({ id: `package${first}`, kind: 'node', type: 'container', label, ...place });
    for (const member of range(16)) addClass(id, member, fill);
    for (const member of range(12))
      connect(id, classes[first + member], classes[first + member + 4]);
  }

  const SUBSYSTEM = sizeAround(PACKAGE, 2);
  const subsystemCount = Math.round(shapeCount / (1 + 4 * 17));
  const columns = Math.ceil(Math.sqrt(2.5 * subsystemCount));
  for (const index of range(subsystemCount)) {
    const place = { parent: 'main', ...cell(index, columns, SUBSYSTEM), ...SUBSYSTEM };
    const label = `Subsystem ${index}`;
    const id = add({ id: `subsystem${index}`, kind: 'node', type: 'container', label, ...place });
    for (const member of range(4)) addPackage(id, member, FILLS[index % FILLS.length]);
  }

  const pitch = 4 * 16 * (columns + 2);
  for (let index = 7; index + pitch < classes.length; index += 16) {
    connect('main', classes[index], classes[index + pitch]);
  }
  const spokes = classes.slice(4 * 16);
  for (const index of range(HUB_LINES)) {
    connect('main', classes[0], spokes[Math.floor((index * spokes.length) / HUB_LINES)]);
  }
  return JSON.stringify({ format: 'armature', version: 1, records });
}
