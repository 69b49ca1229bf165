import type { FileWrite } from '@armature/code/folders';
import type {
  CodeService,
  FeatureEdit,
  FeaturePlace,
  FeatureRow,
  Preview,
  ProjectFacts,
} from '@armature/code/service';
import { Cancelled, type LongWork } from '@armature/core';
import { Emitter, InputError, messageOf } from '@armature/model';
import { proxy, wrap, type Remote } from 'comlink';
import type { MemoryChanges, MemoryOrigin, Origin } from '../folders/origin';
import type { Host, Hosted, Page } from './source-worker';
import SourceWorker from './source-worker?worker';

const CRASH = 'The reader of the source has stopped working.';

/** What a call rejects with if its service is closed meanwhile. The user need not hear of it. */
class Closed extends Cancelled {}

/** One worker, whose calls reject once it has ended, and do not wait for ever. */
class Thread {
  readonly crashed = new Emitter<string>();
  private readonly worker = new SourceWorker();
  private readonly host = wrap<Host>(this.worker);
  private readonly waiting = new Set<(reason: unknown) => void>();
  private ending: { readonly reason: unknown } | undefined;

  constructor() {
    this.worker.addEventListener('error', (event) => {
      event.preventDefault();
      this.end(new InputError(CRASH));
      this.crashed.emit(CRASH);
    });
  }

  call<Result>(ask: (host: Remote<Host>) => Promise<Result>): Promise<Result> {
    if (this.ending) return Promise.reject(this.ending.reason);
    return new Promise((resolve, reject) => {
      this.waiting.add(reject);
      // An error loses its class on the way.
      const fail = (cause: unknown): void => reject(new InputError(messageOf(cause), { cause }));
      void ask(this.host)
        .then(resolve, fail)
        .finally(() => this.waiting.delete(reject));
    });
  }

  end(reason: unknown): void {
    this.ending = { reason };
    this.worker.terminate();
    for (const reject of this.waiting) reject(reason);
  }
}

export function unzipAside(file: File, work: LongWork): Promise<MemoryOrigin> {
  return work.runElsewhere(`Unpacking ${file.name}`, ({ signal }) => {
    const thread = new Thread();
    signal.addEventListener('abort', () => thread.end(signal.reason));
    return thread.call((host) => host.unzip(file)).finally(() => thread.end(new Closed()));
  });
}

/** A project's features, which live in a worker of their own. */
export class WorkerService implements CodeService {
  private readonly thread = new Thread();
  private readonly updated = new Emitter<ProjectFacts>();
  private hosted: Remote<Hosted> | undefined;

  readonly subscribe = this.updated.subscribe;
  readonly crashed = this.thread.crashed;
  /** Tells why changes are not being followed, and `undefined` once they are again. */
  readonly troubled = new Emitter<string | undefined>();
  readonly written = new Emitter<MemoryChanges>();

  constructor(
    readonly origin: Origin,
    private readonly work: LongWork,
  ) {}

  /** The editor waits meanwhile, shows the progress, and lets the user cancel. */
  load(onProgress?: (share: number) => void): Promise<ProjectFacts> {
    return this.work.runElsewhere(`Reading ${this.origin.name}`, async ({ signal, report }) => {
      signal.addEventListener('abort', () => this.thread.end(signal.reason));
      const page: Page = {
        progress(share) {
          report(share);
          onProgress?.(share);
        },
        update: (facts) => this.updated.emit(facts),
        trouble: (message) => this.troubled.emit(message),
        written: (changes) => this.written.emit(changes),
      };
      const opened = await this.thread.call((host) => host.open(this.origin, proxy(page)));
      this.hosted = opened as Remote<Hosted>;
      return this.ask((hosted) => hosted.load());
    });
  }

  stage(edits: readonly FeatureEdit[]): Promise<void> {
    return this.ask((hosted) => hosted.stage(edits));
  }

  preview(): Promise<Preview> {
    return this.ask((hosted) => hosted.preview());
  }

  commit(): ReturnType<CodeService['commit']> {
    return this.ask((hosted) => hosted.commit());
  }

  rewrite(writes: readonly FileWrite[]): Promise<ProjectFacts> {
    return this.ask((hosted) => hosted.rewrite(writes));
  }

  childrenOf(url?: string): Promise<FeatureRow[]> {
    return this.ask((hosted) => hosted.childrenOf(url));
  }

  placeOf(url: string): Promise<FeaturePlace | undefined> {
    return this.ask((hosted) => hosted.placeOf(url));
  }

  featuresAt(path: string, offset: number): Promise<string[]> {
    return this.ask((hosted) => hosted.featuresAt(path, offset));
  }

  textOf(path: string): Promise<string | undefined> {
    return this.ask((hosted) => hosted.textOf(path));
  }

  saveText(path: string, before: string, after: string): Promise<void> {
    return this.ask((hosted) => hosted.saveText(path, before, after));
  }

  /** For a folder in memory. Nothing if no file has changed. */
  changesAsZip(): Promise<Uint8Array | undefined> {
    return this.ask((hosted) => hosted.changesAsZip());
  }

  async close(): Promise<void> {
    this.thread.end(new Closed('The source is no longer connected.'));
  }

  private async ask<Result>(
    question: (hosted: Remote<Hosted>) => Promise<Result>,
  ): Promise<Result> {
    const { hosted } = this;
    if (!hosted) throw new Error('The source has not been loaded.');
    return this.thread.call(() => question(hosted));
  }
}
