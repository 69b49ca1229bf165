import { sameValue, type Change, type RecordKind } from '@armature/model';

// How to tell from a change that a move did what it is for.

export function creates(kind: RecordKind): (change: Change) => boolean {
  return ({ before, after }) => !before && after?.kind === kind;
}

export function removes({ after }: Change): boolean {
  return !after;
}

export function alters(...fields: readonly string[]): (change: Change) => boolean {
  return ({ before, after }) =>
    before !== undefined &&
    after !== undefined &&
    fields.some((field) => !sameValue(Reflect.get(before, field), Reflect.get(after, field)));
}
