// `npm run walk`: takes walks of one seed after another, and goes on past those that fail.
import { parseArgs } from 'node:util';
import { PROFILES } from './profiles';
import { Tally } from './tally';
import { planOf, reportOf, walk } from './walk';

/** Shrinking takes as long as some tens of walks, so further failures are only listed. */
const MOST_SHRUNK_PER_KIND = 1;
const STEPS_PER_NOTE = 2000;

const { values } = parseArgs({
  options: {
    steps: { type: 'string', default: '10000' },
    seed: { type: 'string', default: '1' },
    profile: { type: 'string' },
    editors: { type: 'string' },
  },
});

function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

const [stepCount, firstSeed] = [Number(values.steps), Number(values.seed)];
const profiles = PROFILES.filter(({ name }) => name === (values.profile ?? name));
// A step of two editors costs twice as much, so they have a fifth of the walks.
const modes = ([1, 1, 1, 1, 2] as const).filter(
  (count) => count === Number(values.editors ?? count),
);
const kinds = modes.flatMap((editors) => profiles.map((profile) => ({ profile, editors })));
if (!Number.isInteger(stepCount) || !Number.isInteger(firstSeed) || kinds.length === 0) {
  const names = PROFILES.map(({ name }) => name).join('|');
  console.error(
    `Usage: npm run walk -- [--steps N] [--seed N] [--profile ${names}] [--editors 1|2]`,
  );
  process.exit(2);
}

const tally = new Tally();
const failures = new Map<string, number>();
let [failureCount, nextNote] = [0, STEPS_PER_NOTE];

function progress(): string {
  const seconds = Math.round(process.cpuUsage().user / 1e6);
  return `${tally.steps} steps, ${failureCount} failed walks, ${seconds} s of processor time`;
}

for (let seed = firstSeed; tally.steps < stepCount; seed++) {
  const { profile, editors } = kinds.at(seed % kinds.length) ?? process.exit(2);
  const plan = planOf(profile, editors, seed);
  const failure = await walk(plan, tally);
  if (failure) {
    const kind = `${profile.name}, ${editors}: ${failure.invariant}`;
    const count = (failures.get(kind) ?? 0) + 1;
    failures.set(kind, count);
    failureCount++;
    if (count <= MOST_SHRUNK_PER_KIND) print(`\n${await reportOf(plan, failure)}\n`);
    else print(`Seed ${seed}, ${kind}: ${failure.detail.split('\n', 1).join()}`);
    // A document that is unsound from the start fails every walk that opens it.
    if (failure.stepCount === 0) break;
  }
  if (tally.steps >= nextNote) {
    print(progress());
    nextNote += STEPS_PER_NOTE;
  }
}

for (const [name, { tries, hits }] of tally.counts)
  print(`${name}: ${hits} of ${tries} took effect`);
for (const [kind, count] of failures) print(`${count} failed in ${kind}`);
print(progress());
process.exitCode = failureCount > 0 ? 1 : 0;
