// Copies of lifelines and rows, from this interaction or from any other.

import { find, randomId, type ElementRecord, type Point, type RecordId } from '@armature/api';
import { freeName } from '../../editing/ownership';
import { add, newElement } from '../../editing/writing';
import { elementOf, isA, metaclassOf, ownedElementsOf, type Reader } from '../../model';
import { packageAround, typesSeenFrom } from '../../text/type-names';
import { callOf } from '../model/executions';
import { BOUNDS, conditionElements } from '../model/parts';
import { classOf, interactionAround, ownedOfKind, participantOf, rowsOf } from '../model/reading';
import { renamedRow } from '../model/records';
import { closingAfter, openingBefore, lifelinesOn, type Row } from '../model/steps';
import { invocationOf } from '../model/texts';
import type { Draft, Outcome } from './draft';
import { addLifelines } from './lifelines';

/** `drawn` are the elements that had views, which is how a note is told from documentation. */
function readerOf(records: readonly ElementRecord[], drawn: readonly RecordId[]): Reader {
  const byId = new Map(records.map((record) => [record.id, record]));
  const sorted = records.toSorted((a, b) => (a.order < b.order ? -1 : 1));
  const view = { id: '', kind: 'node', type: '', parent: '', order: '', x: 0, y: 0 } as const;
  return {
    get: (id) => byId.get(id),
    ownedBy: (id) => sorted.filter(({ parent }) => parent === id),
    referrersOf: (id) => (drawn.includes(id) ? [view] : []),
  };
}

function rowsOfOperand(rows: readonly Row[], index: number): Row[] {
  const [opening, rest] = [
    openingBefore(rows, index),
    rows.slice(index + 1, closingAfter(rows, index)),
  ];
  const next = rest.findIndex(
    ({ kind }, at) => kind === 'operand' && openingBefore(rows, index + 1 + at) === opening,
  );
  return next < 0 ? rest : rest.slice(0, next);
}

/** Those that were chosen, with a fragment's or an operand's contents. Each call gets an execution. */
function chosenAmong(rows: readonly Row[], elements: readonly RecordId[]): Row[] {
  const ids = new Set(elements);
  const held = new Set<Row>();
  rows.forEach(({ kind, id }, index) => {
    if (!ids.has(id)) return;
    const within =
      kind === 'open'
        ? rows.slice(index, closingAfter(rows, index) + 1)
        : kind === 'operand'
          ? rowsOfOperand(rows, index)
          : [];
    for (const row of within) held.add(row);
  });
  return rows.flatMap((row, index): Row[] => {
    const isBegun = row.kind === 'start' && ids.has(callOf(rows, index)?.id ?? '');
    if (!held.has(row) && !isBegun && (!ids.has(row.id) || row.kind === 'operand')) return [];
    const isBare = row.kind === 'message' && row.sort === 'synchCall' && !callOf(rows, index + 1);
    return isBare && row.to ? [row, { kind: 'start', id: randomId(), lifeline: row.to }] : [row];
  });
}

class Paster {
  private readonly newIds = new Map<RecordId, RecordId>();

  constructor(
    private readonly draft: Draft,
    private readonly source: Reader,
  ) {}

  readonly rename = (id: RecordId): RecordId => {
    const known = this.newIds.get(id) ?? randomId();
    this.newIds.set(id, known);
    return known;
  };

  /** A lifeline that was not copied itself is the one here of that name, if there is one. */
  addLifelines(lifelines: readonly ElementRecord[], copied: readonly RecordId[], x: number): void {
    const { draft, source } = this;
    const title = (model: Reader, one: ElementRecord): string => {
      const { name, type } = participantOf(model, one);
      return `${name}: ${type}`;
    };
    const added = lifelines.flatMap((lifeline) => {
      const twin =
        draft.lifelines.find(({ id }) => id === lifeline.id) ??
        draft.lifelines.find((one) => title(draft.model, one) === title(source, lifeline));
      const isCopied = copied.includes(lifeline.id);
      if (twin && !isCopied) this.newIds.set(lifeline.id, twin.id);
      if (twin && !isCopied) return [];
      const { name, keyword } = participantOf(source, lifeline);
      const free =
        twin && name
          ? freeName(draft.model, draft.interaction.id, name.replace(/\d+$/, ''), 2)
          : name;
      return [
        [
          { id: this.rename(lifeline.id), name: free, keyword },
          this.counterpartOf(classOf(source, lifeline)),
        ] as const,
      ];
    });
    if (added.length > 0)
      addLifelines(
        draft,
        added,
        copied.some((id) => isA(source.get(id), 'Lifeline')) ? x : Infinity,
      );
  }

  /** Each becomes a lifeline. */
  addClassifiers(classifiers: readonly ElementRecord[], x: number): void {
    const added = classifiers.map(
      (one) => [{ id: randomId(), name: '' }, this.counterpartOf(one)] as const,
    );
    addLifelines(this.draft, added, x);
  }

