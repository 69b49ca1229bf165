// Gives every record a parent that can hold it.

import { FREEFORM } from '../file/document';
import { derivedId } from '../ids';
import { orderBetween } from '../order';
import { plainText } from '../label';
import type { DiagramRecord, DocumentRecord, LabelRecord, RecordId } from '../records';
import { PARENT_KINDS } from '../store/integrity';
import type { Workpiece } from './workpiece';

/** Why each record has lost its parent, as a clause. */
type Orphans = Map<RecordId, string>;

function findStrays(piece: Workpiece, orphans: Orphans): void {
  for (const { id, kind, parent } of piece.records()) {
    const kinds = PARENT_KINDS[kind];
    if (parent === undefined && kinds.includes(undefined)) continue;
    const found = piece.resolve(parent, kinds);
    if (!found) orphans.set(id, piece.faultOf('parent', parent));
    else if (found.id !== parent) piece.set(id, { parent: found.id });
  }
}

/** Each ring is opened at the member that the walk upward from the earliest record meets first. */
function openRings(piece: Workpiece, orphans: Orphans): void {
  const reachedFrom = new Map<RecordId, RecordId>();
  for (const start of piece.records()) {
    let at: DocumentRecord | undefined = start;
    for (; at && !orphans.has(at.id) && !reachedFrom.has(at.id); at = piece.get(at.parent)) {
      reachedFrom.set(at.id, start.id);
    }
    if (at && reachedFrom.get(at.id) === start.id) orphans.set(at.id, 'it was inside itself');
  }
}

/** For each record, the diagram or else the orphan at the top of its tree. */
function topsIn(piece: Workpiece, orphans: Orphans): Map<RecordId, RecordId> {
  const tops = new Map<RecordId, RecordId>();
  for (const record of piece.records()) {
    const passed: RecordId[] = [];
    let top: RecordId | undefined;
    for (let at: DocumentRecord | undefined = record; at && !top; at = piece.get(at.parent)) {
      passed.push(at.id);
      top = at.kind === 'diagram' || orphans.has(at.id) ? at.id : tops.get(at.id);
    }
    for (const id of passed) tops.set(id, top ?? record.id);
  }
  return tops;
}

/** What a record must share a diagram with. */
function companionsOf(record: DocumentRecord): (RecordId | undefined)[] {
  if (record.kind === 'edge') return [record.parent, record.layer, record.source, record.target];
  return record.kind === 'node' ? [record.parent, record.layer] : [record.parent];
}

/** The diagram of each orphan that a line, a layer or a former sibling ties to one. */
function homesOf(piece: Workpiece, orphans: Orphans): Map<RecordId, DiagramRecord> {
  const tops = topsIn(piece, orphans);
  const ties = new Map<RecordId, Set<RecordId>>();
  const tie = (a: RecordId, b: RecordId): unknown => ties.set(a, (ties.get(a) ?? new Set()).add(b));
  const records = piece.records();
  for (const record of records) {
    const top = tops.get(record.id) ?? record.id;
    for (const id of record.kind === 'element' ? [] : companionsOf(record)) {
      // An id that is missing stands for itself, and so ties together all that name it.
      const other = id === undefined ? top : (tops.get(id) ?? id);
      if (other === top) continue;
      tie(top, other);
      tie(other, top);
    }
  }
  const diagrams = records.filter((record) => record.kind === 'diagram');
  const homes = new Map(diagrams.map((diagram) => [diagram.id, diagram]));
  for (const [id, diagram] of homes) {
    for (const other of ties.get(id) ?? []) if (!homes.has(other)) homes.set(other, diagram);
  }
  return homes;
}

/** For orphans with no ties: the only diagram there is, or else a new one. */
function shelterIn(piece: Workpiece): DiagramRecord {
  const diagrams = piece.records().filter((record) => record.kind === 'diagram');
  if (diagrams.length === 1 && diagrams[0]) return diagrams[0];
  let id = derivedId('recovered');
  while (piece.get(id)) id = derivedId(id);
  const keys = diagrams.map(({ order }) => order).filter(Boolean);
  const order = orderBetween(keys.sort().at(-1));
  const shelter: DiagramRecord = { id, kind: 'diagram', type: FREEFORM, name: 'Recovered', order };
  piece.put(shelter);
  return shelter;
}

/** A label with no text of its own showed only what its line stood for. */
function dropIfBlank(label: LabelRecord, fault: string, piece: Workpiece): boolean {
  if (plainText(label.label) !== '') return false;
  piece.note(label, `${fault}, so this label, which has no text of its own, was left out`);
  piece.remove(label.id);
  return true;
}

function putOn(diagram: DiagramRecord, orphan: DocumentRecord, piece: Workpiece): void {
  if (orphan.kind !== 'label') return piece.set(orphan.id, { parent: diagram.id });
  const { id, order, label, style, link } = orphan;
  piece.put({ id, kind: 'node', type: 'text', parent: diagram.id, order, x: 0, y: 0 });
  piece.set(id, { label, style, link });
}

export function mendParents(piece: Workpiece): void {
  const orphans: Orphans = new Map();
  findStrays(piece, orphans);
  openRings(piece, orphans);
  if (orphans.size === 0) return;

  const homes = homesOf(piece, orphans);
  let shelter: DiagramRecord | undefined;
  for (const [id, fault] of orphans) {
    const orphan = piece.get(id);
    if (!orphan || (orphan.kind === 'label' && dropIfBlank(orphan, fault, piece))) continue;
    if (PARENT_KINDS[orphan.kind].includes(undefined)) {
      piece.set(id, { parent: undefined });
      piece.note(orphan, `${fault}, so it was put at the top level`);
      continue;
    }
    const home = homes.get(id) ?? (shelter ??= shelterIn(piece));
    putOn(home, orphan, piece);
    piece.note(orphan, `${fault}, so it was put on the diagram “${home.name}”`);
  }
}
