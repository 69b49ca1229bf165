#!/usr/bin/env node
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { builtFontPaths, nodeMeasurer } from '@armature/fonts/node';
import { nodeSupplies } from '@armature/fonts/node-supplies';
import { codeOf } from './files';
import { FAILURE, run } from './run';

/** Put in by the build, from the published package.json. */
declare const ARMATURE_VERSION: string;

process.stdout.on('error', (error) => {
  // A reader such as `head` has seen all that it wants.
  if (codeOf(error) === 'EPIPE') return;
  process.stderr.write(`armature: Cannot write the output: ${error.message}\n`);
  process.exit(FAILURE);
});
process.stderr.on('error', () => {});

const appDirectory = fileURLToPath(new URL('../app', import.meta.url));
const assetDirectory = join(appDirectory, 'assets');

// Not `process.exit`, which would cut short whatever a pipe has yet to take.
process.exitCode = await run(process.argv.slice(2), {
  version: ARMATURE_VERSION,
  appDirectory,
  measurer: nodeMeasurer(builtFontPaths(assetDirectory)),
  supplies: nodeSupplies({ assetDirectory }),
  print: (line) => process.stdout.write(`${line}\n`),
  printError: (line) => process.stderr.write(`${line}\n`),
});