  /** Keeps the operation that a message names, and the interaction that a use does. */
  link(row: Row): void {
    const { draft, source } = this;
    const original = find(source, 'element', row.id);
    if (!original) return;
    const signature = find(draft.model, 'element', elementOf(source, original, 'signature')?.id);
    const used = row.kind === 'use' && this.counterpartOf(elementOf(source, original, 'refersTo'));
    const { name } = invocationOf(source, original);
    if (signature)
      draft.revision.set(this.rename(row.id), { name, references: { signature: [signature.id] } });
    if (used) draft.revision.set(this.rename(row.id), { references: { refersTo: [used] } });
  }

  /** Copies of what rows do not say: documentation, and the bounds of a loop. */
  belongingsOf(row: Row, rows: readonly Row[]): ElementRecord[] {
    const { source } = this;
    const original = find(source, 'element', row.id);
    if (!original || row.kind === 'close' || row.kind === 'finish') return [];
    const id = this.rename(row.id);
    const documentation = ownedOfKind(source, original, 'Comment')
      .filter((comment) => !rows.some((one) => one.id === comment.id))
      .flatMap((comment) => this.copyOf(comment, id));
    const guard = elementOf(source, original, 'guard');
    const bounds = BOUNDS.flatMap((name) => elementOf(source, guard, name) ?? []);
    if (row.kind !== 'operand' || bounds.length === 0) return documentation;
    const condition = conditionElements({ ...original, id }, row.guard);
    return [
      ...documentation,
      // A guard that has a text is made with its operand.
      ...(row.guard ? [] : condition),
      ...bounds.flatMap((bound) => this.copyOf(bound, condition[0]?.id)),
    ];
  }

  /** With what it owns, and without its references, whose targets may not be in this document. */
  private copyOf(original: ElementRecord, parent: RecordId | undefined): ElementRecord[] {
    const { kind, type, name, attributes, order } = original;
    const id = randomId();
    return [
      { id, kind, type, parent, order, ...(name && { name }), ...(attributes && { attributes }) },
      ...ownedElementsOf(this.source, original).flatMap((part) => this.copyOf(part, id)),
    ];
  }

  /** In another document it is the one of that name, or else a new and empty one. */
  private counterpartOf(original: ElementRecord | undefined): RecordId | undefined {
    const { model, interaction, revision } = this.draft;
    if (!original || revision.get(original.id)) return original?.id;
    const [namesake] = typesSeenFrom(model, interaction, (name) => name === original.name);
    if (namesake?.type === original.type) return namesake.id;
    const metaclass = metaclassOf(original)?.name ?? 'Class';
    const made = newElement(metaclass, packageAround(model, interaction), { name: original.name });
    revision.add([{ ...made, id: original.id }]);
    return original.id;
  }
}

export function pasting(
  draft: Draft,
  elements: readonly RecordId[],
  records: readonly ElementRecord[],
  point: Point,
): Outcome {
  const source = readerOf(records, elements);
  const origin = elements
    .flatMap((id) => find(source, 'element', id) ?? [])
    .map((one) => (isA(one, 'Interaction') ? one : interactionAround(source, one)))
    .find(Boolean);
  const rows = origin ? rowsOf(source, origin) : [];
  const chosen = chosenAmong(rows, elements);
  const needed = new Set([...elements, ...chosen.flatMap(lifelinesOn)]);
  const lifelines = origin
    ? ownedOfKind(source, origin, 'Lifeline').filter(({ id }) => needed.has(id))
    : [];
  const paster = new Paster(draft, source);
  if (chosen.length + lifelines.length === 0) {
    const classifiers = records.filter(
      (one) => elements.includes(one.id) && one !== origin && isA(one, 'Classifier'),
    );
    if (classifiers.length === 0) return 'That cannot be pasted here by itself.';
    paster.addClassifiers(classifiers, point.x);
  }
  paster.addLifelines(lifelines, elements, point.x);
  for (const row of chosen) paster.link(row);
  // A copy that would land among its originals comes after them.
  const originals = chosen.map(({ id }) => draft.indexOf(id)).filter((index) => index >= 0);
  const end = Math.max(
    0,
    ...originals.map((index) =>
      draft.rows[index]?.kind === 'operand' ? 0 : draft.wholeCallAt(index)[1],
    ),
  );
  const wish = draft.gapAt(point.y);
  const gap = wish > Math.min(...originals) && wish < end ? end : wish;
  const copies = chosen.map((row) => renamedRow(row, paster.rename));
  const outcome = draft.outcome('Paste', draft.rows.toSpliced(gap, 0, ...copies), {
    highlights: draft.operandAround(gap),
  });
  if (typeof outcome !== 'object') return outcome;
  const belongings = chosen.flatMap((row) => paster.belongingsOf(row, rows));
  return { ...outcome, edits: [...outcome.edits, ...belongings.map(add)] };
}
