// What each view was like when it was imported. A view that is still like that goes back to
// Papyrus untouched, and any other gets just the changes. Saved files depend on this form.

import { ORIGIN, add, type Point } from '@armature/geometry';
import {
  ancestorsOf,
  derivedId,
  find,
  viewsWithin,
  type DiagramRecord,
  type EdgeRecord,
  type ModelReader,
  type NodeRecord,
  type RecordId,
} from '@armature/model';
import { lifelinesOn, rowsFrom, scenarioOf } from '@armature/uml/scenarios';

/** The texts are digests, which only tell whether something has changed. */
export interface Look {
  /** What it is, and what it lies in or joins. */
  readonly ties: string;
  readonly colours: string;
  /** A node's `x`, `y`, `width` and `height`. */
  readonly box?: readonly number[];
  /** A node's place on a border, or a line's bends and ports. */
  readonly course: string;
  /** A node's rows, or the places of a line's labels. */
  readonly texts: string;
}

/** By the view's id in the file. */
export type Looks = ReadonlyMap<string, Look>;

/** The attribute of a diagram's `imported` that holds them, as JSON. */
export const LOOKS = 'looks';
/** And the one with the id of the owner that it had. */
export const FIRST_OWNER = 'owner';

/** The types of our views that are GMF's notes. */
export const PLAIN_NOTES = ['note', 'text'];

function digest(...values: readonly unknown[]): string {
  return derivedId(JSON.stringify(values)).slice(0, 6);
}

function coloursOf({ style }: NodeRecord | EdgeRecord): string {
  return digest(style?.fill, style?.stroke, style?.fontColor);
}

function nodeLook(model: ModelReader, node: NodeRecord): Look {
  const { type, element, parent, x, y, width = 0, height = 0, onBorder, label } = node;
  const lists = model
    .viewsIn(node.id)
    .filter((list) => list.kind === 'node' && list.element === undefined)
    .map(({ id, hidden }) => [hidden, model.viewsIn(id).map((row) => !row.hidden && row.element)]);
  return {
    ties: digest(type, element, parent),
    colours: coloursOf(node),
    box: [x, y, width, height],
    course: digest(onBorder),
    texts: digest(lists, label),
  };
}

function originOf(model: ModelReader, id: RecordId): Point {
  return ancestorsOf(model, id).reduce(
    (sum, one) => add(sum, find(model, 'node', one) ?? ORIGIN),
    ORIGIN,
  );
}

function edgeLook(model: ModelReader, edge: EdgeRecord): Look {
  const { type, element, source, target, sourcePort, targetPort, router, route } = edge;
  const origin = originOf(model, edge.id);
  const bends = (route ?? edge.bendpoints)?.map((point) => add(point, origin));
  const labels = [edge, ...model.viewsIn(edge.id).filter((view) => view.kind === 'label')].map(
    ({ hidden, label, labelPosition }) => [
      hidden,
      label,
      !labelPosition?.automatic && labelPosition,
    ],
  );
  return {
    ties: digest(type, element, source, target),
    colours: coloursOf(edge),
    course: digest(sourcePort, targetPort, router, bends),
    texts: digest(labels),
  };
}

/**
 * A sequence diagram has one look in all, under its own id. Its places follow from its order, so a
 * change of texts alone is none, unless it is a plain note's, which the model does not hold.
 */
export function sequenceLookOf(model: ModelReader, { id, parent }: DiagramRecord): Look {
  const interaction = find(model, 'element', parent);
  const { lifelines = [], steps = [] } = interaction ? scenarioOf(model, interaction) : {};
  const rows = rowsFrom(steps).map((row) => [
    row.kind,
    row.id,
    lifelinesOn(row),
    'sort' in row && row.sort,
  ]);
  const views = [...viewsWithin(model, id)].filter((view) => view.kind !== 'label');
  const colours = views
    .map((view) => `${view.element} ${coloursOf(view)}`)
    .sort((a, b) => (a < b ? -1 : 1));
  const notes = views.filter(({ type }) => PLAIN_NOTES.includes(type)).map(({ label }) => label);
  return {
    ties: digest(
      lifelines.map((one) => one.id),
      rows,
    ),
    colours: digest(colours),
    course: '',
    texts: digest(notes),
  };
}

/** Nothing for a view that is gone. */
export function lookOf(model: ModelReader, id: RecordId): Look | undefined {
  const view = model.get(id);
  if (view?.kind === 'node') return nodeLook(model, view);
  return view?.kind === 'edge' ? edgeLook(model, view) : undefined;
}

export function looksOf({ imported }: DiagramRecord): Looks {
  try {
    return new Map(JSON.parse(imported?.attributes?.[LOOKS] ?? '[]'));
  } catch {
    return new Map();
  }
}
