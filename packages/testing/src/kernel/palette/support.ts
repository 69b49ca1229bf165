import {
  Editor,
  namedExtension,
  paletteProviders,
  type DomainOptions,
  type Extension,
  type PaletteEntry,
  type PaletteItem,
  type PaletteProvider,
  edgeTypes,
  nodeTypes,
  pathFigure,
  type NodeType,
} from '@armature/core';
import { rectPath } from '@armature/geometry';
import { ordersAt } from '@armature/model';

type More = Partial<PaletteEntry>;

export function boxType(id: string, more: Partial<NodeType> = {}): NodeType {
  const figure: NodeType['figure'] = ({ box }) => pathFigure(rectPath(box), { fill: '#ffffff' });
  return { id, name: id, size: { width: 80, height: 40 }, figure, ...more };
}

export function tool(id: string, path = '/', more: More = {}): PaletteEntry {
  return { kind: 'tool', id, label: id, node: 'box', path, ...more };
}

export function drawer(id: string, more: More = {}): PaletteEntry {
  return { kind: 'drawer', id, ...more };
}

export function stack(id: string, path: string, more: More = {}): PaletteEntry {
  return { kind: 'stack', id, path, ...more };
}

export function separator(id: string, path: string): PaletteEntry {
  return { kind: 'separator', id, path };
}

export const boxes: Extension = [
  nodeTypes.of(boxType('box')),
  edgeTypes.of({ id: 'link', name: 'Link' }),
];

/** Each provider is an extension of its own, named by its id. */
export function providing(...providers: PaletteProvider[]): Extension {
  return providers.map((provider) => namedExtension(provider.id, paletteProviders.of(provider)));
}

/** Gives the document a diagram of each type, whose id is that type, and shows the first. */
export function openDiagrams(editor: Editor, ...types: string[]): void {
  const orders = ordersAt([], 0, types.length);
  const records = types.map((type, at) => {
    return { id: type, kind: 'diagram', type, name: type, order: orders[at] ?? '' } as const;
  });
  editor.open({ name: 'Diagrams', data: { records }, warnings: [] });
}

/** An editor with none of the stock shapes. */
export function bareEditor(extensions: Extension, options: Partial<DomainOptions> = {}): Editor {
  return new Editor({ measurer: { width: () => 0 }, ...options, extensions: [boxes, extensions] });
}

export function editorWith(...providers: PaletteProvider[]): Editor {
  return bareEditor(providing(...providers));
}

/** As in `drawer(tool | stack[tool tool])`. */
export function sketchOf(items: readonly PaletteItem[]): string {
  const sketches = items.map((item) => {
    if (item.kind === 'separator') return '|';
    if (item.kind === 'tool') return item.id;
    const inside = sketchOf(item.children);
    return item.kind === 'drawer' ? `${item.id}(${inside})` : `${item.id}[${inside}]`;
  });
  return sketches.join(' ');
}

/** What the providers have contributed. */
export function layoutOf({ palette }: Editor): string {
  return sketchOf(palette.items.slice(palette.standard.length));
}

export function faultOf(extension: string, problem: string): string {
  return `The extension “${extension}” has a fault: ${problem}.`;
}

export function faultsOf({ domain }: Editor): string[] {
  return domain.faults.all.map(({ message }) => message);
}
