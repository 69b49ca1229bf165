import type { NodeType, PaletteEntry } from '@armature/api';

export interface Offer extends Partial<PaletteEntry> {
  /** The label that a new node starts with. */
  readonly text?: string;
  /** Set for a shape that sees to its own size. */
  readonly isFrame?: boolean;
}

/** A shape that is drawn by hand grows with its label, if that lies in its body. */
export function shapeTool(type: NodeType, offer: Offer = {}): PaletteEntry {
  const { text, isFrame = type.isContainer, ...entry } = offer;
  const grows = !isFrame && (type.style?.labelPlacement ?? 'inside') === 'inside';
  const node = { type: type.id, label: text, ...(grows && { style: { grow: true } }) };
  return { kind: 'tool', id: type.id, node, ...entry };
}

export function under(path: string, entries: readonly PaletteEntry[]): PaletteEntry[] {
  return entries.map((entry) => ({ ...entry, path }));
}
