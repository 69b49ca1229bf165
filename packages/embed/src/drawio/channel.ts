import { originOf } from '../protocol';
import { HostRequest, type Reply } from './requests';

/** That of a page from a file, or in a sandbox. It cannot be named as a message's target. */
const OPAQUE = 'null';

/**
 * The way to the host: the window that opened this one, or else the one that frames it. Hosts do
 * not say where they are, so the first request does, and from then on no other origin is heard or
 * answered. Before that nothing is sent but greetings, which hold no document.
 */
export class Channel {
  private readonly host: Window | undefined;
  private origin: string | undefined;

  /** An `origin` that is given but cannot be used admits nobody. */
  constructor(origin: string | undefined) {
    const host: Window = window.opener ?? window.parent;
    this.origin = origin === undefined ? undefined : originOf(origin);
    const isUsable = host !== window && (origin === undefined || this.origin !== undefined);
    this.host = isUsable ? host : undefined;
  }

  get hasHost(): boolean {
    return this.host !== undefined;
  }

  listen(listener: (request: HostRequest) => void): void {
    window.addEventListener('message', ({ source, origin, data }: MessageEvent<unknown>) => {
      if (!this.host || source !== this.host || origin !== (this.origin ?? origin)) return;
      // A parent cannot go to another site and keep its frames, but an opener can.
      if (origin === OPAQUE && this.host !== window.parent) return;
      const request = HostRequest.parse(data);
      if (!request) return;
      this.origin = origin;
      listener(request);
    });
  }

  post(reply: Reply): void {
    const isNameable = this.origin !== undefined && this.origin !== OPAQUE;
    if (this.origin === undefined && 'xml' in reply) return;
    this.host?.postMessage(JSON.stringify(reply), { targetOrigin: isNameable ? this.origin : '*' });
  }
}
