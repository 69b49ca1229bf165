import { Emitter } from '@armature/model';
import type { Action } from '../editor/actions';
import type { Editor } from '../editor/editor';
import { isSameList } from '../extension/configuration';
import { loadExtension } from '../extension/lazy';
import { hasWords, wordsOf } from '../finding/words';
import type { ToolSpec } from '../tools/gesture';
import { paletteProviders, type PaletteProvider } from './declarations';
import {
  distinctTools,
  toolsIn,
  type DrawerItem,
  type PaletteItem,
  type StackItem,
  type ToolItem,
} from './items';
import { PaletteLayout, type Opening, type Placed } from './layout';
import { resolveItems } from './resolving';
import { standardItems } from './standard-tools';

/** In characters. A shorter search would match nearly any drawer. */
const SHORTEST_LOADING_QUERY = 3;

/** The drawers of such providers are the general ones, which make way for a language's own. */
function isBackground({ priority }: PaletteProvider): boolean {
  return priority === 'low' || priority === 'lowest';
}

/** The tools that an editor's providers offer for the open diagram, and the state of their drawers. */
export class Palette {
  /** Fires when the items change, a drawer opens or closes, or another tool is active. */
  readonly changed = new Emitter();
  /** The selection tool and the marquee stack. */
  readonly standard: readonly PaletteItem[];

  /** The standard items, and then the providers' in the order that their paths give. */
  items: readonly PaletteItem[] = [];
  /** The providers' tools. Those that are alike count once. */
  tools: readonly ToolItem[] = [];
  /** For each of `tools`, the action `tool.<id>` that chooses it. */
  actions: readonly Action[] = [];
  /** The item whose tool is the editor's at present. */
  active: ToolItem | undefined;

  /** An element's tool makes the view that stands for it on this type of diagram. */
  private diagramType: string | undefined;
  private providers: readonly PaletteProvider[] | undefined;
  private languages: readonly string[] = [];
  private placed: readonly Placed[] = [];
  /** By a drawer's id, the wishes to open it that hold for the open diagram. */
  private openings = new Map<string, readonly Opening[]>();
  /** The drawers that were open when the providers last changed, on this diagram. */
  private keptOpen = new Set<string>();
  private readonly toggled = new Map<string, boolean>();
  /** Ids of tools, the last used first. */
  private recent: readonly string[] = [];
  private readonly idsOfTools = new WeakMap<ToolSpec, string>();
  private readonly failed = new WeakSet<ToolItem>();

  constructor(private readonly editor: Editor) {
    const { domain, canvas } = editor;
    this.items = this.standard = standardItems(domain);
    toolsIn(this.standard).forEach((item) => this.toolOf(item));
    this.active = this.find('select');

    domain.toolChanged.subscribe(() => this.followTool());
    domain.providers.changed.subscribe((service) => {
      if (service === paletteProviders) this.refresh(this.openDrawers);
    });
    domain.config.changed.subscribe(() => {
      // Even the same entries may name types that have changed.
      this.providers = undefined;
      this.refresh(this.openDrawers);
    });
    canvas.contentsChanged.subscribe(() => {
      if (canvas.contents) this.refresh([]);
    });
  }

  /** The drawers that a language wants open for this diagram. */
  get leading(): PaletteItem[] {
    return this.items.filter(({ id }) =>
      this.openings.get(id)?.some(({ provider }) => !isBackground(provider)),
    );
  }

  /** `items` as they are laid out, with the leading drawers before the others. */
  get arranged(): PaletteItem[] {
    return [...new Set([...this.standard, ...this.leading, ...this.items])];
  }

  /** Any tool that is offered, even in a stack or a closed drawer. */
  find(id: string): ToolItem | undefined {
    return toolsIn(this.items).find((item) => item.id === id);
  }

  /** Makes an item's tool the editor's, and returns it. Nothing if its factory fails. */
  choose(item: ToolItem): ToolSpec | undefined {
    const { domain } = this.editor;
    const tool = this.toolOf(item);
    if (tool) domain.setTool(tool);
    // The first failure has just been reported as a fault.
    else if (this.failed.has(item)) domain.announceRefusal(`“${item.label}” is not available.`);
    else this.failed.add(item);
    return tool;
  }

  /** An item's tool, by which the palette will know the item once that tool is the editor's. */
  toolOf(item: ToolItem): ToolSpec | undefined {
    const tool = item.tool();
    if (tool) this.idsOfTools.set(tool, item.id);
    return tool;
  }

