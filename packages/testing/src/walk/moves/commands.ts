import { cutCommand, type NodePart } from '@armature/core';
import type { Hands } from '../hands';
import type { Move } from '../types';
import { alters, creates, removes } from './aims';

const ARROWS = ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown'];
const FOREIGN_TEXTS = ['Some text', 'a\tb\nc\td', 'https://example.org/'];

/** A move that selects something, and runs one of these actions on it. */
export function actionMove(
  name: string,
  weight: number,
  ids: readonly string[],
  select: (hands: Hands) => unknown = (hands) => hands.selectSome(),
): Move {
  return {
    name,
    weight,
    async make(hands) {
      select(hands);
      let count = 0;
      const stop = hands.user.domain.stack.events.subscribe(({ ownChanges }) => {
        if (ownChanges?.length) count++;
      });
      hands.runAny(ids);
      stop();
      if (count > 1) throw new Error(`One action made ${count} undo steps.`);
      await hands.type();
    },
  };
}

function selectShapes(hands: Hands, count = hands.dice.between(1, 3)): void {
  hands.select(...Array.from({ length: count }, () => hands.anyShape()));
}

function selectHolder(hands: Hands): void {
  hands.select(hands.anyNode((node) => node.isContainer && node.children.length > 0));
}

function selectInGroup(hands: Hands): void {
  const isGrouped = (node: NodePart): boolean =>
    [node, node.parentNode].some((one) => one?.model.type === 'group');
  if (!hands.anyNode(isGrouped)) {
    selectShapes(hands, 3);
    hands.runAny(['group']);
  }
  hands.select(hands.anyNode(isGrouped));
}

/** Selects a node that meets a condition. If there is none, it uses a palette tool first. */
export function selecting(
  condition: (node: NodePart) => boolean,
  tool: string,
): (hands: Hands) => void {
  return (hands) => {
    if (!hands.anyNode(condition)) hands.do('choose', tool).do('click', hands.somewhere()).letGo();
    hands.select(hands.anyNode(condition));
  };
}

/** What is done with keys, menus and the clipboard. */
export const commands: readonly Move[] = [
  {
    name: 'rename',
    weight: 4,
    async make(hands) {
      const part = hands.anyView();
      if (hands.dice.oneIn(3)) hands.do('doubleClick', hands.on(part));
      else hands.select(part).do('key', 'F2');
      await hands.type();
    },
  },
  {
    name: 'cancel typing',
    weight: 1,
    async make(hands) {
      const { directEdit } = hands.select(hands.anyView()).do('key', 'F2').user.domain;
      if (!directEdit.session) return false;
      hands.tell('domain.directEdit.setText', 'dropped');
      directEdit.setText('dropped');
      await hands.around.pause(hands.user, hands.dice);
      hands.tell('domain.directEdit.cancel');
      directEdit.cancel();
      return true;
    },
  },
  {
    name: 'delete',
    weight: 4,
    isAim: removes,
    make: (hands) => void hands.selectSome(2).do('key', 'Delete', { mod: hands.dice.oneIn(3) }),
  },
  {
    name: 'nudge',
    weight: 1,
    make(hands) {
      const [key, held] = [hands.dice.oneOf(ARROWS), { shift: hands.dice.oneIn(2) }];
      selectShapes(hands);
      hands.do('keyDown', key, held).do('keyDown', key, held, { isRepeat: true }).do('keyUp', key);
    },
  },
  {
    name: 'drag by keys',
    weight: 1,
    async make(hands) {
      selectShapes(hands, 1);
      for (let count = hands.dice.between(1, 3); count > 0; count--) hands.do('key', '.');
      hands.do('key', hands.dice.oneOf(ARROWS)).do('key', hands.dice.oneOf(ARROWS));
      await hands.around.pause(hands.user, hands.dice);
      hands.do('key', 'Enter');
    },
  },
  {
    name: 'cut',
    weight: 1,
    isAim: removes,
    make(hands) {
      if (!hands.selectSome().copy()) return;
      hands.tell('run', 'delete');
      hands.user.domain.execute(cutCommand(hands.user.canvas.selectedViews));
    },
  },
  {
    name: 'paste',
    weight: 3,
    isAim: creates('node'),
    async make(hands) {
      const { dice, around } = hands;
      if (dice.oneIn(10)) around.clipboard = dice.oneOf(FOREIGN_TEXTS);
      else if (dice.oneIn(2) || around.clipboard === '') hands.selectSome().copy();
      if (hands.hasRoom) await hands.paste(dice.oneIn(3) ? undefined : hands.somewhere());
    },
  },
  actionMove('duplicate', 1, ['duplicate', 'next.right', 'next.down'], (hands) =>
    hands.hasRoom ? hands.selectSome() : hands.select(),
  ),
  {
    ...actionMove('group', 2, ['group'], (hands) => selectShapes(hands, 3)),
    isAim: creates('node'),
  },
  {
    ...actionMove('ungroup', 1, ['ungroup', 'leaveGroup'], selectInGroup),
    isAim: alters('parent'),
  },
  {
    ...actionMove('collapse', 2, ['collapse', 'expand'], selectHolder),
    isAim: alters('collapsed'),
  },
  { ...actionMove('lock', 1, ['lock', 'unlockAll']), isAim: alters('locked') },
  actionMove('reorder', 1, ['order.front', 'order.forward', 'order.backward', 'order.back']),
  actionMove(
    'arrange',
    2,
    [
      'align.left',
      'align.middle',
      'distribute.x',
      'match.size',
      'rotate.left',
      'rotate.right',
      'flip.x',
      'flip.y',
      'focus.moveIn',
      'focus.moveOut',
    ],
    selectShapes,
  ),
  {
    name: 'restyle',
    weight: 1,
    make(hands) {
      hands.selectSome(1).runAny(['style.copy']);
      hands.selectSome().runAny(['style.paste']);
      if (hands.dice.oneIn(4)) hands.runAny(['style.setDefault', 'style.clearDefault']);
    },
  },
  actionMove(
    'change a line',
    2,
    [
      'line.avoiding',
      'line.orthogonal',
      'line.straight',
      'line.curved',
      'line.reverse',
      'line.reroute',
    ],
    (hands) => hands.select(hands.anyLine()),
  ),
  {
    name: 'undo',
    weight: 6,
    make(hands) {
      for (let count = hands.dice.between(1, 2); count > 0; count--) hands.do('undo');
    },
  },
  {
    name: 'redo',
    weight: 3,
    make(hands) {
      if (!hands.user.domain.stack.canRedo) hands.do('undo');
      hands.do('redo');
    },
  },
];
