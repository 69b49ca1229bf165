import type { ArmatureApi } from '@armature/core';
import {
  METHOD_NAMES,
  isEditorMessage,
  originOf,
  randomId,
  type CallId,
  type HostMessage,
  type MethodName,
} from './protocol';

/** `change` follows each edit. `ready` fires once for each load of the frame, reloads included. */
export type EditorEvent = 'change' | 'ready';

export interface EmbeddedEditor extends ArmatureApi {
  /** Returns a function that removes the listener. */
  on(event: EditorEvent, listener: () => void): () => void;
  /** Stops listening, and rejects the calls that are still unanswered. */
  disconnect(): void;
}

export interface ConnectOptions {
  /** The editor's origin, if a redirect makes it differ from that of the frame's `src`. */
  readonly origin?: string;
  /** How many milliseconds a call waits for the editor to load. The default is 30,000. */
  readonly timeout?: number;
}

interface PendingCall {
  readonly method: MethodName;
  readonly args: readonly unknown[];
  readonly resolve: (value: unknown) => void;
  readonly reject: (error: Error) => void;
}

const DEFAULT_TIMEOUT = 30_000;
const DISCONNECTED = 'The connection to the editor is closed.';
const RELOADED = 'The editor was reloaded before it answered.';
const NO_ANSWER =
  "The editor does not answer. Its URL needs embed=1, and any origin= in it must be this page's.";

/**
 * A page cannot see whether a frame of another origin is loading, and a message sent to one that
 * is would be lost. So each call waits for a `ready`, which comes in answer to `hello` from an
 * editor that is running, and unasked from one that has just started.
 */
class Connection {
  readonly events = new EventTarget();

  private readonly waiting: PendingCall[] = [];
  private readonly sent = new Map<CallId, PendingCall>();
  private readonly listening = new AbortController();
  private session: string | undefined;
  private patience: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly frame: HTMLIFrameElement,
    private readonly options: ConnectOptions,
  ) {
    const { signal } = this.listening;
    const page = frame.ownerDocument.defaultView ?? window;
    page.addEventListener('message', (event) => this.receive(event), { signal });
    this.sayHello();
  }

  call(method: MethodName, args: readonly unknown[]): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.listening.signal.aborted) throw new Error(DISCONNECTED);
      // Copied now, so that the caller is free to change them while the call waits.
      this.waiting.push({ method, args: structuredClone(args), resolve, reject });
      if (this.waiting.length > 1) return;
      this.sayHello();
      this.awaitReady();
    });
  }

  close(): void {
    this.listening.abort();
    this.rejectSent(DISCONNECTED);
    for (const { reject } of this.takeWaiting()) reject(new Error(DISCONNECTED));
  }

  private sayHello(): void {
    // It tells nothing, so it may go to whatever the frame holds while it loads.
    this.frame.contentWindow?.postMessage({ armature: 'hello' } satisfies HostMessage, '*');
  }

  private awaitReady(): void {
    this.patience = setTimeout(() => {
      const isBusy = this.sent.size > 0 && this.frame.isConnected;
      if (isBusy) return this.awaitReady();
      for (const { reject } of this.takeWaiting()) reject(new Error(NO_ANSWER));
    }, this.options.timeout ?? DEFAULT_TIMEOUT);
  }

  private receive({ source, origin, data }: MessageEvent<unknown>): void {
    if (source === null || source !== this.frame.contentWindow) return;
    if (origin !== originOf(this.options.origin ?? this.frame.src)) return;
    if (!isEditorMessage(data)) return;

    if (data.armature === 'ready') {
      this.sendWaiting(data.session, origin);
    } else if (data.armature === 'change') {
      this.events.dispatchEvent(new Event('change'));
    } else {
      const call = this.sent.get(data.id);
      this.sent.delete(data.id);
      if (data.armature === 'result') call?.resolve(data.value);
      else call?.reject(new Error(data.message));
    }
  }

  private sendWaiting(session: string, origin: string): void {
    const isNew = session !== this.session;
    this.session = session;
    if (isNew) this.rejectSent(RELOADED);
    for (const call of this.takeWaiting()) {
      const { method, args } = call;
      const message: HostMessage = { armature: 'call', id: randomId(), method, args, session };
      this.sent.set(message.id, call);
      this.frame.contentWindow?.postMessage(message, origin);
    }
    if (isNew) this.events.dispatchEvent(new Event('ready'));
  }

  private takeWaiting(): PendingCall[] {
    clearTimeout(this.patience);
    return this.waiting.splice(0);
  }

  private rejectSent(reason: string): void {
    for (const { reject } of this.sent.values()) reject(new Error(reason));
    this.sent.clear();
  }
}

/** Controls the editor in an iframe. The frame may be loaded, loading, or yet to get its `src`. */
export function connect(frame: HTMLIFrameElement, options: ConnectOptions = {}): EmbeddedEditor {
  const connection = new Connection(frame, options);
  const methods = Object.fromEntries(
    METHOD_NAMES.map((name) => [name, (...args: unknown[]) => connection.call(name, args)]),
  );
  return {
    ...(methods as unknown as ArmatureApi),
    on(event, listener) {
      const notify = (): void => listener();
      connection.events.addEventListener(event, notify);
      return () => connection.events.removeEventListener(event, notify);
    },
    disconnect: () => connection.close(),
  };
}
