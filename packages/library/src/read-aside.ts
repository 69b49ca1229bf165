import type { AsideReader } from '@armature/core';
import type { DocumentRecord } from '@armature/model';
import { WorkerEngine } from '@armature/workbench';
import { proxy, wrap } from 'comlink';
import type { Page, Read } from './reading-worker';
import ReadingWorker from './reading-worker?worker';

/** Each file gets a worker of its own. Ending it is the way to cancel, and to free all that it used. */
export const readAside: AsideReader = async (
  file,
  { others = [], findFile },
  { signal, report },
) => {
  signal.throwIfAborted();
  const [worker, engine] = [new ReadingWorker(), new WorkerEngine()];
  const records: DocumentRecord[] = [];
  const page: Page = {
    report,
    findFile: async (path) => findFile?.(path),
    solve: (graph) => engine.layOut(graph),
    receive: async (some) => void records.push(...some),
  };
  const stopped = new Promise<never>((_, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason));
    worker.addEventListener('error', () => reject(new Error('the reader could not be run')));
  });
  try {
    const result = await Promise.race([wrap<Read>(worker)(file, others, proxy(page)), stopped]);
    return { ...result, data: { ...result.data, records } };
  } finally {
    worker.terminate();
    engine.release();
  }
};
