// On a diagram that is not its behaviour's own, a state or an action lies in a frame that stands for that.

import {
  create,
  find,
  randomId,
  set,
  type Edit,
  type ElementAdvice,
  type ModelReader,
  type NodeRecord,
  type NodeType,
  type Point,
  type ViewAdvice,
} from '@armature/api';
import { ownerOf, typeIdOf } from '../model';
import { behaviorAround } from './diagrams';
import { nodesIn, type Placed } from './places';
import { amended } from './views';

/** From a frame's corner to the first of its contents. */
const INSET: Point = { x: 32, y: 56 };

/** Moves a frame's left and top sides outward, and leaves its contents where they are seen. */
function widening(model: ModelReader, frame: NodeRecord, by: Point): Edit[] {
  if (by.x === 0 && by.y === 0) return [];
  const shifted = ({ x, y }: Point): Point => ({ x: x + by.x, y: y + by.y });
  const { id, x, y, width = 0, height = 0 } = frame;
  const contents = model.viewsIn(id).flatMap((view) => {
    if (view.kind === 'node') return view.onBorder ? [] : set(view.id, shifted(view));
    if (view.kind !== 'edge') return [];
    return set(view.id, {
      bendpoints: view.bendpoints?.map(shifted),
      route: view.route?.map(shifted),
    });
  });
  return [
    set(id, { x: x - by.x, y: y - by.y, width: width + by.x, height: height + by.y }),
    ...contents,
  ];
}

function intoFrame(
  model: ModelReader,
  edit: Edit,
  node: Placed,
  { id: type, element: kind }: NodeType,
): Edit[] | undefined {
  const diagram = find(model, 'diagram', node.parent);
  const element = find(model, 'element', node.element);
  const behavior = behaviorAround(model, element && ownerOf(model, element));
  if (!diagram || !behavior || behavior.type !== kind) return undefined;
  if (behaviorAround(model, find(model, 'element', diagram.parent))?.id === behavior.id)
    return undefined;

  const corner = { x: node.x - INSET.x, y: node.y - INSET.y };
  const frame = nodesIn(model, diagram.id).find(
    (one) => one.type === type && one.element === behavior.id && !one.locked && !one.collapsed,
  );
  if (!frame) {
    const id = randomId();
    const box = { ...corner, width: 2 * INSET.x, height: 2 * INSET.y };
    return [
      create({ id, kind: 'node', type, parent: diagram.id, element: behavior.id, ...box }),
      amended(edit, { parent: id, layer: undefined, ...INSET }),
    ];
  }
  const by = { x: Math.max(frame.x - corner.x, 0), y: Math.max(frame.y - corner.y, 0) };
  const [x, y] = [node.x - frame.x + by.x, node.y - frame.y + by.y];
  return [
    ...widening(model, frame, by),
    amended(edit, { parent: frame.id, layer: undefined, x, y }),
  ];
}

/** For views of these types that are pasted or shown on such a diagram. It must come before other advice. */
export function framing(frame: NodeType, viewTypes: readonly string[]): ViewAdvice {
  return {
    id: `${frame.id}.framing`,
    viewTypes,
    replace: (edit, model) =>
      edit.kind === 'create' && edit.record.kind === 'node'
        ? intoFrame(model, edit, edit.record, frame)
        : undefined,
  };
}

/** A copy that is put where there is no behaviour stays in that of its original. */
export function keepingCopies(metaclass: string): ElementAdvice {
  return {
    id: `uml.strayCopies.${metaclass}`,
    type: typeIdOf(metaclass),
    isInheritable: true,
    amend(request, model) {
      if (request.kind !== 'duplicate' || behaviorAround(model, ownerOf(model, request.element)))
        return undefined;
      const { parent } = find(model, 'element', request.original) ?? {};
      return parent === undefined ? undefined : { parent };
    },
  };
}
