import type { ElkNode } from 'elkjs/lib/elk-api';

/** Runs ELK somewhere. It rejects with the signal's reason once that is aborted. */
export type LayoutEngine = (graph: ElkNode, signal?: AbortSignal) => Promise<ElkNode>;
