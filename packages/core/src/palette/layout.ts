import type { Faults } from '../extension/faults';
import type { Condition } from '../extension/providers';
import type { PaletteEntry, PaletteProvider, PaletteReference } from './declarations';

/** A provider's wish that a drawer should start open, always or under a condition. */
export interface Opening {
  readonly provider: PaletteProvider;
  readonly when?: Condition | undefined;
}

/** A contributed entry. References can put the same one in several containers. */
export interface Placed {
  readonly entry: PaletteEntry;
  readonly provider: PaletteProvider;
  /** Later contributions have higher numbers. */
  readonly serial: number;
  readonly children: Placed[];
  readonly openings: Opening[];
}

type Kind = PaletteEntry['kind'];

interface Container {
  readonly kind: Kind | 'palette';
  readonly children: Placed[];
}

interface Found {
  readonly placed: Placed;
  readonly container: Container;
}

const MAY_HOLD: Readonly<Record<Container['kind'], readonly Kind[]>> = {
  palette: ['drawer', 'stack', 'tool', 'separator'],
  drawer: ['stack', 'tool', 'separator'],
  stack: ['tool'],
  tool: [],
  separator: [],
};

function stepsOf(path: string): string[] {
  return path.split('/').filter((step) => step !== '');
}

function asContainer({ entry, children }: Placed): Container {
  return { kind: entry.kind, children };
}

function findIn(container: Container, [id, ...rest]: readonly string[]): Found | undefined {
  const placed = container.children.find(({ entry }) => entry.id === id);
  if (!placed) return undefined;
  return rest.length === 0 ? { placed, container } : findIn(asContainer(placed), rest);
}

function holdsId(list: readonly Placed[], id: string): boolean {
  return list.some(({ entry, children }) => entry.id === id || holdsId(children, id));
}

/** The entry before which a newcomer goes, if its path names this tool or separator. */
function successorOf({ placed, container }: Found): Placed | undefined {
  const later = container.children.slice(container.children.indexOf(placed) + 1);
  return placed.entry.kind === 'tool'
    ? later[0]
    : later.find(({ entry }) => entry.kind === 'separator');
}

/** Puts the providers' entries in their places. What cannot be placed is reported and skipped. */
export class PaletteLayout {
  private readonly root: Container = { kind: 'palette', children: [] };
  private readonly predefined: Container = { kind: 'palette', children: [] };
  private count = 0;

  constructor(
    private readonly faults: Faults,
    private readonly reservedIds: readonly string[],
  ) {}

  get shown(): readonly Placed[] {
    return this.root.children;
  }

  contribute(provider: PaletteProvider): void {
    const report = (id: string, problem: string | undefined): void => {
      if (problem) this.faults.report(provider, `the palette entry “${id}” ${problem}`);
    };
    for (const entry of provider.entries ?? []) report(entry.id, this.add(entry, provider));
    for (const reference of provider.references ?? []) {
      report(reference.entry, this.follow(reference, provider));
    }
  }

  /** Returns what is wrong with the entry, if anything is. So do `follow` and `place`. */
  private add(entry: PaletteEntry, provider: PaletteProvider): string | undefined {
    const { kind, id, open, path = '/' } = entry;
    if (!MAY_HOLD.palette.includes(kind)) return `is of the unknown kind “${kind}”`;
    if (!id || id.includes('/')) return 'needs an id that is not empty and has no “/”';
    const texts = [entry.label, entry.description, entry.key];
    if (texts.some((text) => text !== undefined && typeof text !== 'string')) {
      return 'has a label, a description or a key that is not text';
    }
    if (this.isTaken(id)) return 'has an id that is already used';

    const openings = open ? [{ provider, when: open === true ? undefined : open }] : [];
    const placed = { entry, provider, serial: this.count++, children: [], openings };
    if (!entry.defineOnly) return this.place(placed, path);
    this.predefined.children.push(placed);
    return undefined;
  }

  private follow(reference: PaletteReference, provider: PaletteProvider): string | undefined {
    const found = this.find(reference.entry);
    if (reference.remove) {
      // A definition stays, for a later provider to adopt.
      const siblings = found?.container === this.predefined ? undefined : found?.container.children;
      if (found) siblings?.splice(siblings.indexOf(found.placed), 1);
      return undefined;
    }
    if (!found) return 'is referred to, but has not been contributed';
    if (reference.open) found.placed.openings.push({ provider });
    const path = reference.path ?? (reference.open ? undefined : '/');
    return path === undefined ? undefined : this.place(found.placed, path);
  }

  private place(placed: Placed, path: string): string | undefined {
    const found = this.find(path);
    if (!found && stepsOf(path).length > 0) return `has the path “${path}”, which leads nowhere`;

    const isBeside = found !== undefined && MAY_HOLD[found.placed.entry.kind].length === 0;
    const named = found ? asContainer(found.placed) : this.root;
    const { kind, children } = isBeside ? found.container : named;
    if (!MAY_HOLD[kind].includes(placed.entry.kind)) {
      return `is a ${placed.entry.kind}, which cannot go in the ${kind} at “${path}”`;
    }
    // Several providers may adopt one drawer.
    if (children.includes(placed)) return undefined;
    const successor = isBeside ? successorOf(found) : undefined;
    children.splice(successor ? children.indexOf(successor) : children.length, 0, placed);
    return undefined;
  }

  private find(path: string): Found | undefined {
    const steps = stepsOf(path);
    return findIn(this.root, steps) ?? findIn(this.predefined, steps);
  }

  private isTaken(id: string): boolean {
    return (
      this.reservedIds.includes(id) ||
      holdsId(this.root.children, id) ||
      holdsId(this.predefined.children, id)
    );
  }
}
