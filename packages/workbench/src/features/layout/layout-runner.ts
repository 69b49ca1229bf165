import type { Editor } from '@armature/core';
import { containsRect } from '@armature/geometry';
import type { Algorithm } from '@armature/layout';
import { Emitter } from '@armature/model';
import type { WorkerEngine } from './worker-engine';

export interface Progress {
  readonly placed: number;
  readonly total: number;
}

/** Runs one layout at a time, while the user goes on looking about. */
export class LayoutRunner {
  readonly changed = new Emitter();
  /** Undefined while none is running. */
  progress: Progress | undefined;

  private controller: AbortController | undefined;
  private work: Promise<void> = Promise.resolve();

  constructor(
    private readonly editor: Editor,
    private readonly engine: WorkerEngine,
  ) {}

  /** Takes the place of any layout that is still running. */
  run(algorithm: Algorithm): Promise<void> {
    this.cancel();
    const controller = (this.controller = new AbortController());
    return (this.work = this.layOut(algorithm, controller.signal).finally(() => {
      if (this.controller === controller) this.cancel();
    }));
  }

  cancel(): void {
    this.controller?.abort();
    this.controller = undefined;
    this.report(undefined);
  }

  /** Cancels, and lets go of the worker. */
  release(): void {
    this.cancel();
    this.engine.release();
  }

  async settled(): Promise<void> {
    await Promise.allSettled([this.work]);
  }

  private report(progress: Progress | undefined): void {
    this.progress = progress;
    this.changed.emit();
  }

  private async layOut(algorithm: Algorithm, signal: AbortSignal): Promise<void> {
    const { canvas, domain } = this.editor;
    const giveUp = (): void => {
      if (signal.aborted) return;
      this.cancel();
      domain.announceRefusal('The layout was cancelled, because the diagram changed.');
    };
    const stops = [domain.store.subscribe(giveUp), canvas.contentsChanged.subscribe(giveUp)];
    const onProgress = (placed: number, total: number): void => this.report({ placed, total });
    const command = await import('./lay-out')
      .then(({ layOut }) =>
        layOut(canvas, { algorithm, engine: this.engine.layOut, signal, onProgress }),
      )
      .catch((error: unknown) => {
        if (!signal.aborted) throw error;
        return undefined;
      })
      .finally(() => stops.forEach((stop) => stop()));
    if (signal.aborted || domain.execute(command).status !== 'done') return;
    const { bounds } = canvas.scene;
    const isInView = !bounds || containsRect(canvas.viewport.visible, bounds);
    if (!isInView && canvas.selection.parts.length < 2)
      canvas.viewport.fit('all', canvas.viewport.zoom);
  }
}
