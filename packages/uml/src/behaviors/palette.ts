import type { AssistantOffer, PaletteEntry, PaletteProvider } from '@armature/api';
import { ICONS } from '../editing/icons';
import { NOTES } from '../offers/kinds';
import { paletteFor } from '../offers/palette';

/** Something that a palette and an assistant can both offer. */
export interface Offer {
  readonly element?: string;
  readonly node?: string;
  readonly label: string;
  /** The name of its icon, where its element type has none. */
  readonly icon?: string;
  /** Whether users type its text at once. */
  readonly editsLabel: boolean;
}

export const typed = (element: string, label: string): Offer => ({
  element,
  label,
  editsLabel: true,
});
export const bare = (element: string, label: string): Offer => ({
  element,
  label,
  editsLabel: false,
});

export function offered(offers: readonly Offer[]): AssistantOffer[] {
  return offers.map(({ element, node, label, editsLabel }) => ({
    element,
    node,
    label,
    editsLabel,
  }));
}

/** The UML drawer: the commonest shapes and the lines, so that both are in sight, and then the rest. */
export function behaviorPalette(
  diagram: string,
  groups: readonly (readonly Offer[])[],
  lines: readonly string[],
): PaletteProvider {
  const provider = paletteFor(diagram, { shapes: NOTES, members: [], lines });
  const [drawer, ...rest] = provider.entries ?? [];
  const path = drawer?.id ?? '';
  const isLine = ({ id }: PaletteEntry): boolean => lines.includes(id);
  const isNote = (entry: PaletteEntry): boolean => entry.kind === 'tool' && !isLine(entry);
  const tools = groups.flatMap((offers, index): PaletteEntry[] => [
    ...offers.map(({ icon = '', ...offer }): PaletteEntry => {
      const id = offer.element ?? offer.node ?? '';
      return { kind: 'tool', id, path, smallIcon: ICONS[icon], ...offer };
    }),
    ...(index === 0 ? rest.filter(isLine) : []),
    { kind: 'separator', id: `uml.group${index}`, path },
  ]);
  return { ...provider, entries: [...(drawer ? [drawer] : []), ...tools, ...rest.filter(isNote)] };
}
