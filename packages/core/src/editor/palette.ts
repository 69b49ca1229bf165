import { Facet, type Extension } from '../extension/facet';
import type { EdgeFactory, NodeFactory } from '../parts/requests';
import { connectionTool } from '../tools/connection-tool';
import { creationTool, type CreationOptions } from '../tools/creation-tool';
import type { ToolSpec } from '../tools/gesture';
import { actions } from './actions';

export interface PaletteEntry {
  readonly id: string;
  readonly label: string;
  readonly drawer: string;
  readonly key?: string | undefined;
  /** What the entry makes. The palette draws its icon from this. */
  readonly sample:
    ({ readonly kind: 'node' } & NodeFactory) | ({ readonly kind: 'edge' } & EdgeFactory);
  readonly tool: ToolSpec;
}

export const paletteEntries = new Facet<PaletteEntry>('palette');

type Listing = Pick<PaletteEntry, 'id' | 'label' | 'drawer' | 'key'>;

/** An entry, and the action by which its key chooses it. */
function offer(entry: PaletteEntry): Extension {
  const { id, label, key, tool } = entry;
  const keys = key === undefined ? [] : [key];
  return [
    paletteEntries.of(entry),
    actions.of({ id: `tool.${id}`, label, keys, run: ({ domain }) => domain.setTool(tool) }),
  ];
}

export function nodeEntry(
  listing: Listing,
  factory: NodeFactory,
  options?: CreationOptions,
): Extension {
  return offer({
    ...listing,
    sample: { kind: 'node', ...factory },
    tool: creationTool(factory, options),
  });
}

export function edgeEntry(listing: Listing, factory: EdgeFactory): Extension {
  return offer({ ...listing, sample: { kind: 'edge', ...factory }, tool: connectionTool(factory) });
}
