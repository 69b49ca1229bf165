import {
  EDGE_ENDS,
  create,
  destroy,
  find,
  isPlainObject,
  isView,
  plainText,
  randomId,
  resourceOf,
  set,
  withFields,
  type Advice,
  type EdgeEnd,
  type Edit,
  type ElementRecord,
  type Fields,
  type ModelReader,
  type NewRecord,
  type RecordId,
  type ViewRecord,
} from '@armature/model';
import { lockRefusal } from '../arranging/lock-refusal';
import type { EditDomain } from '../editor/domain';
import { checkShape, checkedEdits, expecting } from '../extension/answers';
import { admissionRefusal } from './admission';
import { present, subjectOf } from './presentation';
import { settingsOf } from './requests';
import {
  bearersWithin,
  canonicalAround,
  mirrorsOrder,
  ownerAround,
  viewsOfElement,
} from './view-types';

/** Edits, or the reason why there can be none. */
type Expansion = readonly Edit[] | string;

type NewView = Extract<NewRecord, { kind: 'node' | 'edge' }>;
type EndIds = Partial<Record<EdgeEnd, RecordId>>;

function isEditList(answer: unknown): answer is readonly Edit[] {
  return Array.isArray(answer);
}

/** The edits of an expansion are not expanded again, so each must make one kind of request. */
function asRequests(edits: readonly Edit[], model: ModelReader): Edit[] {
  return edits.flatMap((edit) =>
    edit.kind === 'set' && !edit.isMirroring && !isView(model.get(edit.id))
      ? settingsOf(edit.id, edit.fields)
      : edit,
  );
}

function parsedLabel(
  { notation, faults }: EditDomain,
  view: Omit<ViewRecord, 'order'>,
  text: string,
  element: ElementRecord,
  model: ModelReader,
): Fields | Expansion {
  const type = notation.viewType(view);
  if (!type.parseLabel) return { name: text || undefined };
  function parse(): Fields | Expansion | undefined {
    const answer = type.parseLabel?.(text, element, model, view);
    if (typeof answer === 'string') return answer;
    if (isEditList(answer)) return checkedEdits(answer);
    const fields = expecting('fields or a reason', answer, isPlainObject);
    if (fields) checkShape(withFields(element, fields));
    return fields;
  }
  return faults.guard(type, `reading the label of “${type.id}”`, parse) ?? 'That cannot be read.';
}

/** The elements of the views at an edge's ends. A view that has none cannot be such an end. */
function elementsAt(
  domain: EditDomain,
  edge: NewView,
  ends: EndIds,
  model: ModelReader,
): EndIds | string {
  const elements: EndIds = {};
  for (const end of EDGE_ENDS.filter((one) => one in ends)) {
    const view = model.get(ends[end] ?? '');
    elements[end] = isView(view) ? view.element : undefined;
    if (!view || elements[end] !== undefined) continue;
    const { name } = domain.notation.viewType(edge);
    return `“${name}” cannot ${end === 'source' ? 'start' : 'end'} on a plain shape.`;
  }
  return elements;
}

function creating(domain: EditDomain, record: NewView, model: ModelReader): Expansion | undefined {
  const type = record.elementType ?? domain.notation.viewType(record).element;
  if (type === undefined) return undefined;
  const { elementType: _, ...view } = record;
  if (view.element !== undefined) return [create(view)];

  const unplaced: ElementRecord = { id: randomId(), kind: 'element', type, order: '' };
  const stored = { ...unplaced, type: domain.types.metamodelTypeOf(type)?.id ?? type };
  const place =
    view.kind === 'edge'
      ? elementsAt(domain, view, view, model)
      : { parent: ownerAround(domain, model, view.parent, stored) };
  if (typeof place === 'string') return place;
  if (view.kind === 'edge' && (view.source ?? view.target) === undefined) {
    return `“${domain.notation.viewType(view).name}” cannot stand alone.`;
  }
  const bare: ElementRecord = { ...unplaced, ...place };
  const parsed = view.label ? parsedLabel(domain, view, plainText(view.label), bare, model) : {};
  if (typeof parsed === 'string') return parsed;
  const [fields, further] = isEditList(parsed) ? [{}, parsed] : [parsed, []];
  const order = mirrorsOrder(domain, model, view.parent) ? view.order : undefined;
  return [
    create({ ...withFields(bare, fields), order }),
    create({ ...view, label: undefined, element: bare.id }),
    ...asRequests(further, model),
  ];
}

function relabelling(
  domain: EditDomain,
  view: ViewRecord,
  text: string,
  element: ElementRecord,
  model: ModelReader,
): Expansion {
  const shown = present(domain, view, model);
  if (text === (shown?.text ?? plainText(shown?.view.label))) return [];
  const parsed = lockRefusal(model, view.id) ?? parsedLabel(domain, view, text, element, model);
  if (typeof parsed === 'string') return parsed;
  return isEditList(parsed) ? asRequests(parsed, model) : settingsOf(element.id, parsed);
}

