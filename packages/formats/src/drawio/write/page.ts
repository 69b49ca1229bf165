// Lays a diagram's cells out as they came, under the parents and between the ends that they have
// now. Then it reads them as an import would, and patches each where that differs from its view.

import type { DiagramViewer } from '@armature/core';
import { EDGE_ENDS, type DiagramRecord, type LayerRecord, type RecordId } from '@armature/model';
import { childNamed, type XmlElement } from '../../xml';
import { xml } from '../../xml-printing';
import { cellsOf } from '../cells';
import { Warnings } from '../warnings';
import { Draft } from './draft';
import { patchEdge, patchLabel } from './edges';
import { Frame } from './frame';
import { idsFor } from './ids';
import type { Losses } from './losses';
import { patchNode } from './nodes';
import { Sheet } from './sheet';
import { patchLayer, patchState } from './states';
import type { EdgeSubject, Subject } from './subject';
import { subjectsOf } from './subjects';

interface Setting {
  /** The page's `mxGraphModel`, with the cells that became no record. */
  readonly kept: XmlElement | undefined;
  readonly pageIds: ReadonlyMap<RecordId, string>;
  readonly losses: Losses;
}

/** An endless canvas, as ours is. */
const NEW_MODEL = { grid: '1', gridSize: '10', guides: '1', connect: '1', fold: '1', page: '0' };

/** An end on a label is free in its record, and stays on that label while there is one. */
function connect(
  draft: Draft,
  { part }: EdgeSubject,
  ids: ReadonlyMap<RecordId, string>,
  labels: ReadonlySet<string | undefined>,
): void {
  for (const end of EDGE_ENDS) {
    let at = part.endPart(end);
    while (at && !ids.has(at.id)) at = at.parentView;
    const written = draft.attributes[end];
    draft.set({ [end]: at ? ids.get(at.id) : labels.has(written) ? written : undefined });
  }
}

function patch(sheet: Sheet, drafts: ReadonlyMap<Subject, Draft>): void {
  // Lines come after all shapes, since their courses follow from those.
  for (const [subject, draft] of drafts) {
    if (subject.kind !== 'node') continue;
    draft.inheritAgain();
    patchNode(draft, subject, sheet);
  }
  for (const [subject, draft] of drafts) {
    if (subject.kind !== 'node') draft.inheritAgain();
    if (subject.kind === 'edge') patchEdge(draft, subject, sheet);
    if (subject.kind === 'label') patchLabel(draft, subject, sheet);
    patchState(draft, subject.record, sheet);
  }
}

export function modelOf(
  diagram: DiagramRecord,
  viewer: DiagramViewer,
  { kept, pageIds, losses }: Setting,
): XmlElement {
  const { domain } = viewer;
  const layers = domain.store
    .ownedBy(diagram.id)
    .filter((record): record is LayerRecord => record.kind === 'layer');
  const subjects = subjectsOf(viewer, losses);
  const records = [...layers, ...subjects.map(({ record }) => record)];
  const frame = new Frame(childNamed(kept, 'root')?.children ?? []);
  const ids = idsFor(records, diagram.id, frame.takenIds);

  const drafts = new Map(
    subjects.map((one) => [
      one,
      new Draft(one.kind === 'edge' ? 'edge' : 'vertex', one.record.imported),
    ]),
  );
  const layerDrafts = new Map(layers.map((one) => [one, new Draft('plain', one.imported)]));
  for (const [{ id }, draft] of layerDrafts) frame.addLayer(draft, ids.get(id) ?? id);
  const labels = new Set(
    subjects.filter(({ kind }) => kind === 'label').map(({ record }) => ids.get(record.id) ?? ''),
  );
  for (const [subject, draft] of drafts) {
    const { id, parent, label, layer = '' } = subject.record;
    draft.takeWords(label);
    draft.setId(ids.get(id) ?? id);
    frame.add(draft, ids.get(parent) ?? ids.get(layer));
    if (subject.kind === 'edge') connect(draft, subject, ids, labels);
  }

  const all = frame.inTreeOrder();
  const besides = kept?.children.filter(({ name }) => name !== 'root') ?? [];
  const written = (): XmlElement => {
    const cells = all.map(({ element }) => element);
    return xml('mxGraphModel', kept?.attributes ?? NEW_MODEL, [xml('root', {}, cells), ...besides]);
  };
  const model = written();
  for (const cell of cellsOf(model, new Warnings())) all[cell.index]?.isReadAs(cell);
  for (const [layer, draft] of layerDrafts) patchLayer(draft, layer);
  patch(new Sheet(diagram, model, { domain, pageIds, losses }), drafts);
  return written();
}
