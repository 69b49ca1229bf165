import {
  command,
  loadExtensionsFor,
  openLong,
  type Direction,
  type Editor,
  type ImportLayout,
  type OpenedDocument,
} from '@armature/core';
import {
  Emitter,
  InputError,
  ancestorsOf,
  find,
  type ElementRecord,
  type Pace,
  type RecordId,
  type Unsubscribe,
} from '@armature/model';
import { elementsOf, isA } from '@armature/uml/model';
import { Draughtsman } from '../diagrams/drawing';
import { roughDiagramsIn } from '../diagrams/rough';
import type { FileWrite } from '../folders/folder';
import { urlOf } from '../mirror/marks';
import type { PendingEdit } from '../pending/pending';
import type { Preview } from '../service/edits';
import type { FileProblem } from '../service/facts';
import type { CodeService, FeatureAction } from '../service/service';
import { runFeatureAction } from './actions';
import { Mirror } from './mirror';
import { Queue } from './queue';
import { reversedRecords } from './reversing';
import { setTie, tieOf, type Tie } from './tie';

/** A project with no more diagrams than this has them all drawn before it is shown. */
const MOST_DRAWN_AT_FIRST = 6;

export interface Connecting {
  /** Tells of the reading and parsing. */
  readonly onProgress?: ((share: number) => void) | undefined;
}

export interface Reversing extends Connecting, Tie {
  /** Shows the new document. By default it simply replaces the editor's. */
  readonly open?: ((document: OpenedDocument) => Promise<void>) | undefined;
}

function inverse({ path, before, after }: FileWrite, all: readonly FileWrite[]): FileWrite {
  const renamedFrom = all.find((other) => other.renamedFrom === path)?.path;
  return { path, before: after, after: before, renamedFrom };
}

/**
 * Keeps an editor's document and a project's source in step. An editor needs one, for all its
 * documents. Opening another document disconnects it.
 */
export class SourceSession {
  /** Fires when the connection, the pending edits or the problems change. Features are then up to date. */
  readonly changed = new Emitter();
  /** Tells of the files that have been written, here or outside. */
  readonly filesChanged = new Emitter();
  service: CodeService | undefined;
  pending: readonly PendingEdit[] = [];

  private mirror: Mirror;
  private readonly queue = new Queue();
  private readonly drawings = new Queue();
  private readonly draughtsman: Draughtsman;
  private stops: Unsubscribe[] = [];
  private isStagingOwed = false;

  constructor(
    private readonly editor: Editor,
    layOut: ImportLayout | undefined,
  ) {
    this.mirror = new Mirror(editor);
    this.draughtsman = new Draughtsman(editor.domain.notation.measurer, layOut);
    editor.documentChanged.subscribe((change) => change === 'opened' && this.disconnect());
  }

  /** Nothing if the open document follows no source. */
  get tie(): Tie | undefined {
    return tieOf(this.editor.model);
  }

  /** The files that cannot be read or parsed. */
  get problems(): readonly FileProblem[] {
    return this.mirror.source.problems;
  }

  /** From now on, each rough diagram is drawn when it is shown, with or without the source. */
  drawWhenShown(): Unsubscribe {
    const { editor } = this;
    const look = (): void => {
      const id = editor.diagramId;
      if (id !== undefined && roughDiagramsIn(editor.model).includes(id))
        this.report(this.draw([id]));
    };
    look();
    return editor.canvas.contentsChanged.subscribe(look);
  }

  /** Draws those of these diagrams that are rough, by default all. */
  draw(
    ids = roughDiagramsIn(this.editor.model),
    onProgress?: (share: number) => void,
  ): Promise<void> {
    return this.drawings.add(async () => {
      for (const [index, id] of ids.entries()) {
        await this.drawOne(id);
        onProgress?.((index + 1) / ids.length);
      }
    });
  }

  /** Opens a new document of the source, and follows that. */
  reverse(service: CodeService, { open, onProgress, ...tie }: Reversing): Promise<void> {
    return this.start(service, onProgress, async (mirror) => {
      const { domain } = this.editor;
      const countOf = (all: number): number => (all <= MOST_DRAWN_AT_FIRST ? all : 1);
      const pace: Pace = (steps) => domain.work.run('Reading the source', steps);
      const records = await this.drawings.add(() =>
        reversedRecords(mirror.source, tie, { draughtsman: this.draughtsman, countOf }, pace),
      );
      const opened = { name: tie.name, data: { records }, warnings: [] };
      await loadExtensionsFor(domain.config, opened.data.records);
      await (open ? open(opened) : openLong(this.editor, opened));
      mirror.edited.startAfresh(true);
    });
  }

  /** Brings the open document up to date with the source, and follows that. `tie` gives it one, or moves it. */
  follow(
    service: CodeService,
    { onProgress, tie }: Connecting & { readonly tie?: Tie } = {},
  ): Promise<void> {
    return this.start(service, onProgress, async (mirror) => {
      const { stack, config } = this.editor.domain;
      if (!tie && !this.tie) throw new InputError('This document follows no source.');
      await loadExtensionsFor(config, [
        { kind: 'element', type: 'code.source' },
        { kind: 'element', type: 'uml.Model' },
      ]);
      await mirror.whenReady();
      if (tie) stack.applyOutside(command('', (tx) => void setTie(tx, tie)));
      mirror.edited.startAfresh();
      const stop = this.editor.domain.store.subscribe(({ changes }) => mirror.edited.note(changes));
      await mirror.follow().finally(stop);
    });
  }

