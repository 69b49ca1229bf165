import { CommitError, violation, type Draft, type Feature, type Writer } from '@armature/features';
import type { Doubt, FeatureValues } from '../service/edits';
import { addMember, addToFile, type Addition, type Position } from './additions';
import { changeValues } from './changes';
import { moveMember } from './moves';
import { meetNeeds, openDeclaration, type Wanted } from './needs';
import { newFileFor, type PlannedFile } from './new-files';
import { removedWith, removeMembers } from './removal';
import { renameAll } from './renames';
import { Refusal } from './text-edits';
import type { WorkingFile } from './working-file';
import { Workspace, type Codebase } from './workspace';
import { writeOut } from './write-out';

/** What one feature wants of a commit. Its `id` is its URL, or the key of a new one. */
export type Request = { readonly feature: Feature; readonly id: string } & (
  | { readonly does: 'change'; readonly values: FeatureValues }
  | { readonly does: 'add'; readonly addition: Addition; readonly position: Position }
  | { readonly does: 'move'; readonly position: Position }
  | { readonly does: 'import'; readonly needs: readonly Wanted[] }
  | { readonly does: 'remove' }
  | { readonly does: 'createFile'; readonly planned: PlannedFile }
  | { readonly does: 'removeFile' }
);

export type RequestTo<Kind extends Request['does']> = Extract<Request, { does: Kind }>;

/** Runs some work, and gives a refusal of it to a feature. */
export function blaming<Result>(feature: Feature | undefined, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof Refusal ? new CommitError([violation(error.message, feature)]) : error;
  }
}

/**
 * One commit's changes to source. Renames come first, and all at once, since every other value is
 * given in the names that hold afterwards. Removals come last, so that what is removed can still
 * be a place to move from or to insert after.
 */
export class Rewrite implements Writer {
  readonly workspace: Workspace;
  doubts: readonly Doubt[] = [];
  private readonly requests: Request[] = [];
  /** By the ids of their features. */
  private readonly files = new Map<string, WorkingFile>();
  private unmet: RequestTo<'import'>[] = [];

  constructor(
    codebase: Codebase,
    private readonly draft: Draft,
  ) {
    this.workspace = new Workspace(codebase);
  }

  /** Makes a file known by its feature's id, and its declarations by theirs. */
  open(id: string, path: string): void {
    this.files.set(id, this.workspace.open(path));
  }

  ask(request: Request): void {
    this.requests.push(request);
  }

  finish(): void {
    const { workspace } = this;
    this.unmet = this.asked('import');
    for (const { type } of this.unmet.flatMap(({ needs }) => needs))
      openDeclaration(workspace, type);

    this.doubts = blaming(undefined, () => renameAll(workspace, this.requests, this.files));
    this.each('createFile', ({ id, planned }) => {
      const { path, text, habits } = newFileFor(workspace, planned);
      this.files.set(id, workspace.create(path, text, habits));
    });
    this.each('change', ({ id, values }) => changeValues(workspace, id, values));
    this.placeAll();
    this.importWhere(() => true);
    this.each('remove', ({ id }) => this.remove(id));
    this.each('removeFile', ({ id }) => {
      const file = this.files.get(id);
      if (file) workspace.delete(file);
    });
    blaming(undefined, () => writeOut(workspace, this.draft));
  }

  private asked<Kind extends Request['does']>(kind: Kind): RequestTo<Kind>[] {
    return this.requests.filter((request): request is RequestTo<Kind> => request.does === kind);
  }

  private each<Kind extends Request['does']>(
    kind: Kind,
    work: (request: RequestTo<Kind>) => void,
  ): void {
    for (const request of this.asked(kind)) blaming(request.feature, () => work(request));
  }

  /** Each waits for its owner and for the sibling that it follows. */
  private placeAll(): void {
    let waiting = this.requests.filter(
      (request) => request.does === 'add' || request.does === 'move',
    );
    const isPlaced = (id: string | undefined): boolean => !waiting.some((other) => other.id === id);
    for (;;) {
      // A new constructor is written by what its class extends, which may need an import.
      this.importWhere(
        ({ id, needs }) => isPlaced(id) && needs.every(({ type }) => isPlaced(type)),
      );
      const housed = waiting.filter(({ position }) => isPlaced(position.owner));
      const ready = housed.filter(({ position }) => isPlaced(position.after));
      const next =
        ready.find(({ feature }) => feature.type === 'class') ??
        ready[0] ??
        housed[0] ??
        waiting[0];
      if (!next) return;
      blaming(next.feature, () => this.place(next));
      waiting = waiting.filter((other) => other !== next);
    }
  }

  private place(request: RequestTo<'add' | 'move'>): void {
    const { workspace } = this;
    const file = this.files.get(request.position.owner);
    if (request.does === 'move') moveMember(workspace, request.id, request.position);
    else if (file) addToFile(workspace, request.addition, file);
    else addMember(workspace, request.addition, request.position);
  }

  private importWhere(isDue: (request: RequestTo<'import'>) => boolean): void {
    const due = this.unmet.filter(isDue);
    this.unmet = this.unmet.filter((request) => !due.includes(request));
    for (const { feature, id, needs } of due)
      blaming(feature, () => meetNeeds(this.workspace, id, needs));
  }

  private remove(id: string): void {
    const { workspace } = this;
    // It may have gone with its constructor, or with the implementation of its overloads.
    const found = workspace.lookUp(id);
    if (!found) return;
    workspace.change(id, undefined, (site) => removeMembers(site, removedWith(site)));

    const isSpent =
      found.owners.length === 0 &&
      workspace.read(found.file, ({ root }) =>
        root.parts.every(({ type }) => /^(?:package_declaration|import_\w+)$/.test(type)),
      );
    if (isSpent) workspace.delete(found.file);
  }
}
