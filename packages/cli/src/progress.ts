import { finish, type Pace } from '@armature/model';
import type { Environment } from './command';

/** In milliseconds: between lines, and before the first. */
const INTERVAL = 5000;

/** Gives a function that tells of work's progress on stderr, now and then, if the work takes long. */
export function progressOf(title: string, { printError }: Environment): (share: number) => void {
  let last = performance.now();
  return (share) => {
    if (performance.now() - last < INTERVAL) return;
    last = performance.now();
    printError(`${title}: ${Math.floor(share * 100)}%`);
  };
}

/** Carries out steps with no pause, and tells of their progress as `progressOf` does. */
export function paceOf(title: string, environment: Environment): Pace {
  const report = progressOf(title, environment);
  return async (steps) => finish(steps, report);
}
