import { READ_ONLY_REFUSAL, type Direction, type Editor } from '@armature/core';
import {
  InputError,
  type ChangeSet,
  type Emitter,
  type Queue,
  type Unsubscribe,
} from '@armature/model';
import type { FileWrite } from '../folders/folder';
import type { PendingEdit } from '../pending/pending';
import type { Preview } from '../service/edits';
import type { CodeService } from '../service/service';
import { Mirror } from './mirror';

/** What all the connections of one editor share. */
export interface Switchboard {
  readonly editor: Editor;
  /** All that reads or changes both the document and the features takes its turn here. */
  readonly queue: Queue;
  readonly changed: Emitter;
  readonly filesChanged: Emitter;
}

function inverse({ path, before, after }: FileWrite, all: readonly FileWrite[]): FileWrite {
  const renamedFrom = all.find((other) => other.renamedFrom === path)?.path;
  return { path, before: after, after: before, renamedFrom };
}

/** Carries changes both ways between one document and one service. */
export class Connection {
  readonly mirror: Mirror;
  pending: readonly PendingEdit[] = [];

  private readonly stops: Unsubscribe[];
  private isOpen = false;
  private isStagingOwed = false;
  private isMirroring = false;

  /** What changes in the source from now on waits in the queue. */
  constructor(
    readonly service: CodeService,
    private readonly board: Switchboard,
  ) {
    this.mirror = new Mirror(board.editor);
    this.stops = [
      service.subscribe((update) =>
        this.later(() => this.follow(() => this.mirror.absorb(update))),
      ),
    ];
  }

  /** For when the editor has the document, and the mirror knows its edits. */
  open(): void {
    this.isOpen = true;
    this.stops.push(this.board.editor.domain.store.subscribe((changeSet) => this.note(changeSet)));
  }

  close(): Promise<void> {
    this.isOpen = false;
    for (const stop of this.stops.splice(0)) stop();
    return this.service.close();
  }

  /** Looks at the files that `changedPaths` gives, and without it at all. */
  async follow(changedPaths?: () => Iterable<string>): Promise<void> {
    await this.mirror.whenReady();
    if (!this.isOpen) return;
    this.isMirroring = true;
    try {
      this.mirror.follow(changedPaths?.());
    } finally {
      this.isMirroring = false;
    }
    this.board.filesChanged.emit();
    await this.stage();
  }

  async stage(): Promise<void> {
    const { work } = this.board.editor.domain;
    while (work.isBusy) await work.settled();
    if (!this.isOpen) return;
    const { pending } = this.mirror;
    await this.stageNow(this.mirror.dropUnsayable(pending) ? undefined : pending);
  }

  async apply(seen: Preview | undefined): Promise<void> {
    const { service, mirror } = this;
    const { domain } = this.board.editor;
    if (domain.isReadOnly) throw new InputError(READ_ONLY_REFUSAL);
    domain.directEdit.close();
    await mirror.whenReady();
    const { receipt, update } = await domain.work.hold('Applying', async () => {
      if (!this.isOpen) throw new InputError('The source is no longer connected.');
      await this.stageNow();
      const changes = seen && (await service.preview()).changes;
      if (JSON.stringify(changes) !== JSON.stringify(seen?.changes)) {
        throw new InputError(
          'The source or the edits have changed since this preview. Nothing was written.',
        );
      }
      return service.commit();
    });
    while (domain.work.isBusy) await domain.work.settled();
    if (!this.isOpen) return;
    const effect = {
      prepare: (direction: Direction) => this.rewrite(receipt.writes, direction),
      // This makes it a step to undo even if the model has not changed.
      undo() {},
    };
    mirror.override(
      'Apply to source',
      mirror.absorb(update),
      receipt.urls,
      receipt.writes.length > 0 ? effect : {},
    );
    this.board.filesChanged.emit();
    await this.stage();
  }

  async discard(): Promise<void> {
    await this.mirror.whenReady();
    if (this.isOpen) this.mirror.override('Discard pending edits');
    await this.stage();
    if (this.pending.length === 0) return;
    const labels = this.pending.map(({ label }) => label);
    this.board.editor.inform(
      'These edits can be discarded only once their file parses again, or by undoing them.',
      labels,
    );
  }

  /** `known` are the pending edits, if they have just been worked out. */
  private async stageNow(known?: readonly PendingEdit[]): Promise<void> {
    this.isStagingOwed = false;
    if (!this.isOpen) return;
    this.pending = known ?? this.mirror.pending;
    await this.service.stage(this.pending.map(({ edit }) => edit));
    this.board.changed.emit();
  }

  private note({ origin, changes }: ChangeSet): void {
    if (!this.mirror.edited.note(changes)) return;
    if (origin !== 'command' && !this.isMirroring) {
      // An undo, another tab or a reloaded file may have brought back what the source has since changed or lost.
      const paths = this.mirror.pathsOf(changes);
      if (paths.length > 0) return this.later(() => this.follow(() => paths));
    }
    if (this.isStagingOwed) return;
    this.isStagingOwed = true;
    this.later(async () => (this.isStagingOwed ? this.stage() : undefined));
  }

  /** The editor is held meanwhile, and the model takes its step only after this. */
  private async rewrite(writes: readonly FileWrite[], direction: Direction): Promise<void> {
    if (!this.isOpen) throw new InputError('The source that it wrote to is no longer connected.');
    const wanted = direction === 'undo' ? writes.map((one) => inverse(one, writes)) : writes;
    const paths = this.mirror.absorb(await this.service.rewrite(wanted));
    this.later(() => this.follow(() => paths));
  }

  private later(task: () => Promise<void>): void {
    const { queue, editor } = this.board;
    queue.add(task).catch((error: unknown) => editor.domain.report(error));
  }
}
