import { command, withFontsLoaded, type Command, type Editor } from '@armature/core';
import {
  find,
  type Change,
  type ElementRecord,
  type RecordId,
  type Transaction,
} from '@armature/model';
import { roughDiagramsIn } from '../diagrams/rough';
import { showNovelties } from '../diagrams/upkeep';
import { Attic } from '../mirror/attic';
import { Following, type FollowOptions } from '../mirror/following';
import { KnownSource } from '../mirror/known-source';
import {
  FEATURE,
  FILE,
  SOURCE,
  allTypesIn,
  classUrlOf,
  membersOf,
  removalsIn,
  textAt,
  urlOf,
} from '../mirror/marks';
import { shapeOf } from '../mirror/model-shapes';
import { differsInEarnest } from '../mirror/shapes';
import { Edited } from '../pending/edited';
import { pendingEdits, type PendingEdit } from '../pending/pending';
import type { ProjectFacts } from '../service/facts';
import { rootOf } from './tie';

/** The open document's model, and what is known of the source that it follows. */
export class Mirror {
  readonly source = new KnownSource();
  readonly edited: Edited;

  private readonly attic = new Attic();

  constructor(private readonly editor: Editor) {
    this.edited = new Edited(editor.model);
  }

  get pending(): PendingEdit[] {
    return pendingEdits(this.editor.model, this.source, this.edited.ids);
  }

  elementOf(url: string): ElementRecord | undefined {
    const { model } = this.editor;
    const isIt = (element: ElementRecord | undefined): boolean => urlOf(element) === url;
    const type = allTypesIn(model).find((one) => urlOf(one) === classUrlOf(url));
    const near = type ? [type, ...membersOf(model, type.id)] : [];
    // A new feature goes by its element's id.
    return near.find(isIt) ?? this.editedElements.find(isIt) ?? find(model, 'element', url);
  }

  /** Follows an outside change. Without `paths`, all the source is looked at. It must be ready. */
  follow(paths?: Iterable<string>): void {
    const { model } = this.editor;
    const restored = this.attic.isEmpty ? [] : this.write(this.restoring());
    const rough = roughDiagramsIn(model);
    const following = this.following({
      paths: paths && new Set([...paths, ...this.pathsOf(restored)]),
    });
    if (!following) return;
    this.attic.keep(this.write(command('', (tx) => this.carryOut(tx, following))), rough);
    if (following.replaced.length === 0) return;
    this.editor.inform(
      'The source has changed where you had pending edits, which it has replaced.',
      following.replaced,
    );
  }

  /**
   * Takes back the edits that no source could say, and which would else be neither pending nor true.
   * Returns whether it may have changed the model.
   */
  dropUnsayable(pending: readonly PendingEdit[]): boolean {
    const { model } = this.editor;
    // What named a type that is being removed is in limbo until that is settled.
    if (pending.some(({ kind, element }) => kind === 'remove' && element === undefined))
      return false;
    const said = new Set(
      pending.flatMap(({ kind, element }) => (kind === 'remove' ? [] : element)),
    );
    const unsayable = this.editedElements.filter(
      (one) => !said.has(one.id) && this.source.has(urlOf(one) ?? ''),
    );
    const paths = new Set(unsayable.flatMap((one) => this.filesOf(one)));
    const following =
      paths.size > 0 && this.following({ paths, reverted: unsayable.map(({ id }) => id) });
    if (!following) return false;
    const shapes = unsayable.map((one) => shapeOf(model, one));
    this.write(command('', (tx) => this.carryOut(tx, following)));
    const names = unsayable.flatMap(({ id, name = '' }, index) => {
      const [before, now] = [shapes[index], find(model, 'element', id)];
      return before && now && differsInEarnest(before, shapeOf(model, now)) ? name : [];
    });
    if (names.length > 0)
      this.editor.inform('That cannot be said in the source, and has been put back.', names);
    return true;
  }