function reorienting(
  domain: EditDomain,
  view: ViewRecord,
  ends: EndIds,
  element: ElementRecord,
  model: ModelReader,
): Expansion {
  if (view.kind !== 'edge' || element.source === undefined) return [];
  const wanted = elementsAt(domain, view, ends, model);
  if (typeof wanted === 'string') return wanted;
  const isOther = EDGE_ENDS.some((end) => end in wanted && wanted[end] !== element[end]);
  return isOther ? [set(element.id, wanted)] : [];
}

/** An element that is merely taken out onto the diagram keeps its owner, unless it must follow. */
function moving(
  domain: EditDomain,
  view: ViewRecord,
  parent: RecordId,
  model: ModelReader,
): Edit[] {
  const bearers = bearersWithin(model, view);
  if (bearers.length === 0) return [];
  const leavesCanonical = canonicalAround(domain, model, view.parent) !== undefined;
  // A canonical container would drop the view of a copy that stayed where it is.
  const mustFollow = canonicalAround(domain, model, parent) !== undefined;
  return bearers
    .flatMap((bearer) => find(model, 'element', bearer.element) ?? [])
    .filter(({ id }) => mustFollow || !resourceOf(model, id))
    .flatMap((element) => {
      const [from, to] = [view.parent, parent].map((id) => ownerAround(domain, model, id, element));
      const isBound = to !== undefined || leavesCanonical || domain.types.belongsToView(element);
      return isBound && from !== to && element.parent !== to ? set(element.id, { parent: to }) : [];
    });
}

function setting(
  domain: EditDomain,
  view: ViewRecord,
  fields: Fields,
  model: ModelReader,
): Expansion | undefined {
  const moves = fields.parent === undefined ? [] : moving(domain, view, fields.parent, model);
  // A view that is given another element asks nothing of the one that it had.
  const element = 'element' in fields ? undefined : subjectOf(domain, view, model);
  if (!element) return moves.length > 0 ? [...moves, set(view.id, fields)] : undefined;
  const { order, parent = view.parent } = fields;
  if (order !== undefined && mirrorsOrder(domain, model, parent)) {
    moves.push(set(element.id, { order }));
  }

  const { label, ...unlabelled }: Partial<ViewRecord> = fields;
  const relabels = 'label' in fields && view.label === undefined;
  const renames = relabels ? relabelling(domain, view, plainText(label), element, model) : [];
  const reconnects = reorienting(
    domain,
    view,
    'source' in fields || 'target' in fields ? fields : {},
    element,
    model,
  );
  if (typeof renames === 'string') return renames;
  if (typeof reconnects === 'string') return reconnects;
  // A typed label may do away with the view, so nothing is asked of that afterwards.
  return [...moves, ...reconnects, set(view.id, relabels ? unlabelled : fields), ...renames];
}

/** In a canonical container, the elements in a plain shape go with it, as each would on its own. */
function destroyingPlain(
  domain: EditDomain,
  view: ViewRecord,
  edit: Edit,
  model: ModelReader,
): Expansion | undefined {
  if (view.kind !== 'node' || !canonicalAround(domain, model, view.parent)) return undefined;
  const elements = bearersWithin(model, view).flatMap(({ element }) => element ?? []);
  return [...elements.map((id) => destroy(id)), edit];
}

function destroying(
  domain: EditDomain,
  view: ViewRecord,
  edit: Edit & { kind: 'destroy' },
  model: ModelReader,
): Expansion | undefined {
  const element = find(model, 'element', view.element);
  if (!element) return edit.isDependent ? undefined : destroyingPlain(domain, view, edit, model);
  if (!domain.types.belongsToView(element)) return undefined;
  if (resourceOf(model, element.id)) return undefined;
  const isLast = viewsOfElement(model, element.id).length === 1;
  return isLast ? [{ ...edit, id: element.id }, edit] : undefined;
}

/**
 * Turns an edit of a view into the edits of its element that it means. Tools, scripts and fields
 * then need know nothing of elements, and none of them can go round a type's advice.
 */
export function viewEditAdvice(domain: EditDomain): Advice {
  return {
    expand(edit, model) {
      if (edit.kind === 'create') {
        const { record } = edit;
        const isDrawn = record.kind === 'node' || record.kind === 'edge';
        return isDrawn ? creating(domain, record, model) : undefined;
      }
      const view = model.get(edit.id);
      if (!isView(view)) return undefined;
      if (edit.kind === 'set') return setting(domain, view, edit.fields, model);
      return destroying(domain, view, edit, model);
    },

    veto(edit, model) {
      if (edit.kind === 'create') {
        const { record } = edit;
        return record.kind === 'node'
          ? admissionRefusal(domain, model, record, record.parent)
          : undefined;
      }
      const parent = edit.kind === 'set' ? edit.fields.parent : undefined;
      const node = parent === undefined ? undefined : find(model, 'node', edit.id);
      return node && parent !== undefined
        ? admissionRefusal(domain, model, node, parent)
        : undefined;
    },
  };
}
