// Writes the interfaces of the common metaclasses, and of all that they inherit from.
// Usage: node packages/uml/scripts/derive-types.mjs UML.xmi > packages/uml/src/modeler/metaclasses.ts

import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { deriveTable } from './derive-table.mjs';

const COMMON = `
  AssociationClass Comment Constraint ElementImport Enumeration EnumerationLiteral Extension
  Generalization InstanceValue Interface InterfaceRealization LiteralBoolean LiteralInteger
  LiteralString LiteralUnlimitedNatural Model OpaqueExpression Operation PackageImport Parameter
  PrimitiveType Profile ProfileApplication Property Signal Slot Stereotype Usage`;

const DATA_TYPES = {
  Boolean: 'boolean',
  String: 'string',
  Integer: 'number',
  Real: 'number',
  UnlimitedNatural: 'number',
};

export function deriveTypes({ metaclasses, enumerations, properties }) {
  const lineageOf = (name) => [name, ...metaclasses[name].supertypes.flatMap(lineageOf)];
  const names = [...new Set(COMMON.trim().split(/\s+/).flatMap(lineageOf))].sort((a, b) =>
    a < b ? -1 : 1,
  );

  /** A metaclass with no interface of its own goes by that of its nearest supertype. */
  function typeOf(type) {
    if (enumerations[type]) return enumerations[type].map((literal) => `'${literal}'`).join(' | ');
    return DATA_TYPES[type] ?? `Uml${lineageOf(type).find((one) => names.includes(one))}`;
  }

  function memberOf([id, facts]) {
    const name = id.split('-')[1];
    if (facts.redefines?.some((one) => one.endsWith(`-${name}`))) return [];
    const isFixed = facts.derived || facts.composite || properties[facts.opposite]?.composite;
    const isMany = !facts.bounds.endsWith('..1');
    const isCertain =
      facts.default !== undefined ||
      (facts.derived && facts.bounds === '1..1' && facts.type in DATA_TYPES);
    const type = isMany
      ? `readonly ${typeOf(facts.type)}[]`
      : `${typeOf(facts.type)}${isCertain ? '' : ' | undefined'}`;
    return `  ${isFixed ? 'readonly ' : ''}${name}: ${type};`;
  }

  const interfaces = names.map((name) => {
    const supertypes = metaclasses[name].supertypes.map((one) => `Uml${one}`).join(', ') || 'Typed';
    const members = Object.entries(properties)
      .filter(([id]) => id.startsWith(`${name}-`))
      .flatMap(memberOf);
    const body = members.length > 0 ? `{\n${members.join('\n')}\n}` : '{}';
    return `export interface Uml${name} extends ${supertypes} ${body}`;
  });
  return [
    '// Made by packages/uml/scripts/derive-types.mjs. Do not edit.',
    "import type { Typed } from './typed';",
    ...interfaces,
    `export interface UmlTypes {\n${names.map((name) => `  ${name}: Uml${name};\n`).join('')}}\n`,
  ].join('\n\n');
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  process.stdout.write(deriveTypes(deriveTable(readFileSync(process.argv[2], 'utf8'))));
}
