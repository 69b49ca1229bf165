// Takes the facts of UML's metamodel from OMG's UML.xmi: no prose, and no OCL.
// Usage: node packages/uml/scripts/derive-table.mjs UML.xmi > packages/uml/src/metamodel/table.ts

import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { SaxesParser } from 'saxes';

const FLAGS = { isOrdered: 'ordered', isDerived: 'derived', isDerivedUnion: 'union' };

function parse(xml) {
  const open = [{ children: [] }];
  const all = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const node = { ...attributes, tag: name, parent: open.at(-1), children: [] };
    node.parent.children.push(node);
    open.push(node);
    all.push(node);
  });
  parser.on('closetag', () => open.pop());
  parser.write(xml).close();
  return all;
}

const childrenOf = (node, tag) => node.children.filter((child) => child.tag === tag);
const listOf = (ids) => ids?.split(' ');

function boundOf(property, tag) {
  const [bound] = childrenOf(property, tag);
  return bound ? (bound.value ?? '0') : '1';
}

function defaultOf(property, byId) {
  const [given] = childrenOf(property, 'defaultValue');
  if (!given) return undefined;
  if (given.instance) return byId.get(given.instance).name;
  return given['xmi:type'] === 'uml:LiteralBoolean'
    ? given.value === 'true'
    : Number(given.value ?? 0);
}

function factsOf(property, byId, opposites) {
  const [lower, upper] = [boundOf(property, 'lowerValue'), boundOf(property, 'upperValue')];
  const [primitive] = childrenOf(property, 'type');
  const flags = Object.keys(FLAGS).filter((flag) => property[flag] === 'true');
  return {
    type: property.type ?? primitive.href.split('#')[1],
    bounds: `${lower}..${upper}`,
    ...Object.fromEntries(flags.map((flag) => [FLAGS[flag], true])),
    repeats: property.isUnique === 'false' || undefined,
    composite: property.aggregation === 'composite' || undefined,
    default: defaultOf(property, byId),
    opposite: opposites.get(property['xmi:id']),
    subsets: listOf(property.subsettedProperty),
    redefines: listOf(property.redefinedProperty),
  };
}

export function deriveTable(xml) {
  const nodes = parse(xml);
  const byId = new Map(nodes.map((node) => [node['xmi:id'], node]));
  const defined = (type) =>
    nodes
      .filter((node) => node.tag === 'packagedElement' && node['xmi:type'] === `uml:${type}`)
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  const opposites = new Map(
    defined('Association').flatMap(({ memberEnd }) => [
      listOf(memberEnd),
      listOf(memberEnd).reverse(),
    ]),
  );
  const generalOf = ({ general }) => general;
  const entries = (type, entryOf) => Object.fromEntries(defined(type).flatMap(entryOf));
  const propertiesOf = (tag) => (holder) =>
    childrenOf(holder, tag).map((one) => [one['xmi:id'], factsOf(one, byId, opposites)]);

  return {
    metaclasses: entries('Class', (node) => [
      [
        node.name,
        {
          abstract: node.isAbstract === 'true' || undefined,
          supertypes: childrenOf(node, 'generalization').map(generalOf),
        },
      ],
    ]),
    enumerations: entries('Enumeration', (node) => [
      [node.name, childrenOf(node, 'ownedLiteral').map(({ name }) => name)],
    ]),
    properties: entries('Class', propertiesOf('ownedAttribute')),
    farEnds: entries('Association', propertiesOf('ownedEnd')),
  };
}

/** One fact to a line. */
function sourceOf(table) {
  const literal = (value) => JSON.stringify(value).replaceAll(/"(\w+)":/g, '$1:');
  const sections = Object.entries(table).flatMap(([section, entries]) => [
    `  ${section}: {`,
    ...Object.entries(entries).map(([key, value]) => `    "${key}": ${literal(value)},`),
    '  },',
  ]);
  return [
    '// Made by packages/uml/scripts/derive-table.mjs. Do not edit.',
    '',
    "import type { Table } from './facts';",
    '',
    'export const TABLE: Table = {',
    ...sections,
    '};',
    '',
  ].join('\n');
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  process.stdout.write(sourceOf(deriveTable(readFileSync(process.argv[2], 'utf8'))));
}