  isActive({ id }: ToolItem): boolean {
    return this.idsOfTools.get(this.editor.domain.tool.spec) === id;
  }

  isOpen(drawerId: string): boolean {
    const isWanted = (this.openings.get(drawerId)?.length ?? 0) > 0;
    return this.toggled.get(drawerId) ?? (isWanted || this.keptOpen.has(drawerId));
  }

  setOpen(drawerId: string, isOpen: boolean): void {
    if (isOpen === this.isOpen(drawerId)) return;
    this.toggled.set(drawerId, isOpen);
    this.changed.emit();
    if (isOpen) void this.loadDrawers(({ id }) => id === drawerId);
  }

  /** Loads the drawers that are not here yet, and whose label or description has the query's words. */
  loadMatching(query: string): Promise<void> {
    const words = wordsOf(query);
    return this.loadDrawers(
      ({ label, description = '' }) =>
        words.join('').length >= SHORTEST_LOADING_QUERY &&
        hasWords(`${label} ${description}`, words),
    );
  }

  /** The member that was last used, or else the first. */
  topOf({ children }: StackItem): ToolItem {
    const used = this.recent.flatMap((id) => children.find((child) => child.id === id) ?? []);
    return used[0] ?? children[0];
  }

  /** Language tags, the most wanted first. */
  setLanguages(languages: readonly string[]): void {
    if (isSameList(languages, this.languages)) return;
    this.languages = [...languages];
    this.resolve();
    this.changed.emit();
  }

  private get openDrawers(): string[] {
    return [...this.openings.keys()].filter((id) => this.isOpen(id));
  }

  private async loadDrawers(isWanted: (drawer: DrawerItem) => boolean): Promise<void> {
    const { domain } = this.editor;
    const loads = this.items.map(async (item) => {
      if (item.kind !== 'drawer' || !item.lazy || !isWanted(item)) return;
      await loadExtension(domain.config, item.lazy).catch((error: unknown) => {
        this.setOpen(item.id, false);
        domain.report(error);
      });
    });
    await Promise.all(loads);
  }

  private refresh(keptOpen: readonly string[]): void {
    const { domain } = this.editor;
    const context = this.editor.contextOf();
    const providers = domain.providers.ask(paletteProviders, 'reverse', context, (one) => one);
    const isOtherDiagram = this.diagramType !== context.diagram?.type;
    this.diagramType = context.diagram?.type;
    if (!this.providers || !isSameList(providers, this.providers)) this.rebuild(providers);
    else if (isOtherDiagram) this.resolve();

    const holds = ({ provider, when }: Opening): boolean =>
      domain.faults.guard(provider, 'the condition for opening a drawer', () =>
        domain.providers.holds(when, context),
      ) ?? false;
    const drawers = this.placed.filter(({ entry }) => entry.kind === 'drawer');
    this.openings = new Map(drawers.map((one) => [one.entry.id, one.openings.filter(holds)]));
    this.keptOpen = new Set(keptOpen);
    this.changed.emit();
  }

  private rebuild(providers: readonly PaletteProvider[]): void {
    const { faults } = this.editor.domain;
    const reservedIds = [...this.standard, ...toolsIn(this.standard)].map(({ id }) => id);
    const layout = new PaletteLayout(faults, reservedIds);
    for (const provider of providers) {
      faults.guard(provider, `the provider “${provider.id}”`, () => layout.contribute(provider));
    }
    this.providers = providers;
    this.placed = layout.shown;
    this.resolve();
  }

  private resolve(): void {
    const { domain } = this.editor;
    const contributed = resolveItems(domain, this.placed, this.languages, this.diagramType);
    this.items = [...this.standard, ...contributed];
    this.tools = distinctTools(contributed);
    this.actions = this.tools.map((item) => ({
      id: `tool.${item.id}`,
      label: item.label,
      keys: item.key === undefined ? [] : [item.key],
      run: () => void this.choose(item),
    }));

    const successor = this.active && this.find(this.active.id);
    if (successor !== this.active) domain.setTool(successor && this.toolOf(successor));
  }

  private followTool(): void {
    const { spec } = this.editor.domain.tool;
    if (this.active?.tool() === spec) return;
    const id = this.idsOfTools.get(spec);
    const active = id === undefined ? undefined : this.find(id);
    if (active === this.active) return;
    this.active = active;
    if (active) this.recent = [active.id, ...this.recent.filter((other) => other !== active.id)];
    this.changed.emit();
  }
}
