import { command, withFontsLoaded, type Command, type Editor } from '@armature/core';
import {
  find,
  type Change,
  type ElementRecord,
  type RecordId,
  type Transaction,
} from '@armature/model';
import { chooseRows, showNovelties } from '../diagrams/upkeep';
import { Following } from '../mirror/following';
import { KnownSource } from '../mirror/known-source';
import {
  FEATURE,
  FILE,
  allTypesIn,
  classUrlOf,
  membersOf,
  removalsIn,
  textAt,
  urlOf,
} from '../mirror/marks';
import { Edited } from '../pending/edited';
import { pendingEdits, type PendingEdit } from '../pending/pending';
import type { ProjectFacts } from '../service/facts';
import { rootOf } from './tie';

/** A command that brings the model up to date, and one to run when its follow-ups have. */
interface Update {
  readonly first: Command;
  readonly second: Command;
  readonly replaced: readonly string[];
}

/** The open document's model, and what is known of the source that it follows. */
export class Mirror {
  readonly source = new KnownSource();
  readonly edited: Edited;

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
    const { domain } = this.editor;
    const update = this.updateFor('', paths && new Set(paths), false);
    if (!update) return;
    domain.stack.applyOutside(update.first);
    domain.stack.applyOutside(update.second);
    if (update.replaced.length === 0) return;
    this.editor.inform(
      'The source has changed where you had pending edits, which it has replaced.',
      update.replaced,
    );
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
    const update = this.updateFor(label, new Set([...paths, ...this.editedPaths]), true);
    if (!update) return;
    const { domain } = this.editor;
    const step: Command = {
      ...effect,
      label,
      execute: (tx) => {
        this.retie(tx, urls);
        update.first.execute(tx);
      },
    };
    const outcome = domain.execute(step);
    if (outcome.status === 'done') domain.execute(update.second, { completes: step });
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

  /** The one that it was read from, and the one that has the type that it is in now. */
  private filesOf(element: ElementRecord): string[] {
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

  private updateFor(
    label: string,
    paths: ReadonlySet<string> | undefined,
    overrides: boolean,
  ): Update | undefined {
    const { domain, model } = this.editor;
    const root = rootOf(model);
    if (!root) return undefined;
    const following = new Following(this.source, {
      root: root.id,
      paths,
      edited: this.edited.ids,
      overrides,
    });
    let fields: RecordId[] = [];
    const first = command(label, (tx) => {
      for (const stage of following.stages) stage(tx);
      fields = showNovelties(domain, tx, root, following.novelties);
    });
    return {
      first,
      second: command(label, (tx) => chooseRows(tx, fields)),
      replaced: following.replaced,
    };
  }
}
