import type { LayoutEngine } from '@armature/layout';
import Elk, { type ELK } from 'elkjs/lib/elk-api';
import ElkWorker from 'elkjs/lib/elk-worker.min.js?worker';

interface Running {
  readonly elk: ELK;
  /** Rejects if the worker cannot be loaded, or dies. */
  readonly failure: Promise<never>;
}

function start(): Running {
  const worker = new ElkWorker();
  const failure = new Promise<never>((_, reject) => {
    worker.addEventListener('error', () =>
      reject(new Error('The layout engine could not be run.')),
    );
  });
  return { elk: new Elk({ workerFactory: () => worker }), failure };
}

/** ELK in a worker, which is fetched on first use. The only way to stop ELK is to end the worker. */
export class WorkerEngine {
  private running: Running | undefined;

  readonly layOut: LayoutEngine = async (graph, signal) => {
    signal?.throwIfAborted();
    const running = (this.running ??= start());
    const listening = new AbortController();
    const aborted = new Promise<never>((_, reject) => {
      signal?.addEventListener('abort', () => reject(signal.reason), { signal: listening.signal });
    });
    try {
      return await Promise.race([running.elk.layout(graph), running.failure, aborted]);
    } catch (error) {
      if (this.running === running) this.release();
      throw error;
    } finally {
      listening.abort();
    }
  };

  /** Ends the worker. The next layout starts another. */
  release(): void {
    this.running?.elk.terminateWorker();
    this.running = undefined;
  }
}
