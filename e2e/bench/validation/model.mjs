const ELEMENTS_PER_CLASS = 20;

const element = (id, metaclass, parent, fields) => ({
  id,
  kind: 'element',
  type: `uml.${metaclass}`,
  order: 'a0',
  parent,
  ...fields,
});

const PROFILE = [
  element('profile', 'Profile', undefined, { name: 'Database', order: 'a1' }),
  element('table', 'Stereotype', 'profile', { name: 'Table' }),
  element('base', 'Property', 'table', { name: 'base_Class' }),
  element('rule', 'Constraint', 'table', { name: 'tidy' }),
  element('text', 'OpaqueExpression', 'rule', {
    attributes: {
      language: ['OCL'],
      body: ["name.matches('[A-Z].*') and ownedAttribute->forAll(type <> null and upper > 0)"],
    },
  }),
];

function classRecords(index, parent, name) {
  const id = `c${index}`;
  const references = { type: [`c${Math.floor(index / 2)}`] };
  const bound = (owner, metaclass, $ownedAs, value) =>
    element(`${owner}.${$ownedAs}`, metaclass, owner, { attributes: { $ownedAs, value } });
  const attribute = (letter) => [
    element(id + letter, 'Property', id, { name: letter, references }),
    bound(id + letter, 'LiteralInteger', 'lowerValue', 0),
    bound(id + letter, 'LiteralUnlimitedNatural', 'upperValue', '*'),
  ];
  return [
    element(id, 'Class', parent, { name }),
    element(`${id}s`, 'StereotypeApplication', id, { references: { $stereotype: ['table'] } }),
    ...['a', 'b', 'c', 'd', 'e'].flatMap(attribute),
    element(`${id}o`, 'Operation', id, { name: 'run' }),
    element(`${id}p`, 'Parameter', `${id}o`, { name: 'input', references }),
    ...(index > 0
      ? [element(`${id}g`, 'Generalization', id, { references: { general: references.type } })]
      : []),
  ];
}

/**
 * A file of about so many elements, whose classes all carry a stereotype with a constraint. The
 * last class that is checked breaks it. The one with a view is a leaf of the inheritance tree.
 */
export function modelFile(size, classesPerPackage) {
  const count = size / ELEMENTS_PER_CLASS;
  const records = [element('model', 'Model', undefined, { name: 'Model' }), ...PROFILE];
  for (let index = 0; index < count; index++) {
    const parent = `p${String(Math.floor(index / classesPerPackage)).padStart(4, '0')}`;
    if (index % classesPerPackage === 0) {
      records.push(element(parent, 'Package', 'model', { name: parent }));
    }
    const isLast = index === count - 1;
    const [record, ...contents] = classRecords(index, parent, `${isLast ? 'c' : 'C'}${index}`);
    records.push({ ...record, order: isLast ? 'a1' : 'a0' }, ...contents);
  }
  const box = { x: 100, y: 100, width: 200, height: 160 };
  records.push(
    { id: 'main', kind: 'diagram', type: 'class', name: 'Main', parent: 'model', order: 'a0' },
    { ...element('view', 'class', 'main', box), kind: 'node', element: `c${count - 1}` },
  );
  return JSON.stringify({ format: 'armature', version: 1, records });
}
