import {
  isEditorMessage,
  originOf,
  randomId,
  type CallId,
  type HostMessage,
  type MethodName,
  type Settings,
} from './protocol';

export interface ConnectOptions {
  /** The editor's origin, if a redirect makes it differ from that of the frame's `src`. */
  readonly origin?: string;
  /** How many milliseconds a call waits for the editor to load. The default is 30,000. */
  readonly timeout?: number;
}

interface PendingCall {
  readonly method: MethodName | 'configure';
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
export class Connection {
  /** Each is a `CustomEvent`, named as the message is. */
  readonly events = new EventTarget();

  private readonly waiting: PendingCall[] = [];
  private readonly sent = new Map<CallId, PendingCall>();
  private readonly listening = new AbortController();
  /** All that has been set, to be set again if the frame is reloaded. */
  private settings: Settings | undefined;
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

  call(method: MethodName | 'configure', args: readonly unknown[]): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.listening.signal.aborted) throw new Error(DISCONNECTED);
      // Copied now, so that the caller is free to change them while the call waits.
      this.waiting.push({ method, args: structuredClone(args), resolve, reject });
      if (this.waiting.length > 1) return;
      this.sayHello();
      this.awaitReady();
    });
  }

  async configure(settings: Settings): Promise<void> {
    await this.call('configure', [settings]);
    this.settings = { ...this.settings, ...settings };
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
      this.tell('change');
    } else if (data.armature === 'selection') {
      this.tell('selection', data.ids);
    } else if (data.armature === 'save') {
      this.tell('save', { name: data.name, data: data.data });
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
    if (isNew && this.settings) {
      const args = [this.settings];
      this.waiting.unshift({ method: 'configure', args, resolve() {}, reject() {} });
    }
    for (const call of this.takeWaiting()) {
      const { method, args } = call;
      const message: HostMessage = { armature: 'call', id: randomId(), method, args, session };
      this.sent.set(message.id, call);
      this.frame.contentWindow?.postMessage(message, origin);
    }
    if (isNew) this.tell('ready');
  }

  private tell(name: string, detail?: unknown): void {
    this.events.dispatchEvent(new CustomEvent(name, { detail }));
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
