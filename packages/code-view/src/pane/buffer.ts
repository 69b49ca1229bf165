import { Emitter } from '@armature/model';
import { isolateHistory } from '@codemirror/commands';
import {
  ChangeSet,
  EditorState,
  Transaction,
  type ChangeSpec,
  type Extension,
  type TransactionSpec,
} from '@codemirror/state';
import {
  ownOffsetOf,
  plainOffsetOf,
  replacementsBetween,
  withEndsOf,
  withPlainEnds,
} from './line-ends';

function linesOf(text: string): string[] {
  return text.split(/(?<=\n)/);
}

/** The change of just the part that differs. */
function narrowed(from: number, before: string, after: string): ChangeSpec {
  const [old, fresh] = [Array.from(before), Array.from(after)];
  const most = Math.min(old.length, fresh.length);
  let [start, end] = [0, 0];
  while (start < most && old[start] === fresh[start]) start++;
  while (end < most - start && old.at(-1 - end) === fresh.at(-1 - end)) end++;
  return {
    from: from + old.slice(0, start).join('').length,
    to: from + old.slice(0, old.length - end).join('').length,
    insert: fresh.slice(start, fresh.length - end).join(''),
  };
}

function changesBetween(before: string, after: string): ChangeSet {
  const lines = linesOf(before);
  const changes = replacementsBetween(lines, linesOf(after)).map(({ line, removed, added }) =>
    narrowed(lines.slice(0, line).join('').length, removed.join(''), added.join('')),
  );
  return ChangeSet.of(changes, before.length);
}

/** One file's text as it is being edited. It outlives the view that shows it. */
export class SourceBuffer {
  state: EditorState;
  /** What the file has come to hold behind the back of unsaved edits. No `text` if it has gone. */
  clash: { readonly text: string | undefined } | undefined;
  readonly updated = new Emitter<readonly Transaction[]>();
  /** From the file's text to the one being edited. */
  private edits: ChangeSet;
  private plainText: string;

  /** `fileText` is what the file holds, with its own line ends. */
  constructor(
    readonly path: string,
    public fileText: string,
    extensions: Extension = [],
  ) {
    this.plainText = withPlainEnds(fileText);
    this.state = EditorState.create({ doc: this.plainText, extensions });
    this.edits = ChangeSet.empty(this.plainText.length);
  }

  get isDirty(): boolean {
    return !this.edits.empty && this.state.doc.toString() !== this.plainText;
  }

  /** What saving would write. */
  get editedText(): string {
    return withEndsOf(this.fileText, this.state.doc.toString());
  }

  /** Where an offset in the file is in the editor. */
  positionOf(offset: number): number {
    const plain = plainOffsetOf(this.fileText, offset);
    return this.edits.mapPos(Math.min(plain, this.edits.length));
  }

  offsetAt(position: number): number {
    return ownOffsetOf(this.fileText, this.edits.invertedDesc.mapPos(position));
  }

  apply(transactions: readonly Transaction[]): void {
    for (const { state, changes } of transactions) {
      this.state = state;
      this.edits = this.edits.compose(changes);
    }
    this.updated.emit(transactions);
  }

  dispatch(spec: TransactionSpec): void {
    this.apply([this.state.update(spec)]);
  }

  /** Takes up what the file holds now, unless that would cost unsaved edits. */
  follow(text: string | undefined): void {
    this.clash = undefined;
    if (text === this.fileText) return;
    const isSame = text !== undefined && withPlainEnds(text) === this.state.doc.toString();
    if (text === undefined || (this.isDirty && !isSame)) this.clash = { text };
    else this.replaceWith(text, Transaction.addToHistory.of(false));
  }

  /** Ends a clash by making the file's changes in the edited text too. */
  combine(): void {
    const text = this.clash?.text;
    if (text === undefined) return;
    const mine = changesBetween(this.plainText, this.state.doc.toString());
    const theirs = changesBetween(this.plainText, withPlainEnds(text));
    this.dispatch({ changes: theirs.map(mine), annotations: isolateHistory.of('full') });
    this.rebase(text);
  }

  /** Goes back to what the file holds. Undoing in the editor brings the edits back. */
  revert(): void {
    this.replaceWith(this.clash?.text ?? this.fileText, isolateHistory.of('full'));
  }

  /** Notes that the file holds this now. Whatever differs from it is an unsaved edit. */
  rebase(fileText: string): void {
    this.clash = undefined;
    this.fileText = fileText;
    this.plainText = withPlainEnds(fileText);
    this.edits = changesBetween(this.plainText, this.state.doc.toString());
  }

  private replaceWith(text: string, annotations: TransactionSpec['annotations']): void {
    const changes = changesBetween(this.state.doc.toString(), withPlainEnds(text));
    this.dispatch({ changes, annotations });
    this.rebase(text);
  }
}
