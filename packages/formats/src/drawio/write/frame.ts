import type { XmlElement } from '../../xml';
import { Draft } from './draft';
import { claimId } from './ids';

/** The tree of a page's cells: its root, its layers, and what lies on those. */
export class Frame {
  readonly takenIds = new Set<string>();

  /** The kept cells that are no record, by id. */
  private readonly unseen = new Map<string | undefined, Draft>();
  private readonly children = new Map<string | undefined, Draft[]>();
  private rootId: string | undefined;
  private backgroundId: string | undefined;

  constructor(kept: readonly XmlElement[]) {
    for (const element of kept) {
      const draft = new Draft('plain', undefined, element);
      const id = claimId(draft.id ?? 'cell', this.takenIds);
      const { parent } = draft.attributes;
      draft.setId(id);
      if (!this.unseen.has(parent) && this.rootId === undefined) {
        this.rootId = id;
        this.attach(draft, undefined);
      } else {
        // There can be only one root, so any other becomes a layer.
        const holder = this.unseen.has(parent) ? parent : this.rootId;
        if (holder === this.rootId) this.backgroundId ??= id;
        this.attach(draft, holder);
      }
      this.unseen.set(id, draft);
    }
  }

  addLayer(draft: Draft, id: string): void {
    draft.setId(id);
    this.attach(draft, this.root);
  }

  /** With no parent it lies on the page itself, behind all layers. */
  add(draft: Draft, parent: string | undefined): void {
    const { parent: written } = draft.attributes;
    const isStillThere = written !== this.rootId && this.unseen.has(written);
    this.attach(draft, parent ?? (isStillThere ? written : this.background));
  }

  /** Parents come before their children, and siblings from back to front. */
  inTreeOrder(): Draft[] {
    if (!this.children.has(this.root)) this.backgroundId = this.background;
    const within = (parent: string | undefined): Draft[] =>
      (this.children.get(parent) ?? []).flatMap((draft) => [draft, ...within(draft.id)]);
    return within(undefined);
  }

  private get root(): string {
    return (this.rootId ??= this.create('0', undefined));
  }

  private get background(): string {
    return (this.backgroundId ??= this.create('1', this.root));
  }

  private create(wish: string, parent: string | undefined): string {
    const draft = new Draft('plain');
    const id = claimId(wish, this.takenIds);
    draft.set({ id, parent });
    this.children.set(parent, [draft, ...(this.children.get(parent) ?? [])]);
    return id;
  }

  private attach(draft: Draft, parent: string | undefined): void {
    draft.set({ parent });
    const siblings = this.children.get(parent) ?? [];
    siblings.push(draft);
    this.children.set(parent, siblings);
  }
}
