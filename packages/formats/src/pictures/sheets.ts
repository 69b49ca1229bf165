// What a picture shows of a diagram.

import {
  group,
  layersOf,
  outermostView,
  scratchDomain,
  withDiagram,
  withFontsLoaded,
  type DiagramViewer,
  type EditDomain,
  type Editor,
  type Figure,
  type PictureOptions,
  type TextMeasurer,
  type ViewPart,
  type Visual,
} from '@armature/core';
import { translation } from '@armature/geometry';
import { InputError, type DiagramRecord, type Link, type RecordId } from '@armature/model';

export interface SheetItem {
  /** In diagram coordinates. */
  readonly figure: Figure;
  readonly link: Link | undefined;
  /** A line's box is mostly not the line. */
  readonly isLine: boolean;
}

export interface Sheet {
  readonly diagram: DiagramRecord;
  /** Back to front. */
  readonly items: readonly SheetItem[];
}

export type SheetsOf<Diagrams> = { readonly [Index in keyof Diagrams]: Sheet } & readonly Sheet[];

type Condition = (part: ViewPart) => boolean;

export const BASE_LAYER = '';

/** The parts that a line is attached to. One that is free at an end has nothing there. */
function endsOf({ model, canvas }: ViewPart): (ViewPart | undefined)[] {
  return model.kind === 'edge' ? [model.source, model.target].map((id) => canvas.viewPart(id)) : [];
}

function amongSelected(viewer: DiagramViewer, ids: readonly RecordId[]): Condition {
  const stranger = ids.find((id) => !viewer.viewPart(id));
  if (stranger !== undefined) {
    throw new InputError(`The diagram has no view with the id "${stranger}".`);
  }
  const answers = new Map<RecordId, boolean>(ids.map((id) => [id, true]));
  function isAmong(part: ViewPart | undefined): boolean {
    if (!part) return false;
    const ends = endsOf(part);
    const answer =
      answers.get(part.id) ??
      (isAmong(part.parentView) || (ends.length > 0 && ends.every(isAmong)));
    answers.set(part.id, answer);
    return answer;
  }
  return isAmong;
}

/** As on the canvas, a line is left out along with either of its ends. */
function onLayers(layers: readonly string[]): Condition {
  const isOn: Condition = (part) => layers.includes(outermostView(part).model.layer ?? BASE_LAYER);
  const isDrawn: Condition = (part) =>
    endsOf(part).every((end) => !end || isOn(end)) &&
    (part.parentView ? isDrawn(part.parentView) : isOn(part));
  return isDrawn;
}

/** The editor's own domain, or a copy that shows these layers or measures in another way. */
function domainFor(
  editor: Editor,
  diagrams: readonly DiagramRecord[],
  ids: readonly string[],
  measurer?: TextMeasurer,
): EditDomain {
  const { domain } = editor;
  const layers = diagrams.flatMap(({ id }) => layersOf(domain.store, id));
  const stranger = ids.find((id) => id !== BASE_LAYER && !layers.some((layer) => layer.id === id));
  if (stranger !== undefined) {
    throw new InputError(`The diagram has no layer with the id "${stranger}".`);
  }
  if (!measurer && !layers.some(({ id, hidden }) => hidden && ids.includes(id))) return domain;
  const records = editor.data.records.map((record) =>
    record.kind === 'layer' && ids.includes(record.id) ? { ...record, hidden: false } : record,
  );
  return scratchDomain(domain, records, measurer);
}

/** Nothing if the whole diagram is wanted. */
export function selectedIds(
  editor: Editor,
  { selection }: PictureOptions,
): readonly RecordId[] | undefined {
  if (!selection) return undefined;
  const ids = selection === true ? editor.canvas.selectedViews.map(({ id }) => id) : selection;
  if (ids.length === 0) throw new InputError('Nothing is selected.');
  return ids;
}

function itemOf({ figure, origin, part }: Visual): SheetItem {
  const isPlaced = origin.x !== 0 || origin.y !== 0;
  return {
    figure: isPlaced ? group([figure], { matrix: translation(origin) }) : figure,
    link: part.model.link,
    isLine: part.model.kind === 'edge',
  };
}

/** One for each diagram. */
export function sheetsOf<const Diagrams extends readonly DiagramRecord[]>(
  editor: Editor,
  diagrams: Diagrams,
  options: PictureOptions,
  measurer?: TextMeasurer,
): Promise<SheetsOf<Diagrams>> {
  const { layers } = options;
  const selected = selectedIds(editor, options);
  const domain = domainFor(editor, diagrams, layers ?? [], measurer);
  const drawn = (diagram: DiagramRecord): Sheet =>
    withDiagram(domain, diagram.id, (viewer) => {
      const conditions = [selected && amongSelected(viewer, selected), layers && onLayers(layers)];
      const visuals = viewer.scene
        .resting()
        .filter(({ part }) => conditions.every((isMet) => !isMet || isMet(part)));
      return { diagram, items: visuals.map(itemOf) };
    });
  return withFontsLoaded(domain.notation.measurer, async () => {
    // A scene has nothing to show while long work has the document half done.
    while (domain.work.isBusy) await domain.work.settled();
    return diagrams.map(drawn) as SheetsOf<Diagrams>;
  });
}

/** The paths, texts and images in a figure. */
export function leavesOf(figure: Figure): Figure[] {
  return figure.kind === 'group' ? figure.children.flatMap(leavesOf) : [figure];
}

export function leavesOfAll(sheets: readonly Sheet[]): Figure[] {
  return sheets.flatMap(({ items }) => items.flatMap(({ figure }) => leavesOf(figure)));
}
