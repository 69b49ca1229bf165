// Putting another version of the open document in its place, while the editor stays where it is.

import {
  changesBetween,
  sameValue,
  type DocumentData,
  type DocumentExtras,
  type Steps,
} from '@armature/model';
import { overwriting } from '../commands/overwriting';
import { fitted } from '../structure/fitting';
import type { Editor } from './editor';

/** A document that has been read, with the records that the editor would have if it opened it. */
export function* asIfOpened({ domain }: Editor, data: DocumentData): Steps<DocumentData> {
  return { ...data, records: yield* fitted(domain, data.records) };
}

function unknownsOf({ unknownHeader = {}, unknownRecords = [] }: DocumentExtras): unknown {
  return [unknownHeader, unknownRecords];
}

/** Whether two versions hold the same, whichever of the extensions' versions they state. */
export function isSameDocument(a: DocumentData, b: DocumentData): boolean {
  return (
    a.records.length === b.records.length &&
    changesBetween(a.records, b.records).length === 0 &&
    sameValue(unknownsOf(a), unknownsOf(b))
  );
}

/** As an outside change. A version that an editor has saved `isFinished`; a merged one is not. */
export function takeVersion(
  editor: Editor,
  { records, ...extras }: DocumentData,
  options: { readonly isFinished: boolean },
): void {
  const { stack, store } = editor.domain;
  stack.applyOutside(overwriting('', changesBetween(store.records(), records)), options);
  editor.extras = extras;
}
