import type { ArmatureApi } from '@armature/core';
import {
  METHOD_NAMES,
  isHostMessage,
  originOf,
  randomId,
  type Call,
  type EditorMessage,
} from './protocol';

export interface Embedding {
  readonly api: ArmatureApi;
  /** Subscribes to edits of the document, for as long as the page lives. */
  readonly onChange: (listener: () => void) => unknown;
}

/** An `origin` parameter that cannot be used admits nobody: it does not fall back on the parent. */
function hostOrigin(): string | undefined {
  const named = new URLSearchParams(location.search).get('origin');
  // Not every browser has `ancestorOrigins`.
  const ancestors: DOMStringList | undefined = location.ancestorOrigins;
  return originOf(named ?? ancestors?.[0] ?? document.referrer);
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

/** Offers the API and a change event to the parent window, and to no other window or origin. */
export function serveEmbedding({ api, onChange }: Embedding): void {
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

  async function answer(call: Call): Promise<void> {
    try {
      post({ armature: 'result', id: call.id, value: await invoke(api, call) });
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
  onChange(() => post({ armature: 'change' }));
  post({ armature: 'ready', session });
}
