// The host's side: what a page needs to show the editor in an iframe, and to work it.

import type { ArmatureApi } from '@armature/core';
import { Connection, type ConnectOptions } from './connection';
import { METHOD_NAMES, type SavedFile, type Settings } from './protocol';

export type { ConnectOptions, SavedFile };
export type Theme = NonNullable<Settings['theme']>;

export interface EditorEvents {
  /** Once for each load of the frame, reloads included. */
  ready: () => void;
  /** After each edit, undo and redo. */
  change: () => void;
  /** The ids of the selected nodes and edges. */
  selection: (ids: string[]) => void;
  /** The user has chosen Save. While this has no listener, that downloads the file instead. */
  save: (file: SavedFile) => void;
}

export type EditorEvent = keyof EditorEvents;

export interface EmbeddedEditor extends ArmatureApi {
  /** Returns a function that removes the listener. */
  on<Name extends EditorEvent>(event: Name, listener: EditorEvents[Name]): () => void;
  /** Both leave the document, its undo history and the view as they are. */
  setReadOnly(readOnly: boolean): Promise<void>;
  setTheme(theme: Theme): Promise<void>;
  /** Stops listening, and rejects the calls that are still unanswered. */
  disconnect(): void;
}

export interface MountOptions extends ConnectOptions {
  /** Of the editor's page. */
  readonly url: string | URL;
  readonly readOnly?: boolean;
  /** By default, the user's own. */
  readonly theme?: Theme;
  /** `none` leaves only the canvas. */
  readonly ui?: 'none';
  /** What a screen reader calls the frame. */
  readonly title?: string;
}

export interface MountedEditor extends EmbeddedEditor {
  readonly frame: HTMLIFrameElement;
  /** Disconnects, and removes the frame. */
  unmount(): void;
}

/** Controls the editor in an iframe. The frame may be loaded, loading, or yet to get its `src`. */
export function connect(frame: HTMLIFrameElement, options: ConnectOptions = {}): EmbeddedEditor {
  const connection = new Connection(frame, options);
  const methods = Object.fromEntries(
    METHOD_NAMES.map((name) => [name, (...args: unknown[]) => connection.call(name, args)]),
  );
  const savers = new Set<unknown>();

  function offerToSave(): void {
    // It fails only if the editor is not there, and is then made again once that is ready.
    connection.configure({ hostSaves: savers.size > 0 }).catch(() => {
      connection.events.addEventListener('ready', offerToSave, { once: true });
    });
  }

  return {
    ...(methods as unknown as ArmatureApi),
    on(event, listener) {
      const notify = (notice: Event): void =>
        Reflect.apply(listener, undefined, [(notice as CustomEvent).detail ?? undefined]);
      connection.events.addEventListener(event, notify);
      if (event === 'save' && savers.add(notify).size === 1) offerToSave();
      return () => {
        connection.events.removeEventListener(event, notify);
        if (savers.delete(notify) && savers.size === 0) offerToSave();
      };
    },
    setReadOnly: (readOnly) => connection.configure({ readOnly }),
    setTheme: (theme) => connection.configure({ theme }),
    disconnect: () => connection.close(),
  };
}

/** Adds a frame with the editor to an element, which it fills. */
export function mount(parent: Element, options: MountOptions): MountedEditor {
  const { ownerDocument: page } = parent;
  const { readOnly, theme, ui, title = 'Diagram editor' } = options;
  const address = new URL(options.url, page.baseURI);
  const origin = page.defaultView?.origin;
  const parameters = { embed: '1', origin, theme, ui, readonly: readOnly ? '1' : undefined };
  for (const [name, value] of Object.entries(parameters)) {
    if (value !== undefined) address.searchParams.set(name, value);
  }

  const frame = Object.assign(page.createElement('iframe'), {
    src: address.href,
    title,
    allow: 'clipboard-read; clipboard-write',
  });
  Object.assign(frame.style, { display: 'block', width: '100%', height: '100%', border: '0' });
  parent.append(frame);
  const editor = connect(frame, options);
  return {
    ...editor,
    frame,
    unmount() {
      editor.disconnect();
      frame.remove();
    },
  };
}
