import { thumbnailOf } from '@armature/canvas';
import type { Autosave } from '../../storage/autosave';
import type { Workbench } from '../../workbench';

/** In milliseconds: how long the editor must have been left alone after an edit, and after opening. */
const QUIET = 1500;
const SOON = 300;

/** Keeps a picture of the open diagram with its stored document. */
export class Thumbnails {
  private isStale = true;
  private timer: number | undefined;

  constructor(
    private readonly workbench: Workbench,
    private readonly autosave: Autosave,
  ) {
    const { editor, documents } = workbench;
    editor.domain.store.subscribe(() => this.postpone());
    editor.canvas.contentsChanged.subscribe(() => this.postpone());
    editor.documentChanged.subscribe(() => this.postpone(SOON));
    documents.closing.subscribe(() => this.update());
  }

  update(): void {
    const { workbench, autosave } = this;
    const { domain, canvas } = workbench.editor;
    if (!this.isStale || autosave.status === 'untouched') return;
    const isAtRest = !domain.work.isBusy && canvas.scene.lifted().length === 0;
    if (!isAtRest || canvas.carrier.isLoaded) return this.postpone();

    this.isStale = false;
    const id = autosave.documentId;
    Promise.all([thumbnailOf(workbench.surface), autosave.flush()])
      .then(([picture]) => autosave.library.setThumbnail(id, picture))
      // The document is what matters, and its own failure is shown.
      .catch(() => {});
  }

  private postpone(delay = QUIET): void {
    this.isStale = true;
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.update(), delay);
  }
}
