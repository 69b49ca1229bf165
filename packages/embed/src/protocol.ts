import type { ArmatureApi } from '@armature/core';

// Outside pages are written against these messages. They can be added to, and never changed.
// Each is an object with an `armature` key, so none is mistaken for another protocol's.

export type MethodName = keyof ArmatureApi;
export type CallId = string | number;

export interface Call {
  readonly armature: 'call';
  readonly id: CallId;
  readonly method: string;
  readonly args?: readonly unknown[];
  /** If given, only the editor of that session carries out the call. */
  readonly session?: string;
}

/** What the method `configure` takes. A setting that is left out stays as it is. */
export interface Settings {
  readonly theme?: 'light' | 'dark' | undefined;
  readonly readOnly?: boolean | undefined;
  /** Whether Save sends a `save` message. If not, it downloads a file. */
  readonly hostSaves?: boolean | undefined;
}

/** The document, as an `.armature` file. */
export interface SavedFile {
  readonly name: string;
  readonly data: string;
}

/** `hello` asks for a `ready`. */
export type HostMessage = { readonly armature: 'hello' } | Call;

export type EditorMessage =
  /** `session` is new each time the editor's page loads. */
  | { readonly armature: 'ready'; readonly session: string }
  | { readonly armature: 'result'; readonly id: CallId; readonly value: unknown }
  | { readonly armature: 'error'; readonly id: CallId; readonly message: string }
  | { readonly armature: 'change' }
  | { readonly armature: 'selection'; readonly ids: readonly string[] }
  | ({ readonly armature: 'save' } & SavedFile);

/** A record, so that the compiler notices a method that is missing. */
const METHODS: Readonly<Record<MethodName, true>> = {
  open: true,
  export: true,
  describe: true,
  add: true,
  selection: true,
  select: true,
  currentDiagram: true,
  showDiagram: true,
  screenBounds: true,
  screenPoint: true,
  viewport: true,
  setViewport: true,
  zoomToFit: true,
  undo: true,
  redo: true,
  idle: true,
};

export const METHOD_NAMES = Object.keys(METHODS) as readonly MethodName[];

function kindOf(data: unknown): unknown {
  return typeof data === 'object' && data !== null && 'armature' in data && data.armature;
}

export function isHostMessage(data: unknown): data is HostMessage {
  return ['hello', 'call'].some((kind) => kind === kindOf(data));
}

export function isEditorMessage(data: unknown): data is EditorMessage {
  const kinds = ['ready', 'result', 'error', 'change', 'selection', 'save'];
  return kinds.some((kind) => kind === kindOf(data));
}

/** `crypto.randomUUID` is missing from pages that are served over plain HTTP. */
export function randomId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join('-');
}

/** Undefined for what no message can be addressed to: `*`, a file, a sandbox, a misspelling. */
export function originOf(url: string): string | undefined {
  try {
    const { origin, protocol } = new URL(url);
    return origin === 'null' || protocol === 'file:' ? undefined : origin;
  } catch {
    return undefined;
  }
}
