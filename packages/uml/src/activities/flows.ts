// A flow that is drawn becomes the kind that its ends call for, and gets the pins that UML demands.

import {
  centerOf,
  create,
  find,
  randomId,
  set,
  type EdgeEnd,
  type EdgeRecord,
  type Edit,
  type ModelReader,
  type NodeRecord,
  type Point,
  type ViewAdvice,
} from '@armature/api';
import { borderSpot, boxOf, shownBy } from '../behaviors/places';
import { add, newElement } from '../editing/writing';
import { elementsOf, isA, typeIdOf } from '../model';
import { holdsObjects } from './kinds';
import { controlFlow, inputPin, objectFlow, outputPin } from './shapes';

type Line = Omit<EdgeRecord, 'order'>;

const ENDS: readonly EdgeEnd[] = ['source', 'target'];

/** What goes into a decision, a merge or a fork is what comes out of it. */
function carriesObjects(model: ModelReader, { source, target }: Line): boolean {
  const [from, to] = [shownBy(model, source), shownBy(model, target)];
  const fed = from && isA(from, 'ControlNode') ? elementsOf(model, from, 'incoming') : [];
  const passesObjects = fed.length > 0 && fed.every((one) => isA(one, 'ObjectFlow'));
  return holdsObjects(from) || holdsObjects(to) || passesObjects;
}

/** The middle of a node in the diagram. A border item's own coordinates say nothing. */
function middleOf(model: ModelReader, node: NodeRecord): Point {
  const host = node.onBorder && find(model, 'node', node.parent);
  if (!host || !node.onBorder) return centerOf(boxOf(model, node));
  const { x, y, width, height } = boxOf(model, host);
  return { x: x + node.onBorder.x * width, y: y + node.onBorder.y * height };
}

/** The middle of the side that faces the line's other end. */
function spotFor(model: ModelReader, action: NodeRecord, line: Line, end: EdgeEnd): Point {
  const box = boxOf(model, action, { width: 1, height: 1 });
  const port = line[`${end}Port`];
  if (port) return borderSpot(port, { x: 0, y: 0, width: 1, height: 1 });
  const other = find(model, 'node', line[end === 'source' ? 'target' : 'source']);
  const [own, far] = [centerOf(box), other ? middleOf(model, other) : centerOf(box)];
  const [x, y] = [far.x - own.x, far.y - own.y];
  if (x === 0 && y === 0) return { x: 0.5, y: end === 'source' ? 1 : 0 };
  const isBeside = Math.abs(x) - box.width > Math.abs(y) - box.height;
  return isBeside ? { x: Number(x > 0), y: 0.5 } : { x: 0.5, y: Number(y > 0) };
}

/** For each of these ends that is on an action: a new pin there, and the fields that lead to it. */
function pinning(
  model: ModelReader,
  line: Line,
  ends: readonly EdgeEnd[],
): [edits: Edit[], fields: Partial<Line>] {
  const edits: Edit[] = [];
  let fields: Partial<Line> = {};
  for (const end of ends) {
    const [shape, action] = [find(model, 'node', line[end]), shownBy(model, line[end])];
    if (!shape || !isA(action, 'Action')) continue;
    const pin = newElement(end === 'source' ? 'OutputPin' : 'InputPin', action);
    const { id: type } = end === 'source' ? outputPin : inputPin;
    const view = { id: randomId(), kind: 'node', type, parent: shape.id, x: 0, y: 0 } as const;
    const onBorder = spotFor(model, shape, line, end);
    edits.push(add(pin), create({ ...view, element: pin.id, onBorder }));
    fields = { ...fields, [end]: view.id, [`${end}Port`]: undefined };
  }
  return [edits, fields];
}

export const flows: ViewAdvice = {
  id: 'uml.flows',
  viewTypes: [controlFlow.id, objectFlow.id],
  replace(edit, model) {
    if (edit.kind === 'create' && edit.record.kind === 'edge' && !edit.record.element) {
      const line = edit.record;
      if (line.type === controlFlow.id && !carriesObjects(model, line)) return undefined;
      const [pins, ends] = pinning(model, line, ENDS);
      const kind = { type: objectFlow.id, elementType: typeIdOf('ObjectFlow') };
      return [...pins, create({ ...line, ...ends, ...kind })];
    }
    const line = edit.kind === 'set' ? find(model, 'edge', edit.id) : undefined;
    if (edit.kind !== 'set' || line?.type !== objectFlow.id) return undefined;
    const fields: Partial<Line> = edit.fields;
    const moved = ENDS.filter((end) => end in fields && fields[end] !== line[end]);
    const [pins, ends] = pinning(model, { ...line, ...fields }, moved);
    return pins.length > 0 ? [...pins, set(line.id, { ...fields, ...ends })] : undefined;
  },
};
