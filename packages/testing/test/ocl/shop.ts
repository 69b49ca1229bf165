// A small model with a profile applied, in the stored form that docs/uml.md describes.

import { uml } from '@armature/uml';
import { stockRecordsFor } from '@armature/uml/model';
import { HeadlessEditor } from '../../src/headless';

/** `what` is `Metaclass name`, and then `#id` unless the name is the id. Lists are references. */
export function element(what, fields = {}, ...children) {
  const [, metaclass, name, id = name] = /^(\w+)(?: ([^ #]+))?(?: ?#(\S+))?$/.exec(what);
  return { metaclass, name, id, fields, children };
}

const TEXT_LISTS = ['body', 'language'];

function recordsOf(roots, parent?) {
  const records = roots.flatMap(({ metaclass, name, id: given, fields, children }, index) => {
    const id = given ?? `${parent}.${index}`;
    const isReference = ([key, value]) => Array.isArray(value) && !TEXT_LISTS.includes(key);
    const entries = Object.entries(fields);
    const record = {
      id,
      kind: 'element',
      type: metaclass === 'resource' ? metaclass : `uml.${metaclass}`,
      order: `a${index.toString(36)}`,
      parent,
      name,
      attributes: Object.fromEntries(entries.filter((entry) => !isReference(entry))),
      references: Object.fromEntries(entries.filter(isReference)),
    };
    return [JSON.parse(JSON.stringify(record)), ...recordsOf(children, id)];
  });
  if (parent) return records;
  const referred = records.flatMap(({ references }) => Object.values(references).flat());
  return [...records, ...new Set(referred.flatMap(stockRecordsFor))];
}

export const bounds = (lower, upper) => [
  element('LiteralInteger', { $ownedAs: 'lowerValue', value: lower }),
  element('LiteralUnlimitedNatural', { $ownedAs: 'upperValue', value: upper }),
];

export const inherits = (general) => element('Generalization', { general: [general] });

export const applied = (stereotype, values = {}) =>
  element('StereotypeApplication', { $stereotype: [stereotype], ...values });

export const constraint = (name, text, fields = {}) =>
  element(
    `Constraint ${name}`,
    fields,
    element('OpaqueExpression', { language: ['OCL'], body: [text] }),
  );

const base = (metaclass, of) =>
  element(`Property base_${metaclass} #${of}.base`, { type: [`uml-metamodel.${metaclass}`] });

const STRING = { type: ['uml-types.String'] };

/** `rules` go into «Table», and `more` into the profile. */
export const database = ({ rules = [], more = [] } = {}) =>
  element(
    'resource db',
    { uri: 'db.profile.uml' },
    element(
      'Profile Database',
      {},
      element(
        'Enumeration Engine',
        {},
        element('EnumerationLiteral heap'),
        element('EnumerationLiteral log'),
      ),
      element(
        'Stereotype Table',
        {},
        base('Class', 'Table'),
        element('Property table', STRING),
        element('Property rows', { type: ['uml-types.Integer'] }),
        element('Property engine', { type: ['Engine'] }),
        element('Property isAbstract', { type: ['uml-types.Boolean'] }),
        element('Property key', { type: ['uml-metamodel.Property'] }, ...bounds(0, '*')),
        ...rules,
      ),
      element('Stereotype Archive', {}, inherits('Table')),
      element('Stereotype Key', {}, base('Property', 'Key')),
      ...more,
    ),
  );

export const shop = (...more) =>
  element(
    'Model Shop',
    {},
    element('ProfileApplication', { appliedProfile: ['Database'] }),
    element('Class Entity', { isAbstract: true }, element('Property id', STRING, applied('Key'))),
    element(
      'Class Order',
      {},
      inherits('Entity'),
      applied('Table', {
        table: 'orders',
        rows: '12',
        engine: 'log',
        isAbstract: true,
        key: ['id'],
      }),
      element('Property lines', { type: ['Line'], aggregation: 'composite' }, ...bounds(1, '*')),
      element('Operation total', {}, element('Parameter', { direction: 'return', ...STRING })),
    ),
    element('Package parts', {}, element('Class Line', {}, inherits('Entity'), applied('Archive'))),
    element(
      'Association has',
      { memberEnd: ['lines', 'order'] },
      element('Property order', { type: ['Order'] }),
    ),
    ...more,
  );

export function open(...roots) {
  const user = new HeadlessEditor({ extensions: uml });
  user.editor.open({ name: 'Shop', data: { records: recordsOf(roots) }, warnings: [] });
  return user;
}
