import type { Draft, Writer } from '@armature/features';
import { addMember, addToFile } from './additions';
import { changeValues } from './changes';
import { Doubts } from './doubts';
import { moveMember } from './moves';
import { meetNeeds, openDeclaration } from './needs';
import { newFileFor } from './new-files';
import { removedWith, removeMembers } from './removal';
import { renameAll, renamesIn } from './renames';
import { blaming, type Request, type RequestTo } from './requests';
import type { WorkingFile } from './working-file';
import { Workspace, type Codebase } from './workspace';
import { writeOut } from './write-out';

/**
 * One commit's changes to source. Renames come first, since every other value is
 * given in the names that hold afterwards. Removals come last, so that what is removed can still
 * be a place to move from or to insert after.
 */
export class Rewrite implements Writer {
  readonly workspace: Workspace;
  readonly doubts: Doubts;
  private readonly requests: Request[] = [];
  /** By the ids of their features. */
  private readonly files = new Map<string, WorkingFile>();
  private unmet: RequestTo<'import'>[] = [];

  constructor(
    codebase: Codebase,
    private readonly draft: Draft,
  ) {
    this.workspace = new Workspace(codebase);
    this.doubts = new Doubts(this.workspace);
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

    this.rename();
    this.each('createFile', ({ id, planned }) => {
      const { path, text, habits } = newFileFor(workspace, planned);
      this.files.set(id, workspace.create(path, text, habits));
    });
    this.each('change', ({ id, values }) => changeValues(workspace, id, values));
    this.placeAll();
    this.importWhere(() => true);
    this.removeAll(this.asked('remove'), this.asked('removeFile'));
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

  /** What is removed cannot be renamed out of the way, so it goes at once if its name is wanted. */
  private rename(): void {
    const { workspace } = this;
    const renames = this.asked('change').flatMap((request) => renamesIn(workspace, request));
    const isInTheWay = ({ id, feature }: Request): boolean =>
      renames.some(({ name }) => name === workspace.lookUp(id)?.member.name.text) &&
      !this.asked('move').some((move) => move.feature.parent === feature);
    this.removeAll(this.asked('remove').filter(isInTheWay), []);
    renameAll(workspace, renames, this.doubts);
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
    if (request.does === 'move') moveMember(workspace, request.id, request.position, this.doubts);
    else if (file) addToFile(workspace, request.addition, file);
    else addMember(workspace, request.addition, request.position);
  }

  private importWhere(isDue: (request: RequestTo<'import'>) => boolean): void {
    const due = this.unmet.filter(isDue);
    this.unmet = this.unmet.filter((request) => !due.includes(request));
    for (const { feature, id, needs } of due)
      blaming(feature, () => meetNeeds(this.workspace, id, needs));
  }

  private removeAll(declarations: readonly Request[], fileRequests: readonly Request[]): void {
    const files = fileRequests.flatMap(({ id }) => this.files.get(id) ?? []);
    const types = files.flatMap((file) => file.declarations()).filter(({ owners }) => !owners[0]);
    this.doubts.noteUsesOf([...declarations, ...types].map(({ id }) => id));
    for (const { feature, id } of declarations) blaming(feature, () => this.remove(id));
    for (const file of files) this.workspace.delete(file);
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
