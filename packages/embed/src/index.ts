import type { ArmatureApi } from '@armature/core';
import {
  METHOD_NAMES,
  isHostMessage,
  originOf,
  randomId,
  type Call,
  type EditorMessage,
  type SavedFile,
  type Settings,
} from './protocol';

export interface Embedding {
  readonly api: ArmatureApi;
  /** These two subscribe for as long as the page lives. */
  readonly onChange: (listener: () => void) => unknown;
  readonly onSelection: (listener: () => void) => unknown;
  readonly setTheme: (theme: 'light' | 'dark') => void;
  readonly setReadOnly: (isReadOnly: boolean) => Promise<void>;
  /** With none, Save downloads a file. */
  readonly setSaver: (save: ((file: SavedFile) => void) | undefined) => void;
}

/** An `origin` parameter that cannot be used admits nobody: it does not fall back on the parent. */
function hostOrigin(): string | undefined {
  const named = new URLSearchParams(location.search).get('origin');
  // Not every browser has `ancestorOrigins`.
  const ancestors: DOMStringList | undefined = location.ancestorOrigins;
  return originOf(named ?? ancestors?.[0] ?? document.referrer);
}

function settingsIn({ args }: Call): Settings {
  const given: unknown = args?.[0];
  if (typeof given !== 'object' || given === null)
    throw new Error('configure: the settings must be an object.');
  const { theme, readOnly, hostSaves }: Settings = given;
  if (![undefined, 'light', 'dark'].includes(theme))
    throw new Error('configure: "theme" must be "light" or "dark".');
  for (const [name, flag] of Object.entries({ readOnly, hostSaves })) {
    if (flag !== undefined && typeof flag !== 'boolean')
      throw new Error(`configure: "${name}" must be true or false.`);
  }
  return { theme, readOnly, hostSaves };
}

function invoke(api: ArmatureApi, { method, args = [] }: Call): Promise<unknown> {
  const name = METHOD_NAMES.find((known) => known === method);
  if (!name) {
    throw new Error(`There is no method "${method}". The methods are: ${METHOD_NAMES.join(', ')}.`);
  }
  if (!Array.isArray(args)) throw new Error(`${method}: "args" must be an array.`);
  // Each method checks its own arguments.
  return (api[name] as (...given: unknown[]) => Promise<unknown>)(...args);
}

/** Offers the API and its events to the parent window, and to no other window or origin. */
export function serveEmbedding(embedding: Embedding): void {
  const { api } = embedding;
  const host = window.parent;
  if (host === window) return;
  const origin = hostOrigin();
  if (origin === undefined) {
    console.warn(
      'Armature cannot tell which page to answer. Add origin=https://your.site to its URL.',
    );
    return;
  }

  const session = randomId();
  const post = (message: EditorMessage): void => host.postMessage(message, origin);
  let queue = Promise.resolve();
  let selected = '[]';

  async function configure({ theme, readOnly, hostSaves }: Settings): Promise<void> {
    const save = (file: SavedFile): void => post({ armature: 'save', ...file });
    if (theme !== undefined) embedding.setTheme(theme);
    if (readOnly !== undefined) await embedding.setReadOnly(readOnly);
    if (hostSaves !== undefined) embedding.setSaver(hostSaves ? save : undefined);
  }

  async function tellSelection(): Promise<void> {
    const ids = await api.selection();
    if (JSON.stringify(ids) !== selected) post({ armature: 'selection', ids });
    selected = JSON.stringify(ids);
  }

  async function answer(call: Call): Promise<void> {
    try {
      const isSetting = call.method === 'configure';
      const value = await (isSetting ? configure(settingsIn(call)) : invoke(api, call));
      post({ armature: 'result', id: call.id, value });
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      post({ armature: 'error', id: call.id, message });
    }
  }

  function enqueue(call: Call): void {
    const answered = queue.then(() => answer(call));
    // A frame that is out of sight may never paint, so `idle` must not hold up later calls.
    if (call.method !== 'idle') queue = answered;
  }

  window.addEventListener('message', (event: MessageEvent<unknown>) => {
    const { data } = event;
    if (event.source !== host || event.origin !== origin || !isHostMessage(data)) return;
    if (data.armature === 'hello') post({ armature: 'ready', session });
    else if ((data.session ?? session) === session) enqueue(data);
  });
  embedding.onChange(() => post({ armature: 'change' }));
  // Once the edit that has changed it is over.
  embedding.onSelection(() => queueMicrotask(() => void tellSelection()));
  post({ armature: 'ready', session });
}
