import { overwriting, type Direction } from '@armature/core';
import type { DocumentRecord } from '@armature/model';
import type { Hands } from '../hands';
import type { Plan, Step } from '../types';

const STRANGER: DocumentRecord = {
  id: 'stranger',
  kind: 'asset',
  type: 'image',
  order: 'a0',
  url: '',
};

function goAllTheWay(hands: Hands, direction: Direction): void {
  const { stack } = hands.user.domain;
  const next = (): unknown => (direction === 'undo' ? stack.undoCommand : stack.redoCommand);
  for (let step = next(); step; step = next()) {
    hands.do(direction);
    if (next() === step) throw new Error(`It is stuck: ${hands.user.notices.at(-1)}`);
  }
}

/** An edit from outside that has nothing to do with the history must make no difference to it. */
function goPastStranger(hands: Hands, direction: Direction): void {
  const write = (after?: DocumentRecord): unknown =>
    hands.user.domain.store.transact('outside', (tx) =>
      overwriting('', [{ id: STRANGER.id, after }]).execute(tx),
    );
  write(STRANGER);
  goAllTheWay(hands, direction);
  write();
}

/** Undoes everything, and then redoes it. */
export function endingOf({ seed, editors }: Plan): Step[] {
  const hasStranger = editors === 1 && seed % 3 === 0;
  return (['undo', 'redo'] as const).map((direction) => ({
    seed,
    move: {
      name: `${direction} everything${hasStranger ? ', past an edit from outside' : ''}`,
      weight: 0,
      make: (hands) => (hasStranger ? goPastStranger : goAllTheWay)(hands, direction),
    },
  }));
}
