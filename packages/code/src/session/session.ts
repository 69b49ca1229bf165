import {
  command,
  loadExtensionsFor,
  openLong,
  type Action,
  type Editor,
  type ImportLayout,
  type OpenedDocument,
} from '@armature/core';
import {
  Emitter,
  InputError,
  Queue,
  ancestorsOf,
  find,
  type ElementRecord,
  type Pace,
  type RecordId,
  type Unsubscribe,
} from '@armature/model';
import { elementsOf, isA, typeIdOf } from '@armature/uml/model';
import { Finisher } from '../diagrams/finisher';
import { SOURCE, urlOf } from '../mirror/marks';
import type { PendingEdit } from '../pending/pending';
import type { Preview } from '../service/edits';
import type { FileProblem, ProjectFacts } from '../service/facts';
import type { CodeService, FeatureAction } from '../service/service';
import { runFeatureAction } from './actions';
import { closeupActions } from './closeups';
import { Connection } from './connection';
import { reversedRecords } from './reversing';
import { setTie, tieOf, type Tie } from './tie';

/** A project with no more diagrams than this has them all drawn before it is shown. */
const MOST_DRAWN_AT_FIRST = 6;
/** Loading what claims these loads all that a tied document needs. */
const NEEDED_TYPES = [SOURCE, typeIdOf('Model')].map(
  (type) => ({ kind: 'element', type }) as const,
);
const NONE: readonly never[] = [];

interface Connecting {
  /** Tells of the reading and parsing. */
  readonly onProgress?: ((share: number) => void) | undefined;
}

interface Following extends Connecting {
  /** Gives the document a tie, or moves the one that it has. */
  readonly tie?: Tie;
  /** Sees the facts before the document is touched, and refuses them by throwing. */
  readonly vet?: (facts: ProjectFacts) => void;
}

interface Reversing extends Connecting, Tie {
  /** Shows the new document. By default it simply replaces the editor's. */
  readonly open?: ((document: OpenedDocument) => Promise<void>) | undefined;
}

/**
 * Keeps an editor's document and a project's source in step. An editor needs one, for all its
 * documents. Opening another document disconnects it.
 */
export class SourceSession {
  /** Fires when the connection, the pending edits or the problems change. Features are then up to date. */
  readonly changed = new Emitter();
  /** Fires when files have been written, here or outside. */
  readonly filesChanged = new Emitter();
  /** Those that make a diagram of the selected types. */
  readonly actions: readonly Action[];

  private readonly queue = new Queue();
  private readonly finisher: Finisher;
  private connection: Connection | undefined;
  /** How many documents the editor has opened. */
  private openings = 0;

  constructor(
    private readonly editor: Editor,
    layOut: ImportLayout | undefined,
  ) {
    this.finisher = new Finisher(editor, layOut);
    this.actions = closeupActions(this.finisher);
    editor.documentChanged.subscribe((change) => {
      if (change !== 'opened') return;
      this.openings++;
      this.disconnect();
    });
  }

  get service(): CodeService | undefined {
    return this.connection?.service;
  }

  /** Nothing if the open document follows no source. */
  get tie(): Tie | undefined {
    return tieOf(this.editor.model);
  }

  get pending(): readonly PendingEdit[] {
    return this.connection?.pending ?? NONE;
  }

  /** The files that cannot be read or parsed. */
  get problems(): readonly FileProblem[] {
    return this.connection?.mirror.source.problems ?? NONE;
  }

  /** From now on, each rough diagram is drawn when it is shown, with or without the source. */
  drawWhenShown(): Unsubscribe {
    return this.finisher.drawWhenShown();
  }

  drawAll(onProgress?: (share: number) => void): Promise<void> {
    return this.finisher.drawAll(onProgress);
  }

  /** Opens a new document of the source, and follows that. */
  reverse(service: CodeService, { open, onProgress, ...tie }: Reversing): Promise<void> {
    const { editor } = this;
    const { draughtsman, turns } = this.finisher;
    const countOf = (all: number): number => (all <= MOST_DRAWN_AT_FIRST ? all : 1);
    const pace: Pace = (steps) => editor.domain.work.run('Reading the source', steps);
    return this.connect(service, onProgress, async (connection) => {
      const { source } = connection.mirror;
      const records = await turns.add(() =>
        reversedRecords(source, tie, { draughtsman, countOf }, pace),
      );
      const opened = { name: tie.name, data: { records }, warnings: [] };
      await (open ? open(opened) : openLong(editor, opened));
      this.adopt(connection);
      await connection.stage();
    });
  }

  /** Brings the open document up to date with the source, and follows that. */
  follow(service: CodeService, { onProgress, tie, vet }: Following = {}): Promise<void> {
    const { openings } = this;
    return this.connect(service, onProgress, async (connection, facts) => {
      await connection.mirror.whenReady();
      // The document that was opened meanwhile would lose all that this source does not have.
      if (this.openings !== openings) return connection.close();
      if (!tie && !this.tie) throw new InputError('This document follows no source.');
      vet?.(facts);
      if (tie) this.editor.domain.stack.applyOutside(command('', (tx) => void setTie(tx, tie)));
      connection.mirror.edited.suspectAll();
      this.adopt(connection);
      await connection.follow();
    });
  }

  /** Closes the service. Pending edits stay in the document. */
  disconnect(): void {
    this.connection?.close().catch((error: unknown) => this.editor.domain.report(error));
    this.connection = undefined;
    this.changed.emit();
  }

  /** Resolves when the document and the features have caught up with each other. */
  async settled(): Promise<void> {
    await this.queue.settled();
    await this.finisher.turns.settled();
  }

  /** Also by the key of a new feature. */
  elementOf(url: string): ElementRecord | undefined {
    return this.connection?.mirror.elementOf(url);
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
    runFeatureAction(this.editor, this.connected.mirror, url, action);
  }

  preview(): Promise<Preview> {
    return this.queue.add(async () => {
      await this.connected.stage();
      return this.connected.service.preview();
    });
  }

  /**
   * Writes the pending edits to the source, all or nothing, as a step whose undoing restores the
   * bytes. Given the preview that the user has seen, it refuses to write anything else.
   */
  apply(seen?: Preview): Promise<void> {
    return this.queue.add(async () => this.connected.apply(seen));
  }

  /** Takes the model back to what the source says, as one undo step. */
  discard(): Promise<void> {
    return this.queue.add(async () => this.connected.discard());
  }

  private get connected(): Connection {
    if (!this.connection) throw new InputError('The source is not connected.');
    return this.connection;
  }

  private connect(
    service: CodeService,
    onProgress: Connecting['onProgress'],
    meet: (connection: Connection, facts: ProjectFacts) => Promise<void>,
  ): Promise<void> {
    const { editor, queue, changed, filesChanged } = this;
    const connection = new Connection(service, { editor, queue, changed, filesChanged });
    return queue.add(async () => {
      try {
        const [facts] = await Promise.all([
          service.load(onProgress),
          loadExtensionsFor(editor.domain.config, NEEDED_TYPES),
        ]);
        connection.mirror.absorb(facts);
        await meet(connection, facts);
      } catch (error) {
        if (this.connection === connection) this.disconnect();
        else await connection.close();
        throw error;
      }
    });
  }

  private adopt(connection: Connection): void {
    if (this.connection) this.disconnect();
    this.connection = connection;
    connection.open();
  }
}