  /**
   * Makes the model say just what the source does, as one undo step. `urls` are those that features
   * have now, by what they were known as, and `effect` is how that step reaches outside.
   */
  override(
    label: string,
    paths: Iterable<string> = [],
    urls: ReadonlyMap<string, string> = new Map(),
    effect: Partial<Command> = {},
  ): void {
    const following = this.following({
      paths: new Set([...paths, ...this.editedPaths]),
      overrides: true,
    });
    if (!following) return;
    const execute = (tx: Transaction): void => {
      this.retie(tx, urls);
      this.carryOut(tx, following);
    };
    this.editor.domain.execute({ ...effect, label, execute });
  }

  private write(change: Command): readonly Change[] {
    return this.editor.domain.stack.applyOutside(change, { isDerived: true });
  }

  /** The files of the declarations that these changes have touched. */
  pathsOf(changes: readonly Change[]): string[] {
    const records = changes.flatMap(({ before, after }) => [before, after]);
    return [
      ...new Set(
        records.flatMap((record) => (record?.kind === 'element' ? this.filesOf(record) : [])),
      ),
    ];
  }

  absorb(facts: ProjectFacts): Iterable<string> {
    // A file that has been mended may say just what it last did, and must still be looked at.
    const formerlyBroken = this.source.problems.map(({ path }) => path);
    this.source.absorb(facts);
    return [...facts.files.keys(), ...formerlyBroken];
  }

  /** Resolves when the document can be written to, and text measured as it will be drawn. */
  async whenReady(): Promise<void> {
    const { work, notation } = this.editor.domain;
    const styles = [false, true].flatMap((bold) =>
      [false, true].map((italic) => ({ bold, italic })),
    );
    await withFontsLoaded(notation.measurer, () =>
      styles.map((style) => notation.measurer.width('', { family: 'inter', size: 1, ...style })),
    );
    while (work.isBusy) await work.settled();
  }

  private get editedElements(): ElementRecord[] {
    return this.edited.ids.flatMap((id) => find(this.editor.model, 'element', id) ?? []);
  }

  private get editedPaths(): string[] {
    const removed = [...removalsIn(this.editor.model).keys()];
    return [
      ...this.editedElements.flatMap((one) => this.filesOf(one)),
      ...removed.flatMap((url) => this.source.typeAt(url)?.path ?? []),
    ];
  }

  /** The one that it was read from, and the one that has the type that it is in now. For the tie, those of its removals. */
  private filesOf(element: ElementRecord): string[] {
    if (element.type === SOURCE)
      return Object.keys(element.attributes ?? {}).flatMap(
        (url) => this.source.typeAt(url)?.path ?? [],
      );
    const owner = find(this.editor.model, 'element', element.parent);
    const paths = [
      textAt(element, FILE),
      textAt(owner, FILE),
      this.source.typeAt(urlOf(element) ?? '')?.path,
    ];
    return paths.filter((path) => path !== undefined);
  }

  private retie(tx: Transaction, urls: ReadonlyMap<string, string>): void {
    const moves = urls.size > 0 ? [...allTypesIn(tx), ...this.editedElements] : [];
    const found = new Map<RecordId, string | undefined>(
      moves.map((one) => [one.id, urls.get(urlOf(one) ?? one.id)]),
    );
    for (const [id, url] of found)
      if (url !== undefined) tx.set(id, { attributes: { [FEATURE]: url } });
  }

  private restoring(): Command {
    const present = new Set(allTypesIn(this.editor.model).map(urlOf));
    const hasReturned = (url: string): boolean => this.source.has(url) && !present.has(url);
    const { ids } = this.edited;
    return command('', (tx) => this.attic.restore(tx, hasReturned, ids));
  }

  private following(options: Omit<FollowOptions, 'root' | 'edited'>): Following | undefined {
    const root = rootOf(this.editor.model)?.id;
    return root === undefined
      ? undefined
      : new Following(this.source, { ...options, root, edited: this.edited.ids });
  }

  private carryOut(tx: Transaction, following: Following): void {
    for (const stage of following.stages) stage(tx);
    const root = rootOf(tx);
    if (root) showNovelties(this.editor.domain, tx, root, following.novelties);
  }
}
