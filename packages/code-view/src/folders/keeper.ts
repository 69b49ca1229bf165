import { messageOf } from '@armature/model';
import type { Workbench } from '@armature/workbench';
import { keepChanges, keepOrigin, type KeptOrigin } from './kept';
import type { MemoryChanges, Origin, SourceServer } from './origin';

/** Stores where the open document's sources are and, for a copy, what has been written to it. */
export class OriginKeeper {
  private readonly documentId: string | undefined;

  constructor(
    private readonly workbench: Workbench,
    public origin: Origin,
  ) {
    this.documentId = workbench.documents.autosave?.documentId;
  }

  keep(server: SourceServer | undefined): Promise<void> {
    const { origin } = this;
    const kept: KeptOrigin =
      origin.kind === 'served'
        ? { kind: 'served', folderId: server?.id ?? '', root: origin.root }
        : origin;
    return this.store((id) => keepOrigin(id, kept));
  }

  keepChanges(changes: MemoryChanges): Promise<void> {
    if (this.origin.kind === 'memory') this.origin = { ...this.origin, changes };
    return this.store((id) => keepChanges(id, changes));
  }

  /** Only for a copy can a failure cost the user any work. */
  private async store(write: (documentId: string) => Promise<void>): Promise<void> {
    if (this.documentId === undefined) return;
    await write(this.documentId).catch((error: unknown) => {
      if (this.origin.kind !== 'memory') return;
      const trouble = `This browser could not keep the sources (${messageOf(error)}).`;
      this.workbench.editor.inform(`${trouble} Download the changed ones before you leave.`);
    });
  }
}
