// This function runs in the page, so it has to stand alone.

/**
 * The text of a UML model of about this many elements. Half are in packages of 25 classes, each
 * class with 8 attributes and a dependency on the one before. The others are classes that lie side
 * by side in the one package `Flat`.
 */
export function modelText(elementCount) {
  const [CLASSES, ATTRIBUTES] = [25, 8];
  const DIGITS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
  const records = [];
  function add(type, name, parent, more = {}) {
    const id = `e${records.length}`;
    const digit = (place) => DIGITS[Math.floor(records.length / 62 ** place) % 62];
    const order = `d${[3, 2, 1, 0].map(digit).join('')}`;
    records.push({ id, kind: 'element', type, name, parent, order, ...more });
    return id;
  }

  const root = add('uml.Model', 'Model');
  add('class', 'Main', root, { kind: 'diagram' });
  const flat = add('uml.Package', 'Flat', root);
  for (let index = 0; records.length < elementCount / 2; index++) {
    const owner = add('uml.Package', `Package${index}`, root);
    let previous;
    for (let member = 0; member < CLASSES; member++) {
      const id = add('uml.Class', `Class${index}_${member}`, owner);
      for (let row = 0; row < ATTRIBUTES; row++) add('uml.Property', `field${row}`, id);
      const references = { client: [id], supplier: [previous] };
      if (previous)
        add('uml.Dependency', undefined, owner, { source: id, target: previous, references });
      previous = id;
    }
  }
  while (records.length < elementCount) add('uml.Class', `Loose${records.length}`, flat);
  return JSON.stringify({ format: 'armature', version: 1, extensions: { uml: 1 }, records });
}
