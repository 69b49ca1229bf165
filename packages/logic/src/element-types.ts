import {
  create,
  randomId,
  type Edit,
  type EditHelper,
  type ElementRecord,
  type ElementRequest,
  type ElementType,
  type ModelReader,
} from '@armature/api';
import { ICONS } from './icons';
import {
  CIRCUIT,
  CONSTANT,
  INPUT,
  ONE,
  OUTPUT,
  PART,
  PART_KINDS,
  PASSAGE,
  PASSAGES_A_SIDE,
  TERMINAL,
  WIRE,
  ZERO,
  isWithinRange,
  pinOf,
} from './parts';

/** How many terminals of each type a part has. */
function terminalCountsOf({ type }: ElementRecord): ReadonlyMap<string, number> {
  if (type === CIRCUIT) return new Map([[PASSAGE, 2 * PASSAGES_A_SIDE]]);
  const { inputs = [], outputs = [] } = PART_KINDS.get(type) ?? {};
  return new Map([
    [INPUT, inputs.length],
    [OUTPUT, outputs.length],
  ]);
}

const partHelper: EditHelper = {
  configure: (part) =>
    [...terminalCountsOf(part)].flatMap(([type, count]) =>
      Array.from({ length: count }, (_, pin): Edit =>
        create({ id: randomId(), kind: 'element', type, parent: part.id, attributes: { pin } }),
      ),
    ),

  veto(request) {
    const { type, attributes } = request.element;
    const value = (request.kind === 'set' ? request.fields.attributes : attributes)?.['value'];
    const kind = PART_KINDS.get(type);
    const isChecked = request.kind === 'set' || request.kind === 'createElement';
    if (!isChecked || !kind?.range || value === undefined) return undefined;
    if (isWithinRange(value, kind.range)) return undefined;
    return `The value is a whole number from 0 to ${kind.range - 1}.`;
  },
};

function isVacant(terminal: ElementRecord, model: ModelReader): boolean {
  const part = model.get(terminal.parent ?? '');
  if (part?.kind !== 'element') return false;
  const isTwin = (other: ElementRecord): boolean =>
    other.type === terminal.type && pinOf(other) === pinOf(terminal);
  return (
    pinOf(terminal) < (terminalCountsOf(part).get(terminal.type) ?? 0) &&
    !model.ownedBy(part.id).some((other) => other.kind === 'element' && isTwin(other))
  );
}

function leavesTerminalsWhole(request: ElementRequest, model: ModelReader): boolean {
  switch (request.kind) {
    case 'createElement':
    case 'duplicate':
      return isVacant(request.element, model);
    case 'destroyElement':
      return request.isDependent;
    case 'set':
      return !('pin' in (request.fields.attributes ?? {}));
    default:
      return request.kind !== 'move';
  }
}

const terminalHelper: EditHelper = {
  veto: (request, model) =>
    leavesTerminalsWhole(request, model) ? undefined : 'A terminal comes and goes with its part.',
};

const wireHelper: EditHelper = {
  veto({ element, ends }, model) {
    const { source, target } = ends ?? {};
    if (source && source.type !== OUTPUT && source.type !== PASSAGE) {
      return 'A wire starts at an output.';
    }
    if (!target) return undefined;
    if (target.type !== INPUT && target.type !== PASSAGE) return 'A wire ends at an input.';
    if (target.id === source?.id) return 'A terminal cannot feed itself.';
    const isTaken = model
      .referrersOf(target.id)
      .some(
        (wire) => wire.kind === 'element' && wire.target === target.id && wire.id !== element.id,
      );
    return isTaken ? 'That input already has a wire.' : undefined;
  },
};

export const logicElementTypes: readonly ElementType[] = [
  { id: PART, name: 'Part', helper: partHelper, belongsToView: true },
  ...[...PART_KINDS].map(([id, { name, range }]) => ({
    id,
    name,
    icon: ICONS.get(id),
    supertypes: [PART],
    ...(range && { attributes: { value: 0 } }),
  })),
  { id: CIRCUIT, name: 'Circuit', supertypes: [PART] },
  ...[ZERO, ONE].map((id, value): ElementType => ({
    id,
    name: `Constant ${value}`,
    icon: ICONS.get(id),
    specializes: [CONSTANT],
    attributes: { value },
    matches: ({ attributes }) => attributes?.['value'] === value,
  })),

  { id: TERMINAL, name: 'Terminal', helper: terminalHelper, belongsToView: true },
  { id: INPUT, name: 'Input', supertypes: [TERMINAL] },
  { id: OUTPUT, name: 'Output', supertypes: [TERMINAL] },
  { id: PASSAGE, name: 'Terminal', supertypes: [TERMINAL] },
  {
    id: WIRE,
    name: 'Wire',
    helper: wireHelper,
    belongsToView: true,
    versioning: { seatOf: ({ target }) => target },
  },
];
