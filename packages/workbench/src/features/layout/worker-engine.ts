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
export function workerEngine(): LayoutEngine {
  let running: Running | undefined;
  return async (graph, signal) => {
    signal?.throwIfAborted();
    const { elk, failure } = (running ??= start());
    const listening = new AbortController();
    const aborted = new Promise<never>((_, reject) => {
      signal?.addEventListener('abort', () => reject(signal.reason), { signal: listening.signal });
    });
    try {
      return await Promise.race([elk.layout(graph), failure, aborted]);
    } catch (error) {
      elk.terminateWorker();
      if (running?.elk === elk) running = undefined;
      throw error;
    } finally {
      listening.abort();
    }
  };
}
