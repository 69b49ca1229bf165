// What the views of both kinds of behaviour have in common.

import {
  actions,
  destroy,
  find,
  isView,
  resourceOf,
  set,
  type Edit,
  type ElementRecord,
  type Extension,
  type ModelReader,
  type NodeRecord,
  type NodeType,
  type Point,
  type Size,
  type ViewAdvice,
  type ViewRecord,
} from '@armature/api';
import { borderHostOf, borderSpot, boxOf, nodesIn, type Placed } from './places';

export const idsOf = (types: readonly { readonly id: string }[]): string[] =>
  types.map(({ id }) => id);

function withContents(model: ModelReader, view: ViewRecord): ViewRecord[] {
  return [view, ...nodesIn(model, view.id).flatMap((node) => withContents(model, node))];
}

/**
 * A state or an action that no diagram shows would still take part in its behaviour, so Delete on
 * its last view deletes it. It outlives a view that goes only because its diagram does.
 */
export function deletingWithLastView(id: string, viewTypes: readonly string[]): ViewAdvice {
  return {
    id,
    viewTypes,
    replace(edit, model) {
      const view = edit.kind === 'destroy' && !edit.isDependent ? model.get(edit.id) : undefined;
      if (!isView(view)) return undefined;
      const isLast = ({ id: own, element = '' }: ViewRecord): boolean =>
        model.referrersOf(element).every((one) => !isView(one) || one.id === own);
      const elements = withContents(model, view)
        .filter((one) => viewTypes.includes(one.type) && isLast(one))
        .flatMap(({ element }) => element ?? [])
        .filter((element) => !resourceOf(model, element));
      return [...elements.map((element) => destroy(element)), edit];
    },
  };
}

/** A node that an edit makes or gives another parent, as it is to be. */
export function arrivalOf(edit: Edit, model: ModelReader): Placed | undefined {
  if (edit.kind === 'create') return edit.record.kind === 'node' ? edit.record : undefined;
  const node = edit.kind === 'set' ? find(model, 'node', edit.id) : undefined;
  if (edit.kind !== 'set' || !node || (edit.fields.parent ?? node.parent) === node.parent)
    return undefined;
  const fields: Partial<NodeRecord> = edit.fields;
  return { ...node, ...fields };
}

/** The same edit of a node, with these fields too. */
export function amended(edit: Edit, fields: Partial<Placed>): Edit {
  if (edit.kind === 'set') return { ...edit, fields: { ...edit.fields, ...fields } };
  if (edit.kind !== 'create' || edit.record.kind !== 'node') return edit;
  const { order, ...record } = edit.record;
  const keepsOrder = order !== undefined && (fields.parent ?? record.parent) === record.parent;
  return { ...edit, record: { ...record, ...fields, ...(keepsOrder && { order }) } };
}

/** One that is made with no size would be only as high as its text. */
export function usualSize(node: Placed, types: readonly NodeType[]): Partial<Size> {
  const type = types.find(({ id }) => id === node.type);
  const isOpen = node.width === undefined && node.height === undefined;
  return isOpen && type?.compartments ? type.size : {};
}

function centerOf(model: ModelReader, node: Placed, usual: Size): Point {
  const { x, y, width, height } = boxOf(model, node, usual);
  return { x: x + width / 2, y: y + height / 2 };
}

/** The fields that stick a node to the border of a shape that it is put in or beside, if there is one. */
export function ontoBorder(
  model: ModelReader,
  node: Placed,
  usual: Size,
  canHost: (element: ElementRecord) => boolean,
): Partial<Placed> | undefined {
  const center = centerOf(model, node, usual);
  const host = node.onBorder ? undefined : borderHostOf(model, node, center, canHost);
  return host && { parent: host.id, x: 0, y: 0, onBorder: borderSpot(center, boxOf(model, host)) };
}

/** Gives those views of an element that have one of `types` the type and size of `wanted`, in place. */
export function reshaping(
  model: ModelReader,
  element: ElementRecord,
  types: readonly NodeType[],
  wanted: NodeType,
): Edit[] {
  return model.referrersOf(element.id).flatMap((view) => {
    const type = types.find(({ id }) => id === view.type);
    if (view.kind !== 'node' || !type || type.id === wanted.id) return [];
    const { width = type.size.width, height = type.size.height } = view;
    const [x, y] = [width - wanted.size.width, height - wanted.size.height];
    const corner = view.onBorder ? {} : { x: view.x + x / 2, y: view.y + y / 2 };
    return set(view.id, { type: wanted.id, ...wanted.size, ...corner });
  });
}

/** The action that makes the selected level bars upright, and the other way round. */
export function turningBars(bars: readonly NodeType[]): Extension {
  const barsAmong = (views: readonly ViewRecord[]): NodeRecord[] =>
    views.filter((one) => one.kind === 'node').filter(({ type }) => idsOf(bars).includes(type));
  return actions.of({
    id: 'uml.turnBar',
    label: 'Turn bar',
    places: ['context'],
    group: 'structure',
    isEnabled: ({ selectedViews }) => barsAmong(selectedViews).length > 0,
    run(editor) {
      const edits = barsAmong(editor.selectedViews).flatMap((bar) => {
        const {
          id,
          x,
          y,
          width = bars[0]?.size.width ?? 0,
          height = bars[0]?.size.height ?? 0,
        } = bar;
        const shift = (width - height) / 2;
        const unpinned = editor.model
          .referrersOf(id)
          .filter((line) => line.kind === 'edge')
          .map((line) =>
            set(line.id, { [line.source === id ? 'sourcePort' : 'targetPort']: undefined }),
          );
        return [set(id, { x: x + shift, y: y - shift, width: height, height: width }), ...unpinned];
      });
      editor.edit('Turn bar', edits);
    },
  });
}
