import type { Compaction } from './compaction';
import CompactionWorker from './compaction-worker?worker';

/** Resolves whether or not it has worked: a failure costs no edit, only a version. */
export function compactAside(compaction: Compaction): Promise<void> {
  const worker = new CompactionWorker();
  return new Promise<unknown>((resolve) => {
    worker.addEventListener('message', resolve);
    worker.addEventListener('error', resolve);
    worker.postMessage(compaction);
  }).then(() => worker.terminate());
}
