// Reads one file off the page's thread. `read-aside.ts` is its other half.

import { Configuration, readData, type NamedData, type ReadResult } from '@armature/core';
import { browserMeasurer, loadFamily } from '@armature/fonts/browser';
import { layoutOfImports, type LayoutEngine } from '@armature/layout';
import { finish, type DocumentRecord, type Pace } from '@armature/model';
import { readingStock } from '@armature/stock/reading';
import { expose } from 'comlink';

/** What the worker asks of the page. */
export interface Page {
  report(share: number): void;
  findFile(path: string): Promise<Uint8Array | undefined>;
  solve: LayoutEngine;
  /** The page stands still while it takes in a message, so records come a few at a time. */
  receive(records: readonly DocumentRecord[]): Promise<void>;
}

const RECORDS_PER_MESSAGE = 2000;
const READING_SHARE = 0.9;
const LEAST_REPORTED = 0.005;

/** The result has none of its records, which the page has received by then. */
async function read(
  file: NamedData,
  others: readonly NamedData[],
  page: Page,
): Promise<ReadResult> {
  let reported = 0;
  const report = (share: number): void => {
    if (share >= reported + LEAST_REPORTED) page.report((reported = share));
  };
  const pace: Pace = async (steps) => finish(steps, (share) => report(share * READING_SHARE));
  await loadFamily('inter');
  const config = new Configuration([readingStock, layoutOfImports((graph) => page.solve(graph))]);
  const findFile: Page['findFile'] = (path) => page.findFile(path);
  const result = await readData(config, file, {
    others,
    pace,
    findFile,
    measurer: browserMeasurer(),
  });

  const { records } = result.data;
  for (let start = 0; start < records.length; start += RECORDS_PER_MESSAGE) {
    await page.receive(records.slice(start, start + RECORDS_PER_MESSAGE));
    report(READING_SHARE + ((1 - READING_SHARE) * start) / records.length);
  }
  return { ...result, data: { ...result.data, records: [] } };
}

export type Read = typeof read;

expose(read);
