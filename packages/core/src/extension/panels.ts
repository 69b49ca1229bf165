import type { EditorHandle } from './editor-handle';
import { Facet } from './facet';

export interface PanelProps {
  readonly editor: EditorHandle;
}

/** A panel that the user can open beneath the canvas. The kernel does not know React's types. */
export interface Panel<Component = unknown> {
  readonly id: string;
  readonly label: string;
  readonly Component: Component;
}

export const bottomPanels = new Facet<Panel>('bottom panels');
