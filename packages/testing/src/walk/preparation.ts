import { takeIdsFrom } from '@armature/model';
import type { HeadlessEditor } from '../headless';
import type { Dice } from '../random/dice';
import { Reopened } from './invariants/reopened';
import { commands } from './moves/commands';
import { documentMoves } from './moves/document';
import { gestures } from './moves/gestures';
import type { Move, Profile } from './types';

/** What all the walks of one profile share. */
interface Preparation {
  /** The texts of the documents to start from. */
  readonly starts: readonly string[];
  /** Each move, as many times as its weight. */
  readonly lots: readonly Move[];
  readonly reopened: Reopened;
}

const preparations = new WeakMap<Profile, Preparation>();

export function movesOf(profile: Profile): Move[] {
  return [...gestures, ...commands, ...documentMoves, ...profile.moves];
}

function textOf(start: () => HeadlessEditor): string {
  let idCount = 0;
  takeIdsFrom(() => `start${idCount++}`);
  try {
    // The first command also saves any route that the document came without.
    return start().key('Escape').key('a', { mod: true }).key('ArrowDown').key('ArrowUp').save();
  } finally {
    takeIdsFrom(undefined);
  }
}

export function preparationOf(profile: Profile): Preparation {
  const preparation = preparations.get(profile) ?? {
    starts: profile.starts.map(textOf),
    lots: movesOf(profile).flatMap((move) => Array.from({ length: move.weight }, () => move)),
    reopened: new Reopened(profile.editor()),
  };
  preparations.set(profile, preparation);
  return preparation;
}

export function anyMove(profile: Profile, dice: Dice): Move {
  return dice.oneOf(preparationOf(profile).lots);
}
