// Which elements of a package get a shape or a line on a diagram that is made for it.

import {
  find,
  resourceOf,
  type ElementRecord,
  type ModelReader,
  type RecordId,
} from '@armature/model';
import { elementOf, elementsOf, isA, isUnresolved, ownedElementsOf } from '@armature/uml/model';
import type { Line } from './sketch';

const INHERITING = ['Generalization', 'InterfaceRealization', 'Extension'];

function isLine(element: ElementRecord): boolean {
  return element.source !== undefined && element.target !== undefined;
}

export function hasShape(model: ModelReader, element: ElementRecord): boolean {
  if (isA(element, 'AssociationClass')) return true;
  if (isA(element, 'Association')) return elementsOf(model, element, 'memberEnd').length > 2;
  return isA(element, 'Classifier') || (isA(element, 'InstanceSpecification') && !isLine(element));
}

/** With its nested classifiers. Behaviours are drawn only where there is nothing else. */
export function subjectsIn(model: ModelReader, home: ElementRecord): ElementRecord[] {
  const isStructural = (one: ElementRecord): boolean =>
    hasShape(model, one) && !isA(one, 'Behavior');
  const owned = ownedElementsOf(model, home);
  const structural = owned.filter(isStructural);
  for (const one of structural) {
    for (const inner of elementsOf(model, one, 'nestedClassifier').filter(isStructural))
      structural.push(inner);
  }
  return structural.length > 0 ? structural : owned.filter((one) => hasShape(model, one));
}

function relationshipsFrom(model: ModelReader, { id }: ElementRecord): ElementRecord[] {
  return model
    .referrersOf(id)
    .filter((one): one is ElementRecord => one.kind === 'element' && one.source === id);
}

/** In even parts of at most `most`, with related ones together as far as they can be. */
export function inParts(
  model: ModelReader,
  subjects: readonly ElementRecord[],
  most: number,
): ElementRecord[][] {
  if (subjects.length <= most) return [[...subjects]];
  const neighbours = new Map<RecordId | undefined, ElementRecord[]>(
    subjects.map(({ id }) => [id, []]),
  );
  for (const subject of subjects) {
    for (const { target } of relationshipsFrom(model, subject)) {
      const other = neighbours.has(target) ? find(model, 'element', target) : undefined;
      if (other) neighbours.get(subject.id)?.push(other);
      neighbours.get(target)?.push(subject);
    }
  }
  const ordered = new Set<ElementRecord>();
  for (const start of subjects) {
    const cluster = [start];
    for (const one of cluster) {
      if (ordered.has(one)) continue;
      ordered.add(one);
      for (const next of neighbours.get(one.id) ?? []) cluster.push(next);
    }
  }
  const [all, count] = [[...ordered], Math.ceil(subjects.length / most)];
  const size = Math.ceil(all.length / count);
  return Array.from({ length: count }, (_, index) => all.slice(index * size, (index + 1) * size));
}

/** One that leaves the diagram is left to the attribute that is its end, and to its library. */
function isWorthAGuest(model: ModelReader, relationship: ElementRecord): boolean {
  if (INHERITING.some((kind) => isA(relationship, kind))) return true;
  const isListed = elementsOf(model, relationship, 'memberEnd').some(
    ({ parent }) => parent !== relationship.id,
  );
  return !isListed && !resourceOf(model, relationship.target);
}

/** What the subjects lead to elsewhere, with what they inherit from first. */
export function guestsOf(model: ModelReader, subjects: readonly ElementRecord[]): ElementRecord[] {
  const rankOf = (one: ElementRecord): number => Number(!INHERITING.some((kind) => isA(one, kind)));
  const targets = subjects
    .flatMap((subject) => relationshipsFrom(model, subject))
    .filter((one) => isWorthAGuest(model, one))
    .sort((a, b) => rankOf(a) - rankOf(b))
    .flatMap(({ target }) => find(model, 'element', target) ?? []);
  return [...new Set(targets)].filter(
    (one) =>
      !subjects.includes(one) &&
      (hasShape(model, one) || isA(one, 'Package')) &&
      (one.name || !isUnresolved(one)),
  );
}

/** From the subjects to anything that is shown. A shape's key is its element's id. */
export function linesFrom(
  model: ModelReader,
  subjects: readonly ElementRecord[],
  shown: ReadonlySet<unknown>,
): Line[] {
  const own = new Set<unknown>(subjects.map(({ id }) => id));
  const lines = subjects.flatMap((subject): Line[] => {
    const { id, parent = '' } = subject;
    const relationships = relationshipsFrom(model, subject)
      .filter((one) => own.has(one.target) || isWorthAGuest(model, one))
      .map(({ id: element, target = '' }) => ({
        key: `${element} line`,
        source: id,
        target,
        element,
      }));
    const ends = isLine(subject) ? [] : elementsOf(model, subject, 'memberEnd');
    const branches = ends.map((end) => ({
      key: end.id,
      source: id,
      target: elementOf(model, end, 'type')?.id ?? '',
      element: id,
    }));
    const containment = { key: `${id} owner`, source: parent, target: id, element: undefined };
    return [...relationships, ...branches, containment].filter(
      ({ source, target }) => shown.has(source) && shown.has(target),
    );
  });
  const ties = subjects
    .filter(isLine)
    .map(({ id }) => ({ key: `${id} tie`, source: id, target: `${id} line`, element: undefined }));
  return [...lines, ...ties];
}
