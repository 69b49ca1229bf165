import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { test as base } from './fixtures';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const COMMAND = fileURLToPath(new URL('../dist/cli/armature.js', import.meta.url));
export const SAMPLE = fileURLToPath(new URL('../public/examples/orders.armature', import.meta.url));

interface Server {
  url: string;
  stderr: () => string;
  stop: (signal?: NodeJS.Signals) => Promise<void>;
}

type Serve = (args?: string[], options?: { command?: string; port?: string }) => Promise<Server>;

export const test = base.extend<{ serve: Serve }>({
  /** Starts an `armature` of the test's own, which is stopped when the test ends. */
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from the pattern.
  async serve({}, use) {
    const stops: Server['stop'][] = [];
    await use(async (args = [], { command = COMMAND, port = '0' } = {}) => {
      const child = spawn(process.execPath, [command, ...args, '--port', port, '--no-open']);
      const closed = once(child, 'close');
      const stop: Server['stop'] = async (signal) => {
        child.kill(signal);
        await closed;
      };
      stops.push(stop);
      let errors = '';
      child.stderr.on('data', (chunk) => (errors += chunk));
      for await (const url of createInterface(child.stdout))
        return { url, stop, stderr: () => errors };
      await closed;
      throw new Error(`The server did not start: ${errors}`);
    });
    await Promise.all(stops.map((stop) => stop()));
  },
});
