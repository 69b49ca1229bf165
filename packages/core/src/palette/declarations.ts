// What an extension says about the palette. All of this is public.

import type { RouterName, Style } from '@armature/model';
import { Facet } from '../extension/facet';
import type { Condition, Provider } from '../extension/providers';

/** The name of one of the workbench's icons, or SVG path data to stroke on a grid of 24 by 24. */
export type PaletteIcon = string | { readonly path: string };

/** What a tool makes. Give one of `node`, `edge` and `element`. */
export interface PaletteCreation {
  /** The id of a node type, alone or with the fields that a new node starts with. */
  readonly node?:
    | string
    | {
        readonly type: string;
        readonly label?: string | undefined;
        readonly style?: Style;
        readonly width?: number;
        readonly height?: number;
      };
  /** The id of an edge type, alone or with the fields that a new edge starts with. */
  readonly edge?:
    | string
    | {
        readonly type: string;
        readonly label?: string | undefined;
        readonly style?: Style;
        readonly router?: RouterName;
      };
  /** The id of an element type. The tool makes such an element, and the view that shows it. */
  readonly element?: string;
  /** Opens a new node's label for typing. */
  readonly editsLabel?: boolean;
}

export interface PaletteEntry extends PaletteCreation {
  /** A drawer opens and closes. A stack takes one place, and shows its last used tool. */
  readonly kind: 'tool' | 'drawer' | 'stack' | 'separator';
  /** No two entries of a palette may have the same. */
  readonly id: string;
  /** By default a tool has the name of the type that it makes, and anything else its id. */
  readonly label?: string;
  readonly description?: string;
  /** For menus and lists. Each icon stands in for the other, and a sample figure for both. */
  readonly smallIcon?: PaletteIcon;
  /** For the button in a drawer. */
  readonly largeIcon?: PaletteIcon;
  /**
   * Ids joined by `/`, the root by default. The entry goes at the end of a drawer or stack, at the
   * end of a separator's group, or right after a tool.
   */
  readonly path?: string;
  /** Keeps the entry, and all that is added under it, hidden until a reference gives it a place. */
  readonly defineOnly?: boolean;
  /** Whether a drawer starts open, or the condition under which it does. */
  readonly open?: boolean | Condition;
  /** Makes a drawer list its tools by their labels, where their icons would not tell them apart. */
  readonly showsLabels?: boolean;
  /** The key that chooses a tool, such as `P` or `Shift+P`. */
  readonly key?: string | undefined;
}

/** Places, opens or removes an entry that has been contributed already. */
export interface PaletteReference {
  /** The entry's id, after those of its containers: `drawer` or `drawer/tool`. */
  readonly entry: string;
  /** Where to show it, as in an entry's `path`. One that has `open` and no path places nothing. */
  readonly path?: string;
  /** Makes a drawer start open. */
  readonly open?: boolean;
  /** Takes it out, with its children. */
  readonly remove?: boolean;
}

/** Providers contribute from the lowest priority up, so a higher one can add to a lower's drawer. */
export interface PaletteProvider extends Provider {
  readonly entries?: readonly PaletteEntry[];
  /** Handled after the entries. */
  readonly references?: readonly PaletteReference[];
  /** Texts by language tag, or `default`, and then by key. Labels and descriptions may be keys. */
  readonly messages?: Readonly<Record<string, Readonly<Record<string, string>>>>;
  /** Says what a tool makes, if its entry does not. It is asked when the tool is first chosen. */
  factory?(entryId: string): PaletteCreation | undefined;
}

export const paletteProviders = new Facet<PaletteProvider>('palette providers');
