// The palette as it is shown: declarations in their places, and in the user's language.

import type { ViewFactory } from '../elements/view-types';
import type { LazyExtension } from '../extension/lazy';
import type { ToolSpec } from '../tools/gesture';
import type { PaletteIcon } from './declarations';

/** What a tool makes. */
export type ToolSample = ViewFactory;

export interface Caption {
  readonly id: string;
  readonly label: string;
  readonly description?: string | undefined;
  readonly smallIcon?: PaletteIcon | undefined;
  readonly largeIcon?: PaletteIcon | undefined;
}

export interface ToolItem extends Caption {
  readonly kind: 'tool';
  readonly key?: string | undefined;
  /** A tool that selects has none, nor has one that is left to its provider's factory. */
  readonly sample?: ToolSample | undefined;
  /** The same one each time. Nothing if its factory has failed. */
  tool(): ToolSpec | undefined;
}

export interface StackItem extends Caption {
  readonly kind: 'stack';
  readonly children: readonly [ToolItem, ...ToolItem[]];
}

interface SeparatorItem {
  readonly kind: 'separator';
  readonly id: string;
}

export interface DrawerItem extends Caption {
  readonly kind: 'drawer';
  readonly children: readonly PaletteItem[];
  readonly showsLabels?: boolean | undefined;
  /** For an empty drawer that stands in for another: the extension that brings that one. */
  readonly lazy?: LazyExtension | undefined;
}

export type PaletteItem = ToolItem | StackItem | SeparatorItem | DrawerItem;

/** In the order shown, once for each place that a tool has. */
export function toolsIn(items: readonly PaletteItem[]): ToolItem[] {
  return items.flatMap((item) => {
    if (item.kind === 'separator') return [];
    return item.kind === 'tool' ? [item] : toolsIn(item.children);
  });
}

/** Equal for tools that a user could not tell apart, such as two drawers' rectangles. */
export function likenessOf({ id, label, sample }: ToolItem): string {
  return JSON.stringify([label, sample ?? id]);
}

/** Each tool once, and of those that are alike only the first, unless a later one has a key. */
export function distinctTools(items: readonly PaletteItem[]): ToolItem[] {
  const seen = new Set<string>();
  return [...new Set(toolsIn(items))].filter((item) => {
    const likeness = likenessOf(item);
    const isRepeat = seen.has(likeness);
    seen.add(likeness);
    return !isRepeat || item.key !== undefined;
  });
}
