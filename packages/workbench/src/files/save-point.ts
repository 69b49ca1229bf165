import type { Editor } from '@armature/core';
import { Emitter } from '@armature/model';

/** Knows whether some file holds the open document just as it is. */
export class SavePoint {
  readonly changed = new Emitter();

  /** The file that held the document as it was at the stack's save point. */
  private fileName: string | undefined;
  /** How many changes there have been, to any document. */
  private changes = 0;

  constructor(private readonly editor: Editor) {
    editor.domain.store.subscribe(({ origin }) => {
      this.changes++;
      if (origin === 'load' || origin === 'outside') this.fileName = undefined;
    });
  }

  get savedAs(): string | undefined {
    return this.editor.domain.stack.isDirty ? undefined : this.fileName;
  }

  /** Call this as the document is taken to be saved, and what it returns once that has been done. */
  begin(): (fileName: string) => void {
    const { changes } = this;
    // An edit that was made while the file was on its way is not in it.
    return (fileName) => this.set(this.changes === changes ? fileName : undefined);
  }

  set(fileName: string | undefined): void {
    this.fileName = fileName;
    if (fileName !== undefined) this.editor.domain.stack.markSaved();
    this.changed.emit();
  }
}
