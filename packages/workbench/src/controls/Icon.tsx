import { Facet, type Editor, type PaletteIcon } from '@armature/core';
import {
  AlignCenterHorizontal,
  AlignCenterVertical,
  AlignEndHorizontal,
  AlignEndVertical,
  AlignStartHorizontal,
  AlignStartVertical,
  ArrowDown,
  ArrowUp,
  Download,
  FilePlus,
  Files,
  FolderInput,
  FolderOpen,
  History,
  Image,
  ImageDown,
  Library,
  ListTree,
  MousePointer2,
  MoveHorizontal,
  MoveVertical,
  PanelLeft,
  PanelRight,
  Pencil,
  Plus,
  Redo2,
  Save,
  Shapes,
  SplinePointer,
  SquareDashed,
  SquareDashedMousePointer,
  SunMoon,
  Trash2,
  Undo2,
  type LucideIcon,
} from 'lucide-react';
import { createElement, type ReactElement } from 'react';
import { useWorkbench } from '../context';

type IconSet = Readonly<Record<string, LucideIcon>>;

/** More icons for actions to name. */
export const actionIcons = new Facet<IconSet>('action icons');

const STOCK_ICONS: IconSet = {
  'align-left': AlignStartVertical,
  'align-center': AlignCenterVertical,
  'align-right': AlignEndVertical,
  'align-top': AlignStartHorizontal,
  'align-middle': AlignCenterHorizontal,
  'align-bottom': AlignEndHorizontal,
  diagrams: Files,
  download: Download,
  'file-plus': FilePlus,
  'folder-open': FolderOpen,
  history: History,
  image: Image,
  'image-down': ImageDown,
  library: Library,
  marquee: SquareDashedMousePointer,
  'marquee-connections': SplinePointer,
  'marquee-nodes': SquareDashed,
  'match-width': MoveHorizontal,
  'match-height': MoveVertical,
  model: ListTree,
  'move-to': FolderInput,
  'panel-left': PanelLeft,
  'panel-right': PanelRight,
  pencil: Pencil,
  plus: Plus,
  pointer: MousePointer2,
  redo: Redo2,
  'row-down': ArrowDown,
  'row-up': ArrowUp,
  save: Save,
  shapes: Shapes,
  theme: SunMoon,
  trash: Trash2,
  undo: Undo2,
};

export function iconNamed({ domain }: Editor, name: string): LucideIcon | undefined {
  const sets = [...domain.config.all(actionIcons), STOCK_ICONS];
  return sets.find((icons) => Object.hasOwn(icons, name))?.[name];
}

/** Without a known name it is blank, and still takes up its room. */
export function Icon({ name = '' }: { name?: PaletteIcon | undefined }): ReactElement {
  const { editor } = useWorkbench();
  if (typeof name !== 'string') {
    return (
      <svg className="lucide palette-glyph" viewBox="0 0 24 24" aria-hidden>
        <path d={name.path} />
      </svg>
    );
  }
  const icon = iconNamed(editor, name);
  return icon ? createElement(icon) : <span className="lucide" />;
}
