import { Layers, moveToLayerCommand, type LayerId } from '@armature/core';
import { isView, set } from '@armature/model';
import type { Hands } from '../hands';
import type { Move } from '../types';
import { creates } from './aims';
import { actionMove } from './commands';

const MOST_DIAGRAMS = 3;

function changeLayers(hands: Hands): void {
  const { dice, user } = hands;
  const layers = new Layers(user.domain, user.editor.diagramId ?? '');
  const anyLayer = (): LayerId => {
    const layer = dice.pick(layers.records);
    return dice.oneIn(3) ? undefined : layer?.id;
  };
  const [one, other, isOn] = [anyLayer(), anyLayer(), dice.oneIn(2)];
  const ways = {
    add: () => layers.add(),
    move: () => layers.move(one, isOn ? 'inFrontOf' : 'behind', other),
    setHidden: () => layers.setHidden(one, isOn && one !== undefined),
    setLocked: () => layers.setLocked(one, isOn && one !== undefined),
    remove: () => one !== undefined && layers.remove(one),
    moveTo: () =>
      user.domain.execute(moveToLayerCommand(hands.selectSome().user.canvas.selectedViews, one)),
  };
  const [name, way] = dice.oneOf(Object.entries(ways).slice(0, layers.records.length > 0 ? 6 : 1));
  hands.tell(`layers.${name}`, one, other, isOn);
  way();
}

/** What is done to a document's diagrams and layers, and in the panels. */
export const documentMoves: readonly Move[] = [
  { name: 'change layers', weight: 2, make: changeLayers },
  actionMove('change guides', 1, ['guide.add.x', 'guide.add.y', 'guide.removeAll']),
  {
    name: 'hide',
    weight: 1,
    make(hands) {
      const { editor, domain } = hands.user;
      const hidden = domain.store.records().filter((one) => isView(one) && one.hidden);
      const [shown, away] = [hands.anyView(), hands.dice.pick(hidden)];
      const edits = [
        away ? set(away.id, { hidden: undefined }) : set(shown?.id ?? '', { hidden: true }),
      ];
      if (!away && !shown) return;
      hands.tell('editor.edit', 'Hide', edits);
      editor.edit('Hide', edits);
    },
  },
  {
    name: 'change diagrams',
    weight: 1,
    make(hands) {
      const isRoomy = hands.hasRoom && hands.user.editor.model.diagrams().length < MOST_DIAGRAMS;
      hands.runAny([
        'diagram.delete',
        'diagram.move.left',
        ...(isRoomy ? ['diagram.duplicate'] : []),
      ]);
    },
  },
  {
    name: 'switch diagrams',
    weight: 1,
    make(hands) {
      const { editor } = hands.user;
      const before = editor.diagramId;
      if (editor.model.diagrams().length === 1) hands.runAny(['diagram.duplicate']);
      else hands.runAny(['diagram.previous', 'diagram.next']);
      return editor.diagramId !== before;
    },
  },
];

/** For a language whose views show elements. */
export const elementMoves: readonly Move[] = [
  {
    name: 'show an element',
    weight: 2,
    isAim: (change) => creates('node')(change) || creates('edge')(change),
    make(hands) {
      const { editor, domain } = hands.user;
      const element = hands.dice.pick(
        domain.store.records().filter(({ kind }) => kind === 'element'),
      );
      if (!element) return;
      hands.tell('editor.showElements', [element.id]);
      editor.showElements([element.id]);
    },
  },
];
