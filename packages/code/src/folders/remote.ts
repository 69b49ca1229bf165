import { InputError, messageOf } from '@armature/model';
import type { FileReading, FileWrite, SourceFolder } from './folder';
import { packWrites, unpackReadings, type ChangeNotice } from './wire';

/** Plain data, so that it can be handed to a worker. */
export interface RemoteAddress {
  readonly name: string;
  /** Of the editor's page. */
  readonly url: string;
  readonly token: string;
  /** The path from the served folder to the sources. */
  readonly root: string;
}

const FILES_PER_REQUEST = 400;
/** In milliseconds. The wait doubles after each failure. */
const RETRY = { first: 100, most: 5000 };

async function* linesOf(body: ReadableStream<Uint8Array>): AsyncGenerator<string> {
  const reader = body.getReader();
  const decoder = new TextDecoder();
  let rest = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (rest + decoder.decode(chunk.value, { stream: true })).split('\n');
    rest = lines.pop() ?? '';
    yield* lines;
  }
}

/** The sources that the `armature` command serves. */
export class RemoteFolder implements SourceFolder {
  /** Every path that has been listed or told of, which is what may have gone during a break. */
  private readonly known = new Set<string>();
  /** Reading waits for this, so that no change can fall between a reading and the watching. */
  private watching: Promise<void> | undefined;

  /** `onTrouble` hears why changes are not being followed, and `undefined` once they are again. */
  constructor(
    private readonly address: RemoteAddress,
    private readonly onTrouble: (message: string | undefined) => void = () => {},
  ) {}

  get name(): string {
    return this.address.name;
  }

  async list(): Promise<string[]> {
    await this.watching;
    const paths = (await (await this.request('files')).json()) as string[];
    for (const path of paths) this.known.add(path);
    return paths;
  }

  async read(paths: readonly string[]): Promise<FileReading[]> {
    await this.watching;
    const readings: FileReading[] = [];
    for (let start = 0; start < paths.length; start += FILES_PER_REQUEST) {
      const body = JSON.stringify(paths.slice(start, start + FILES_PER_REQUEST));
      const response = await this.request('read', { method: 'POST', body });
      readings.push(...unpackReadings(new Uint8Array(await response.arrayBuffer())));
    }
    return readings;
  }

  async write(writes: readonly FileWrite[]): Promise<void> {
    await this.request('write', { method: 'POST', body: packWrites(writes) });
  }

  watch(listener: (paths: readonly string[]) => void): () => void {
    const stopping = new AbortController();
    this.watching = new Promise((begun) => void this.follow(listener, begun, stopping.signal));
    return () => stopping.abort();
  }

  private async follow(
    listener: (paths: readonly string[]) => void,
    begun: () => void,
    signal: AbortSignal,
  ): Promise<void> {
    let failures = 0;
    while (!signal.aborted) {
      try {
        const { body } = await this.request('changes', { signal });
        for await (const line of body ? linesOf(body) : []) {
          const { paths, trouble } = JSON.parse(line) as ChangeNotice;
          begun();
          for (const path of paths) this.known.add(path);
          if (failures > 0) {
            await this.list();
            failures = 0;
            this.onTrouble(undefined);
            listener([...this.known].sort());
          } else if (paths.length > 0) listener(paths);
          if (trouble !== undefined) this.onTrouble(trouble);
        }
      } catch (error) {
        // A single break that heals at once is not worth a word.
        if (failures > 0 && !signal.aborted) this.onTrouble(messageOf(error));
      }
      begun();
      const wait = Math.min(RETRY.first * 2 ** failures++, RETRY.most);
      if (!signal.aborted) await new Promise((resolve) => setTimeout(resolve, wait));
    }
  }

  private async request(route: string, init: RequestInit = {}): Promise<Response> {
    const { url, token, root } = this.address;
    const target = new URL(`api/source/${route}?root=${encodeURIComponent(root)}`, url);
    const headers = { Authorization: `Bearer ${token}` };
    const response = await fetch(target, { ...init, headers }).catch((cause: unknown) => {
      throw new InputError('The armature command is no longer running.', { cause });
    });
    if (!response.ok) throw new InputError(await response.text());
    return response;
  }
}