  /** Closes the service. Pending edits stay in the document. */
  disconnect(): void {
    const { service } = this;
    for (const stop of this.stops.splice(0)) stop();
    this.service = undefined;
    this.pending = [];
    this.mirror = new Mirror(this.editor);
    if (service) this.report(service.close());
    this.changed.emit();
  }

  /** Resolves when the document and the features have caught up with each other. */
  async settled(): Promise<void> {
    await this.queue.settled();
    await this.drawings.settled();
  }

  /** Also by the key of a new feature. */
  elementOf(url: string): ElementRecord | undefined {
    return this.mirror.elementOf(url);
  }

  /** Of the declaration that an element is, stands for or is a part of. */
  urlOf(id: RecordId): string | undefined {
    const { model } = this.editor;
    const element = find(model, 'element', id);
    const ends =
      element && isA(element, 'Association') ? elementsOf(model, element, 'memberEnd') : [];
    const others = [element?.source, ...ancestorsOf(model, id)].map((one) =>
      find(model, 'element', one),
    );
    return [element, ...ends, ...others].map(urlOf).find(Boolean);
  }

  /** Makes the edit to the model that a feature's action stands for, as one undo step. */
  run(url: string | undefined, action: FeatureAction): void {
    runFeatureAction(this.editor, this.mirror, url, action);
  }

  preview(): Promise<Preview> {
    return this.queue.add(async () => {
      await this.stage();
      return this.connected.preview();
    });
  }

  /**
   * Writes the pending edits to the source, all or nothing, as a step whose undoing restores the
   * bytes. Given the preview that the user has seen, it refuses to write anything else.
   */
  apply(seen?: Preview): Promise<void> {
    return this.queue.add(async () => {
      const { connected: service, mirror } = this;
      const { domain } = this.editor;
      if (domain.isReadOnly) throw new InputError('This diagram is read-only.');
      domain.directEdit.close();
      await mirror.whenReady();
      const { receipt, update } = await domain.work.hold('Applying', async () => {
        await this.stage();
        const isStale =
          seen &&
          JSON.stringify((await service.preview()).changes) !== JSON.stringify(seen.changes);
        if (isStale)
          throw new InputError(
            'The source or the edits have changed since this preview. Nothing was written.',
          );
        return service.commit();
      });
      mirror.override('Apply to source', mirror.absorb(update), receipt.urls, {
        prepare: (direction) => this.rewrite(service, receipt.writes, direction),
        // It is a step to undo even if the model has not changed.
        undo() {},
      });
      this.filesChanged.emit();
      await this.stage();
    });
  }

  /** Takes the model back to what the source says, as one undo step. */
  discard(): Promise<void> {
    return this.queue.add(async () => {
      await this.mirror.whenReady();
      if (this.service) this.mirror.override('Discard pending edits');
      await this.stage();
    });
  }

  private get connected(): CodeService {
    if (!this.service) throw new InputError('The source is not connected.');
    return this.service;
  }

  private start(
    service: CodeService,
    onProgress: Connecting['onProgress'],
    meet: (mirror: Mirror) => Promise<void>,
  ): Promise<void> {
    const mirror = new Mirror(this.editor);
    // What changes meanwhile waits in the queue.
    const stopHearing = service.subscribe((update) => {
      this.report(this.queue.add(() => this.hear(mirror, () => mirror.absorb(update))));
    });
    return this.queue.add(async () => {
      try {
        mirror.absorb(await service.load(onProgress));
        await meet(mirror);
      } catch (error) {
        stopHearing();
        await service.close();
        throw error;
      }
      this.disconnect();
      [this.service, this.mirror] = [service, mirror];
      const stopNoting = this.editor.domain.store.subscribe(
        ({ changes }) => mirror.edited.note(changes) && this.stageSoon(),
      );
      this.stops = [stopHearing, stopNoting];
      await this.stage();
    });
  }

  private async hear(mirror: Mirror, changedPaths: () => Iterable<string>): Promise<void> {
    await mirror.whenReady();
    if (mirror !== this.mirror) return;
    await mirror.follow(changedPaths());
    this.filesChanged.emit();
    await this.stage();
  }

  /** The editor is held meanwhile, and the model takes its step only after this. */
  private async rewrite(
    service: CodeService,
    writes: readonly FileWrite[],
    direction: Direction,
  ): Promise<void> {
    if (service !== this.service)
      throw new InputError('The source that it wrote to is no longer connected.');
    const { mirror } = this;
    const update = await service.rewrite(
      direction === 'undo' ? writes.map((one) => inverse(one, writes)) : writes,
    );
    const paths = mirror.absorb(update);
    this.report(this.queue.add(() => this.hear(mirror, () => paths)));
  }

  private stageSoon(): void {
    if (this.isStagingOwed) return;
    this.isStagingOwed = true;
    this.report(
      this.queue.add(async () => {
        await this.editor.domain.work.settled();
        if (this.isStagingOwed) await this.stage();
      }),
    );
  }

  private async stage(): Promise<void> {
    this.isStagingOwed = false;
    if (!this.service) return;
    this.pending = this.mirror.pending;
    await this.service.stage(this.pending.map(({ edit }) => edit));
    this.changed.emit();
  }

  private async drawOne(id: RecordId): Promise<void> {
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

  private report(work: Promise<unknown>): void {
    work.catch((error: unknown) => this.editor.domain.report(error));
  }
}
