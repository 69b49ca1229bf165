import type { Editor, ImportLayout } from '@armature/core';
import { Queue, type RecordId, type Unsubscribe } from '@armature/model';
import { Draughtsman } from './drawing';
import { roughDiagramsIn } from './rough';

/** Draws the rough diagrams of an editor's document, with or without the source. That is no undo step. */
export class Finisher {
  readonly draughtsman: Draughtsman;
  /** Whoever uses the draughtsman takes a turn here. */
  readonly turns = new Queue();

  constructor(
    private readonly editor: Editor,
    layOut: ImportLayout | undefined,
  ) {
    this.draughtsman = new Draughtsman(editor.domain.notation.measurer, layOut);
  }

  drawWhenShown(): Unsubscribe {
    const { editor } = this;
    const look = (): void => {
      const id = editor.diagramId;
      if (id === undefined || !roughDiagramsIn(editor.model).includes(id)) return;
      this.turns.add(() => this.draw(id)).catch((error: unknown) => editor.domain.report(error));
    };
    look();
    return editor.canvas.contentsChanged.subscribe(look);
  }

  drawAll(onProgress?: (share: number) => void): Promise<void> {
    return this.turns.add(async () => {
      const ids = roughDiagramsIn(this.editor.model);
      for (const [index, id] of ids.entries()) {
        await this.draw(id);
        onProgress?.((index + 1) / ids.length);
      }
    });
  }

  private async draw(id: RecordId): Promise<void> {
    const { editor } = this;
    const { domain, model } = editor;
    // The model may change while it is being drawn, and then it is drawn again.
    while (roughDiagramsIn(model).includes(id)) {
      await domain.work.settled();
      const drawing = await this.draughtsman.draw(model, id);
      await domain.work.settled();
      if (!drawing?.fits(model)) continue;
      domain.store.transact('outside', (tx) => drawing.write(tx));
      if (editor.diagramId === id) editor.canvas.viewport.fitAtFirst();
    }
  }
}
