import type { ELK } from 'elkjs/lib/elk-api';
import type { LayoutEngine } from './engine';

let loading: Promise<ELK> | undefined;

/** Runs ELK on the caller's own thread, and so cannot be stopped midway. Not for a page. */
export const inProcess: LayoutEngine = async (graph, signal) => {
  loading ??= import('elkjs/lib/elk.bundled.js').then(({ default: Elk }) => new Elk());
  const result = await (await loading).layout(graph);
  signal?.throwIfAborted();
  return result;
};
