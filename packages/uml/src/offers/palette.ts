import type { PaletteEntry, PaletteProvider } from '@armature/api';
import { ICONS } from '../editing/icons';
import { typeIdOf } from '../model';
import { anchor } from '../notation/notes';
import { OFFERS, type Offers } from './kinds';

/** The drawer that other extensions add their UML tools to. */
const DRAWER = 'uml';

/** Where users call a thing otherwise than the metamodel does. */
export const LABELS: Readonly<Record<string, string | undefined>> = {
  [typeIdOf('Property')]: 'Attribute',
  [typeIdOf('EnumerationLiteral')]: 'Literal',
  [typeIdOf('InstanceSpecification')]: 'Instance',
};

/** A tool has the id of the element type that it makes. */
function entriesFor({ shapes, members, lines }: Offers, isOpen: boolean): PaletteEntry[] {
  const tool =
    (editsLabel: boolean) =>
    (element: string): PaletteEntry => ({
      kind: 'tool',
      id: element,
      element,
      label: LABELS[element],
      path: DRAWER,
      editsLabel,
    });
  return [
    { kind: 'drawer', id: DRAWER, label: 'UML', open: isOpen },
    ...[...shapes, ...members].map(tool(true)),
    { kind: 'separator', id: 'uml.lines', path: DRAWER },
    ...lines.map(tool(false)),
    { kind: 'tool', id: anchor.id, edge: anchor.id, smallIcon: ICONS['Anchor'], path: DRAWER },
  ];
}

/** The UML drawer for one type of diagram. On a freeform one it waits, closed, among the stock ones. */
export function paletteFor(type: string, offers: Offers): PaletteProvider {
  return {
    id: type === 'freeform' ? 'uml' : `uml.${type}`,
    priority: type === 'freeform' ? 'low' : 'medium',
    when: { diagramTypes: [type] },
    entries: entriesFor(offers, type !== 'freeform'),
  };
}

export const PALETTES: readonly PaletteProvider[] = Object.entries(OFFERS).map(([type, offers]) =>
  paletteFor(type, offers),
);
