import { join } from 'node:path';
import {
  MessageChannel,
  Worker,
  receiveMessageOnPort,
  type MessagePort,
} from 'node:worker_threads';
import type { FileOutline, SourceParser } from '@armature/code/syntax';

export interface Assignment {
  readonly appDirectory: string;
  readonly root: string;
  readonly paths: readonly string[];
  readonly port: MessagePort;
}

export interface Outlined {
  readonly text: string;
  readonly outline: FileOutline;
}

/** A parser that takes an outline from the port if one of that very text has come, and never waits for one. */
export function withOutlinesFrom(port: MessagePort, parser: SourceParser): SourceParser {
  const arrived = new Map<string, Outlined>();
  function outline(path: string, text: string): FileOutline {
    for (let next; (next = receiveMessageOnPort(port));) {
      const outlined = next.message as Outlined;
      arrived.set(outlined.outline.path, outlined);
    }
    const known = arrived.get(path);
    arrived.delete(path);
    return known?.text === text ? known.outline : parser.outline(path, text);
  }
  return { outline, withTree: (path, text, read) => parser.withTree(path, text, read) };
}

/** Has a second thread outline the files from the last one backward, until it is stopped. */
export function parseAhead(
  parser: SourceParser,
  job: Omit<Assignment, 'port'>,
): { parser: SourceParser; stop(): void } {
  const { port1, port2: port } = new MessageChannel();
  const workerData: Assignment = { ...job, paths: job.paths.toReversed(), port };
  // The build puts it beside the command, which is beside the app.
  const worker = new Worker(join(job.appDirectory, '../cli/parse-worker.js'), {
    workerData,
    transferList: [port],
  });
  // Without its help, this thread simply does all the work.
  worker.on('error', () => {}).unref();
  return {
    parser: withOutlinesFrom(port1, parser),
    stop() {
      void worker.terminate();
      port1.close();
    },
  };
}
