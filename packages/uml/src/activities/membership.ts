// A node is in the partitions and interruptible regions that its shape lies in.

import {
  find,
  set,
  type Edit,
  type ElementAdvice,
  type ElementRecord,
  type ModelReader,
  type NodeRecord,
  type RecordId,
  type ViewAdvice,
} from '@armature/api';
import { nodesFrom, nodesIn, shownBy, sideOf, type Placed } from '../behaviors/places';
import { amended, arrivalOf, idsOf, ontoBorder, usualSize } from '../behaviors/views';
import { setReferences } from '../editing/writing';
import { elementsOf, isA, typeIdOf } from '../model';
import { GROUP_SHAPES, columns, interruptibleRegion, partition, rows } from './containers';
import { NODE_SHAPES, expansionNode, parameterNode } from './shapes';

const GROUPINGS = [
  ['inPartition', 'ActivityPartition'],
  ['inInterruptibleRegion', 'InterruptibleActivityRegion'],
] as const;

function elementsFrom(model: ModelReader, id: RecordId | undefined): ElementRecord[] {
  return nodesFrom(model, id ?? '').flatMap((node) => shownBy(model, node.id) ?? []);
}

/** A node and those within it, each with the elements of the shapes between, innermost first. */
function* withWayUp(
  model: ModelReader,
  node: NodeRecord,
  between: readonly ElementRecord[] = [],
): Generator<[ElementRecord, readonly ElementRecord[]]> {
  const element = shownBy(model, node.id);
  if (element && isA(element, 'ActivityNode') && !node.onBorder) yield [element, between];
  for (const child of nodesIn(model, node.id))
    yield* withWayUp(model, child, element ? [element, ...between] : between);
}

/** Each node leaves the group that its shape has left, and stays in any other, as of a second dimension. */
function regrouping(model: ModelReader, node: NodeRecord, from: RecordId | undefined): Edit[] {
  const [left, entered] = [elementsFrom(model, from), elementsFrom(model, node.parent)];
  return [...withWayUp(model, node)].flatMap(([element, between]) =>
    GROUPINGS.flatMap(([property, metaclass]) => {
      const [old, now] = [left, entered].map((outer) =>
        [...between, ...outer].find((one) => isA(one, metaclass)),
      );
      const kept = elementsOf(model, element, property).filter(
        ({ id }) => id === now?.id || id !== old?.id,
      );
      const isIn = !now || kept.some(({ id }) => id === now.id);
      return setReferences(model, element, property, isIn ? kept : [...kept, now]);
    }),
  );
}

/** A new expansion node on the top or left side is an input, and any other an output. */
function expanding(model: ModelReader, node: NodeRecord): Edit[] {
  const [element, region] = [shownBy(model, node.id), shownBy(model, node.parent)];
  if (!element || !region || !node.onBorder || !isA(region, 'ExpansionRegion')) return [];
  const { regionAsInput, regionAsOutput } = element.references ?? {};
  if ((regionAsInput ?? regionAsOutput)?.[0] === region.id) return [];
  const isInput = ['top', 'left'].includes(sideOf(node.onBorder));
  const references = {
    regionAsInput: isInput ? [region.id] : undefined,
    regionAsOutput: isInput ? undefined : [region.id],
  };
  return [set(element.id, { references })];
}

function refusalOfPlace(model: ModelReader, node: Placed): string | undefined {
  const isGroup = idsOf([partition, interruptibleRegion, columns, rows]).includes(node.type);
  const isInStructure = elementsFrom(model, node.parent).some((one) =>
    isA(one, 'StructuredActivityNode'),
  );
  return isGroup && isInStructure
    ? 'Partitions and interruptible regions go outside structured nodes.'
    : undefined;
}

function placing(edit: Edit, model: ModelReader): Edit[] | string | undefined {
  const node = arrivalOf(edit, model);
  if (!node || node.onBorder) return undefined;
  if (node.type === expansionNode.id) {
    const fields = ontoBorder(model, node, expansionNode.size, (one) =>
      isA(one, 'ExpansionRegion'),
    );
    if (!fields) return node.element ? undefined : 'Put it on an expansion region.';
    const isUpright = ['left', 'right'].includes(sideOf(fields.onBorder ?? node));
    const { width, height } = expansionNode.size;
    return [amended(edit, { ...fields, ...(isUpright && { width: height, height: width }) })];
  }
  const sticking =
    node.type === parameterNode.id && edit.kind === 'create'
      ? ontoBorder(model, node, parameterNode.size, (one) => isA(one, 'Activity'))
      : undefined;
  return (
    refusalOfPlace(model, node) ?? [amended(edit, { ...usualSize(node, NODE_SHAPES), ...sticking })]
  );
}

export const membership: ViewAdvice = {
  id: 'uml.activityGroups',
  viewTypes: idsOf([...NODE_SHAPES, ...GROUP_SHAPES, columns, rows]),
  replace: placing,
  after({ before, after }, model) {
    if (after?.kind !== 'node') return undefined;
    if (after.type === expansionNode.id) return before ? undefined : expanding(model, after);
    return before?.parent === after.parent ? undefined : regrouping(model, after, before?.parent);
  },
};

/** A copy joins the groups that its shape is put in, and leaves those that its original is in. */
export const copiedNodes: ElementAdvice = {
  id: 'uml.copiedNodes',
  type: typeIdOf('ActivityNode'),
  isInheritable: true,
  amend(request, model) {
    if (request.kind !== 'duplicate') return undefined;
    const { references = {} } = request.element;
    const original = find(model, 'element', request.original)?.references ?? references;
    const lists = GROUPINGS.filter(([name]) => references[name]).map(([name]) => {
      const copied = references[name]?.filter((id) => !original[name]?.includes(id));
      return [name, copied?.length ? copied : undefined];
    });
    return lists.length > 0 ? { references: Object.fromEntries(lists) } : undefined;
  },
};
