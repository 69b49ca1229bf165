// A sequence diagram as Papyrus would nest it. Our views of one all lie side by side.

import { rectAt } from '@armature/geometry';
import {
  derivedId,
  find,
  type ElementRecord,
  type ModelReader,
  type RecordId,
} from '@armature/model';
import { elementOf, isA } from '@armature/uml/model';
import type { Picture, Pictured } from './picture';

const ON_LIFELINE = [
  'ExecutionSpecification',
  'StateInvariant',
  'DestructionOccurrenceSpecification',
];
const CROSS = 30;

function flattened(shapes: readonly Pictured[]): Pictured[] {
  return shapes.flatMap((shape) => [{ ...shape, shapes: [] }, ...flattened(shape.shapes)]);
}

/** Papyrus has a shape for the end of a message that deletes. */
function crossesOf(model: ModelReader, { lines }: Picture): [line: RecordId, cross: Pictured][] {
  return lines.flatMap((line) => {
    const element = elementOf(model, find(model, 'element', line.model.element), 'receiveEvent');
    if (!element || !isA(element, 'DestructionOccurrenceSpecification')) return [];
    const { x, y } = line.tipAt('target');
    const bounds = rectAt({ x: x - CROSS / 2, y: y - CROSS / 2 }, { width: CROSS, height: CROSS });
    return [[line.id, { id: derivedId(line.id, 'cross'), element, bounds, shapes: [] }]];
  });
}

export function asSequence(
  model: ModelReader,
  picture: Picture,
  interaction: ElementRecord,
): Picture {
  const crosses = new Map(crossesOf(model, picture));
  const all = [...flattened(picture.shapes), ...crosses.values()];
  const frame = all.find(({ element }) => element?.id === interaction.id);
  if (!frame) return picture;

  const hostOf = ({ element }: Pictured): RecordId | undefined => {
    if (isA(element, 'InteractionOperand')) return element?.parent;
    const isOnLifeline = ON_LIFELINE.some((kind) => isA(element, kind));
    return (isOnLifeline && elementOf(model, element, 'covered')?.id) || interaction.id;
  };
  const nested = (host: Pictured): Pictured => ({
    ...host,
    shapes: all.filter((one) => one !== frame && hostOf(one) === host.element?.id).map(nested),
  });
  return {
    shapes: [nested(frame)],
    lines: picture.lines,
    // A message that is lost, is found or passes a gate ends on the frame.
    endsOf: ({ id, model: { source, target } }) => [
      source ?? frame.id,
      crosses.get(id)?.id ?? target ?? frame.id,
    ],
  };
}
