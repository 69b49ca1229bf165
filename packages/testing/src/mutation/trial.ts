import { InputError } from '@armature/model';
import { Dice, mix } from '../random/dice';

/** `MUTATIONS=50` tries fifty times as many mutants, and names the slow ones. */
const FACTOR = Number(process.env['MUTATIONS'] ?? 1);
const SEED = Number(process.env['MUTATION_SEED'] ?? 1);
const SLOW_MS = 1500;

/** For a test's options. It is all that tells a hang from a slow machine. */
export const MUTATION_TIMEOUT = { timeout: 120_000 * FACTOR };

const CRASHES = [TypeError, RangeError, ReferenceError, SyntaxError, URIError];

export interface Trial<Input> {
  readonly count: number;
  mutant(dice: Dice): Input;
  /** Returns false if the input is turned down without a throw. */
  read(input: Input, dice: Dice): unknown;
  /** The parser's own type of error, if it is not `InputError`. */
  readonly ownError?: abstract new (...args: never[]) => Error;
}

/** A crash that has merely been given a file's name is still a crash. */
function crashIn(
  error: unknown,
  { ownError = InputError }: Pick<Trial<unknown>, 'ownError'>,
): unknown {
  if (!(error instanceof ownError)) return error;
  for (let { cause } = error; cause instanceof Error; { cause } = cause) {
    const isCrash = CRASHES.some((kind) => cause instanceof kind);
    if (isCrash && error.message.includes(cause.message.replace(/\.$/, ''))) return cause;
  }
  return undefined;
}

function excerptOf(input: unknown): string {
  const text = (input instanceof Uint8Array ? input.join() : JSON.stringify(input)) ?? '';
  const short = text.replaceAll(
    /(.{1,40}?)\1{15,}/g,
    (all, unit: string) => `⟨${unit} × ${all.length / unit.length}⟩`,
  );
  return short.slice(0, 6000);
}

/** Throws unless each mutant gives a result or a clear error, and some do give a result. */
export async function tryMutants<Input>(trial: Trial<Input>): Promise<void> {
  const crashes = new Map<string, string>();
  let accepted = 0;
  for (let index = 0; index < trial.count * FACTOR; index++) {
    const dice = new Dice(mix(SEED, index));
    const input = trial.mutant(dice);
    const before = process.cpuUsage();
    try {
      if ((await trial.read(input, dice)) !== false) accepted++;
    } catch (error) {
      const crash = crashIn(error, trial);
      const trace = crash instanceof Error ? crash.stack?.split('\n', 6).join('\n') : String(error);
      const place = trace?.replace(/^.*\n/, '') ?? '';
      if (crash && !crashes.has(place)) {
        crashes.set(
          place,
          `Mutant ${index} of seed ${SEED}: ${trace?.slice(0, 1500)}\n${excerptOf(input)}`,
        );
      }
    }
    const ms = Math.round(process.cpuUsage(before).user / 1000);
    if (FACTOR > 1 && ms > SLOW_MS)
      console.warn(`Mutant ${index} took ${ms} ms: ${excerptOf(input)}`);
  }
  if (crashes.size > 0) throw new Error([...crashes.values()].join('\n\n'));
  if (accepted === 0) throw new Error('No mutant was accepted, so little has been tried.');
}
