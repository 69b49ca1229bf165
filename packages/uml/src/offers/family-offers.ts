// The palette and the assistant of a type of diagram, from one table of what it offers.

import {
  assistantProviders,
  paletteProviders,
  type AssistantOffer,
  type AssistantProvider,
  type ElementRecord,
  type Extension,
  type PaletteEntry,
  type PaletteIcon,
} from '@armature/api';
import { METACLASSES, isA, typeIdOf } from '../model';
import { isNote } from '../notation/notes';
import { LISTS } from '../notation/rows';
import { NOTES } from './kinds';
import { paletteFor } from './palette';

/** An element type's name without `uml.`, alone or with what users call it on this diagram. */
export type Thing =
  string | { readonly type: string; readonly label: string; readonly icon?: PaletteIcon };

export interface LineOffer {
  readonly line: Thing;
  /** What it can lead from and to, the likeliest first. They are offered as its far ends. */
  readonly source: readonly Thing[];
  readonly target: readonly Thing[];
}

export interface DiagramOffers {
  readonly shapes: readonly Thing[];
  readonly lines: readonly LineOffer[];
  /** What can be made in a shape. The first metaclass that it conforms to counts. */
  readonly contents: readonly (readonly [metaclass: string, contents: readonly Thing[]])[];
}

const nameOf = (thing: Thing): string => (typeof thing === 'string' ? thing : thing.type);
const idOf = (thing: Thing): string => typeIdOf(nameOf(thing));

function offerOf(thing: Thing): AssistantOffer {
  return typeof thing === 'string' ? idOf(thing) : { element: idOf(thing), label: thing.label };
}

function assistantFor(diagram: string, { lines, contents }: DiagramOffers): AssistantProvider {
  const farThings = (relationship: string, end: 'source' | 'target'): readonly Thing[] =>
    lines.find(({ line }) => idOf(line) === relationship)?.[
      end === 'source' ? 'target' : 'source'
    ] ?? [];
  return {
    id: `uml.${diagram}`,
    when: { elementTypes: [typeIdOf('Element')], diagramTypes: [diagram] },
    popupTypes: ({ element }) =>
      contents.find(([metaclass]) => isA(element, metaclass))?.[1].map(offerOf) ?? [],
    relationships({ element, other, view, model }) {
      const list = model.get(view.parent)?.type;
      const isRow =
        isA(element, 'ExtensionPoint') || Object.values(LISTS).some(({ id }) => id === list);
      return isRow || isNote(element) || isNote(other?.element)
        ? []
        : lines.map(({ line }) => offerOf(line));
    },
    farEnds: ({ relationship, end }) => farThings(relationship, end).map(offerOf),
    existing({ relationship, end, model }): ElementRecord[] {
      const wanted = farThings(relationship, end).map(nameOf);
      return [...METACLASSES.values()]
        .filter((one) => wanted.some((name) => one.conformsTo(name)))
        .flatMap(({ name }) => model.elementsOfType(typeIdOf(name)))
        .filter(({ name }) => name);
    },
    relatedBy: () => lines.map(({ line }) => idOf(line)),
  };
}

export function offersOn(diagram: string, offers: DiagramOffers): Extension {
  const things = [...offers.shapes, ...offers.lines.map(({ line }) => line)];
  const relabelled = (entry: PaletteEntry): PaletteEntry => {
    const thing = things.find((one) => idOf(one) === entry.id);
    if (typeof thing !== 'object') return entry;
    return { ...entry, label: thing.label, ...(thing.icon && { smallIcon: thing.icon }) };
  };
  const palette = paletteFor(diagram, {
    shapes: [...offers.shapes.map(idOf), ...NOTES],
    members: [],
    lines: offers.lines.map(({ line }) => idOf(line)),
  });
  return [
    paletteProviders.of({ ...palette, entries: palette.entries?.map(relabelled) }),
    assistantProviders.of(assistantFor(diagram, offers)),
  ];
}
