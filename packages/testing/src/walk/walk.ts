import { Dice, mix } from '../random/dice';
import { traceOf } from './invariants/inspector';
import { endingOf } from './moves/ending';
import { anyMove } from './preparation';
import { Session } from './session';
import type { Flaw, Move, Plan, Profile } from './types';

/** A walk is short, so that its document stays small. */
const STEPS_PER_WALK = 40;

export interface Observer {
  /** Hears of each step, and of whether its move did what it is for. */
  readonly onStep?: (move: Move, tookEffect: boolean) => void;
  /** Gets a line for each step, and for each input within it. */
  readonly story?: string[];
}

export interface Failure extends Flaw {
  /** How many of the plan's steps had been taken. */
  readonly stepCount: number;
}

export function planOf(profile: Profile, editors: 1 | 2, seed: number): Plan {
  const dice = new Dice(mix(seed, editors));
  const steps = Array.from({ length: STEPS_PER_WALK }, () => ({
    move: anyMove(profile, dice),
    seed: dice.roll(),
  }));
  return { profile, seed, editors, steps };
}

/** Takes a plan's steps, undoes and redoes them all, and checks every invariant after each. */
export async function walk(
  plan: Plan,
  { onStep, story }: Observer = {},
): Promise<Failure | undefined> {
  let stepCount = 0;
  try {
    const session = new Session(plan);
    session.story = story;
    let flaw = session.inspect();
    for (const step of [...plan.steps, ...endingOf(plan)]) {
      if (flaw) break;
      const isPlanned = stepCount < plan.steps.length;
      if (isPlanned) stepCount++;
      const tookEffect = await session.take(step);
      if (isPlanned) onStep?.(step.move, tookEffect);
      flaw = session.inspect();
    }
    return flaw && { ...flaw, stepCount };
  } catch (error) {
    return { invariant: 'nothing throws', detail: traceOf(error), stepCount };
  }
}

/** Leaves out every step without which the same invariant still fails. */
async function shrunk(plan: Plan, failure: Failure): Promise<Plan> {
  let steps = plan.steps.slice(0, failure.stepCount);
  for (const size of [16, 8, 4, 2, 1, 1]) {
    for (let end = steps.length; end > 0; end -= size) {
      const fewer = steps.filter((_, at) => at < end - size || at >= end);
      const again = await walk({ ...plan, steps: fewer });
      if (again?.invariant === failure.invariant) steps = fewer.slice(0, again.stepCount);
    }
  }
  return { ...plan, steps };
}

/** The failure, how to see it again, and the fewest steps that lead to it. */
export async function reportOf(plan: Plan, failure: Failure): Promise<string> {
  const { profile, seed, editors } = plan;
  const story: string[] = [];
  const { invariant, detail } = (await walk(await shrunk(plan, failure), { story })) ?? failure;
  return [
    `It is not so that ${invariant}: ${detail}`,
    `npm run walk -- --profile ${profile.name} --editors ${editors} --seed ${seed} --steps ${STEPS_PER_WALK}`,
    ...story,
  ].join('\n');
}
