// Comments and constraints, and the dashed lines that say what they are about.

import {
  destroy,
  find,
  isView,
  resourceOf,
  set,
  type EdgeRecord,
  type EdgeType,
  type Edit,
  type ElementRecord,
  type ModelReader,
  type NodeType,
  type RecordId,
  type ViewAdvice,
  type ViewChange,
} from '@armature/api';
import { setData, setReferences } from '../editing/writing';
import { elementsOf, isA, textOf, typeIdOf } from '../model';
import { constraintEdits, constraintText } from '../text/constraints';
import { keywordsText } from '../text/members';
import { INK, noteLook } from './shapes';

export const comment: NodeType = {
  id: 'uml.comment',
  name: 'Comment',
  element: typeIdOf('Comment'),
  ...noteLook,
  present(element, { model }) {
    const text = (textOf(model, element, 'body') ?? '').replaceAll('\r', '');
    return {
      label: [keywordsText(model, element), text].filter(Boolean).join('\n') || undefined,
      text,
    };
  },
  parseLabel: (text, element) => setData(element, 'body', text || undefined),
};

export const constraint: NodeType = {
  id: 'uml.constraint',
  name: 'Constraint',
  element: typeIdOf('Constraint'),
  ...noteLook,
  // Expressions have long stretches without a space.
  size: { width: 260, height: 48 },
  present(element, { model }) {
    const text = constraintText(model, element);
    return { label: `{${text}}`, text };
  },
  parseLabel: constraintEdits,
  placeholder: 'name: self.total > 0',
};

export const anchor: EdgeType = {
  id: 'uml.anchor',
  name: 'Note anchor',
  style: { dash: 'dashed', stroke: INK, opacity: 0.7 },
  linesAt: (element, model) =>
    [element, ...model.referrersOf(element.id).filter((one) => one.kind === 'element')]
      .filter(isNote)
      .flatMap((note) =>
        elementsOf(model, note, subjectsName(note))
          .filter(({ id }) => note === element || id === element.id)
          .map(({ id }) => ({ source: note.id, target: id })),
      ),
};

type Joining = Partial<Pick<EdgeRecord, 'source' | 'target'>>;

function shownAt(model: ModelReader, id: RecordId | undefined): ElementRecord | undefined {
  const view = model.get(id ?? '');
  return isView(view) ? find(model, 'element', view.element) : undefined;
}

export function isNote(element: ElementRecord | undefined): boolean {
  return isA(element, 'Comment') || isA(element, 'Constraint');
}

/** The note and its subject, whichever way the line was drawn. */
function pairOf(model: ModelReader, { source, target }: Joining): (ElementRecord | undefined)[] {
  const ends = [shownAt(model, source), shownAt(model, target)];
  return isNote(ends[0]) ? ends : ends.reverse();
}

function refusalOfAnchor(model: ModelReader, ends: Joining): string | undefined {
  if (ends.source === undefined || ends.target === undefined) return undefined;
  if (ends.source === ends.target) return 'A note cannot be about itself.';
  const isPlainNote = [ends.source, ends.target].some((id) => model.get(id)?.type === 'note');
  return isPlainNote || isNote(pairOf(model, ends)[0])
    ? undefined
    : 'An anchor joins a comment or a constraint to its subject.';
}

const subjectsName = (note: ElementRecord): string =>
  isA(note, 'Comment') ? 'annotatedElement' : 'constrainedElement';

function isStillAnchored(model: ModelReader, note: ElementRecord, subject: ElementRecord): boolean {
  return model
    .referrersOf(note.id)
    .flatMap(({ id, kind }) => (kind === 'node' ? model.referrersOf(id) : []))
    .some(
      (line) =>
        line.kind === 'edge' &&
        line.type === anchor.id &&
        pairOf(model, line)[1]?.id === subject.id,
    );
}

/** A constraint's first subject becomes its context, which is what `self` means in it. */
function contextEdits(
  model: ModelReader,
  note: ElementRecord,
  subjects: readonly ElementRecord[],
): Edit[] {
  const [first] = subjects;
  const isFirst = isA(note, 'Constraint') && subjects.length === 1 && isA(first, 'Classifier');
  const canOwn = first && isFirst && !resourceOf(model, first.id) && note.parent !== first.id;
  return canOwn ? [set(note.id, { parent: first.id })] : [];
}

function referencing({ before, after, isDependent }: ViewChange, model: ModelReader): Edit[] {
  const [old, now] = [before, after].map((line) =>
    line?.kind === 'edge' && line.type === anchor.id ? pairOf(model, line) : [],
  );
  if (isDependent || (old?.[0] === now?.[0] && old?.[1] === now?.[1])) return [];
  const notes = [...new Set([old?.[0], now?.[0]])]
    .filter((note) => note !== undefined)
    .filter(isNote);
  return notes
    .filter(({ id }) => !resourceOf(model, id))
    .flatMap((note) => {
      const isDropped = (one: ElementRecord): boolean =>
        note === old?.[0] && one === old[1] && !isStillAnchored(model, note, one);
      const kept = elementsOf(model, note, subjectsName(note)).filter((one) => !isDropped(one));
      const subjects = [...new Set(note === now?.[0] && now[1] ? [...kept, now[1]] : kept)];
      const edits = setReferences(model, note, subjectsName(note), subjects);
      // An anchor that only shows what the model says already must not move its constraint.
      return edits.length > 0 ? [...edits, ...contextEdits(model, note, subjects)] : [];
    });
}

export const anchorAdvice: ViewAdvice = {
  id: 'uml.anchors',
  viewTypes: [anchor.id],
  replace(edit, model) {
    if (edit.kind === 'destroy') return undefined;
    const [line, fields] =
      edit.kind === 'create' ? [edit.record] : [model.get(edit.id), edit.fields];
    return line?.kind === 'edge' ? refusalOfAnchor(model, { ...line, ...fields }) : undefined;
  },
  after: referencing,
};

/** A relationship's line whose end is dropped on a note becomes an anchor. Other lines of it stay. */
export function asAnchor(edit: Edit, model: ModelReader): Edit[] | undefined {
  const edge = edit.kind === 'set' ? find(model, 'edge', edit.id) : undefined;
  if (edit.kind !== 'set' || !edge?.element) return undefined;
  const fields: Partial<EdgeRecord> = edit.fields;
  const moved = [fields.source, fields.target];
  if (!moved.some((end) => isNote(shownAt(model, end)))) return undefined;
  const isOnlyView = model
    .referrersOf(edge.element)
    .every((one) => one.kind !== 'edge' || one.id === edge.id);
  return [
    set(edge.id, { ...fields, type: anchor.id, element: undefined }),
    ...(isOnlyView ? [destroy(edge.element)] : []),
  ];
}
