import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { deriveTable } from '../../scripts/derive-table.mjs';
import { deriveTypes } from '../../scripts/derive-types.mjs';
import { METACLASSES, PROPERTIES, metaclassNamed, usualContainment } from '.';
import { TABLE } from './table';

const STANDARD = new URL('../../../../../shared/corpus/xmi/omg-uml-2.5.xmi', import.meta.url);

test.skipIf(!existsSync(STANDARD))('the table is what the script derives from the standard', () => {
  expect(TABLE).toEqual(deriveTable(readFileSync(STANDARD, 'utf8')));
});

test('the typed interfaces are what the script derives from the table', () => {
  const written = readFileSync(new URL('../modeler/metaclasses.ts', import.meta.url), 'utf8');
  expect(written).toBe(deriveTypes(TABLE));
});

test('it has all 242 metaclasses, and every name in it leads somewhere', () => {
  expect(METACLASSES.size).toBe(242);
  const named = Object.values({ ...TABLE.properties, ...TABLE.farEnds }).flatMap(
    ({ opposite, subsets = [], redefines = [] }) => [opposite ?? [], subsets, redefines].flat(),
  );
  expect(named.filter((id) => !PROPERTIES.has(id))).toEqual([]);
  expect([...PROPERTIES.values()].filter(({ holder }) => !METACLASSES.has(holder))).toEqual([]);
});

test('a metaclass inherits properties, and a redefinition takes the place of the original', () => {
  const { properties } = metaclassNamed('Stereotype');
  expect(properties.get('name').id).toBe('NamedElement-name');
  expect(properties.get('ownedAttribute').id).toBe('Class-ownedAttribute');
  expect(properties.get('visibility').default).toBe('public');
});

test.for([
  ['Association-memberEnd', 'reference'],
  ['Property-association', 'inverse'],
  ['ActivityEdge-source', 'reference'],
  ['ActivityNode-outgoing', 'inverse'],
  ['InteractionFragment-covered', 'reference'],
  ['UseCase-subject', 'reference'],
  ['TemplateParameter-parameteredElement', 'reference'],
  ['Transition-target', 'reference'],
  ['Generalization-specific', 'owner'],
  ['Operation-precondition', 'children'],
  ['MultiplicityElement-lower', 'derived'],
])('saved files keep %s as: %s', ([id, storage]) => {
  expect(PROPERTIES.get(id).storage).toBe(storage);
});

test.for([
  ['Package', 'Class', 'packagedElement'],
  ['Package', 'Constraint', 'ownedRule'],
  ['Class', 'Class', 'nestedClassifier'],
  ['Class', 'Activity', 'ownedBehavior'],
  ['Association', 'Property', 'ownedEnd'],
  ['AssociationClass', 'Property', undefined],
  ['Operation', 'Constraint', 'ownedRule'],
  ['Property', 'LiteralInteger', undefined],
])('saved files take it that a %s owns a %s by %s', ([owner, child, property]) => {
  expect(usualContainment(metaclassNamed(owner), metaclassNamed(child))?.name).toBe(property);
});
