import { IGNORE_FILE, isVisibleName } from '@armature/code/folders';
import { directoryOfHandle, sourcesIn } from './walk';

/** In milliseconds. Polling also rests for a multiple of the time that a look took. */
const POLLING = { leastRest: 1000, restPerLook: 5 };

/** By path: what changes whenever the file does. */
type Stamps = Map<string, string>;

async function stampsIn(handle: FileSystemDirectoryHandle): Promise<Stamps> {
  const stamps: Stamps = new Map();
  for (const [path, getFile] of await sourcesIn(directoryOfHandle(handle))) {
    const file = await getFile().catch(() => undefined);
    stamps.set(path, `${file?.lastModified} ${file?.size}`);
  }
  return stamps;
}

function mayMatter(steps: readonly string[] | null): boolean {
  return steps?.every((name) => isVisibleName(name) || name === IGNORE_FILE) ?? false;
}

/** Follows a picked folder by `FileSystemObserver` where there is one, and else by polling. */
export class PickedWatch {
  /** Resolves once no change can go unnoticed. */
  readonly begun: Promise<void>;
  private stamps: Stamps | undefined;
  private observer: FileSystemObserver | undefined;
  private looking = Promise.resolve();
  private isLookOwed = false;
  private isClosed = false;

  constructor(
    private readonly handle: FileSystemDirectoryHandle,
    private readonly listener: (paths: readonly string[]) => void,
  ) {
    this.begun = this.observe().then(
      () => this.look(),
      () => this.poll(),
    );
  }

  close(): void {
    this.isClosed = true;
    this.observer?.disconnect();
  }

  private async observe(): Promise<void> {
    this.observer = new FileSystemObserver((records) => this.hear(records));
    await this.observer.observe(this.handle, { recursive: true });
  }

  private hear(records: readonly FileSystemChangeRecord[]): void {
    for (const { type, relativePathComponents, relativePathMovedFrom } of records) {
      const path = relativePathComponents.join('/');
      if (type === 'errored') void this.poll();
      // A known file need not wait for a look at the whole folder.
      if (this.stamps?.has(path)) this.listener([path]);
      if (mayMatter(relativePathComponents) || mayMatter(relativePathMovedFrom)) void this.look();
    }
  }

  private async poll(): Promise<void> {
    if (this.isClosed) return;
    const start = performance.now();
    await this.look();
    const rest = Math.max(POLLING.leastRest, (performance.now() - start) * POLLING.restPerLook);
    setTimeout(() => void this.poll(), rest);
  }

  /** Many requests that arrive during one look are met by one more. */
  private look(): Promise<void> {
    if (!this.isLookOwed) this.looking = this.looking.then(() => this.compare());
    this.isLookOwed = true;
    return this.looking;
  }

  private async compare(): Promise<void> {
    this.isLookOwed = false;
    // A folder that is out of reach is not an empty one.
    const now = await stampsIn(this.handle).catch(() => undefined);
    if (!now || this.isClosed) return;
    const before = this.stamps ?? now;
    this.stamps = now;
    const paths = [...new Set([...before.keys(), ...now.keys()])];
    const changed = paths.filter((path) => before.get(path) !== now.get(path));
    if (changed.length > 0) this.listener(changed.sort());
  }
}
