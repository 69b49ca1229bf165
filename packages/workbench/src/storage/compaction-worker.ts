import { compact, type Compaction } from './compaction';
import { Library } from './library';

addEventListener('message', ({ data }: MessageEvent<Compaction>) => {
  compact(new Library(), data).then(
    () => postMessage('done'),
    () => postMessage('failed'),
  );
});
