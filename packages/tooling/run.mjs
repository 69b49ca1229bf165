// The entry to every script of the root package.json. It needs only Node and npm, so neither it
// nor anything that it imports statically may import a dependency.
import { ensureInstalled, removeInstallation } from './src/install.mjs';
import { TASKS } from './src/tasks.mjs';

const [name = '', ...args] = process.argv.slice(2);
const { npm_config_user_agent: agent = '', npm_command: npmCommand = '' } = process.env;

async function main() {
  const task = TASKS.get(name);
  if (!task) throw new Error(`No task "${name}". The tasks are: ${[...TASKS.keys()].join(', ')}.`);
  if (name === 'prepare') {
    // pnpm runs `prepare` at the end of each install, the one below included.
    if (agent.startsWith('pnpm')) return;
    // An install by npm has just pruned pnpm's links, which pnpm would not notice.
    if (!['pack', 'publish', 'run', 'run-script'].includes(npmCommand)) removeInstallation();
  }
  ensureInstalled();
  await task(args);
}

try {
  await main();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
