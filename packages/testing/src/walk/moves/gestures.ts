import type { AssistantItem } from '@armature/core';
import type { Point } from '@armature/geometry';
import type { Hands } from '../hands';
import type { Move } from '../types';
import { alters, creates } from './aims';

const CORNERS_AND_SIDES = /^[nesw]{1,2}$/;
const ENDS = /^(?:source|target)$/;
const BENDS = /^(?!source$|target$)/;
const HOVER_MS = 200;

/** The blank diagram that takes the place of the last one has other tools. */
function chooseOr(hands: Hands, tool: string, plain: string): Hands {
  return hands.do('choose', hands.user.editor.palette.find(tool) ? tool : plain);
}

function chooseShape(hands: Hands): Hands {
  return chooseOr(hands, hands.dice.oneOf(hands.around.profile.shapes), 'rectangle');
}

function chooseLine(hands: Hands): Hands {
  return chooseOr(hands, hands.dice.oneOf(hands.around.profile.lines), 'connector');
}

/** Most often a whole shape or a port, and now and then a row or another line. */
function lineEnd(hands: Hands): Point {
  const [any, whole] = [hands.anyView(), hands.anyNode((node) => !node.parentNode?.type.layout)];
  return hands.on(hands.dice.oneIn(6) ? any : whole);
}

async function dragHandle(hands: Hands, names: RegExp, to?: Point): Promise<void> {
  const handle = hands.anyHandle(names);
  if (handle) await hands.drag(handle, to ?? hands.near(handle), { shift: hands.dice.oneIn(6) });
}

function pickFrom(hands: Hands, items: readonly AssistantItem[] = []): void {
  const item = hands.dice.pick(items.map((one) => ({ id: one.label, one })))?.one;
  if (!item) return;
  if (item.items) return pickFrom(hands, item.items);
  hands.tell('pick', item.label);
  hands.user.canvas.assistants.choose(item);
}

function hoverOverShape(hands: Hands): void {
  hands.do('moveTo', hands.on(hands.anyShape())).do('wait', HOVER_MS);
}

/** The ways in which a gesture ends early. */
const INTERRUPTIONS: readonly ((hands: Hands) => void)[] = [
  (hands) => hands.do('key', 'Escape'),
  (hands) => hands.do('key', 'Escape'),
  (hands) => hands.do('undo'),
  (hands) => hands.do('key', 'Delete'),
  (hands) => hands.do('key', 'PageDown'),
  (hands) => hands.do('rightClick', hands.anywhere()),
  (hands) => {
    hands.tell('send', { type: 'blur' });
    hands.user.send({ type: 'blur' });
  },
];

const BEGINNINGS: readonly ((hands: Hands) => Point | undefined)[] = [
  (hands) => hands.on(hands.anyNode()),
  (hands) => chooseShape(hands).anywhere(),
  (hands) => lineEnd(chooseLine(hands)),
  (hands) => hands.select(hands.anyView()).anyHandle(/./),
];

/** What is done with the pointer. */
export const gestures: readonly Move[] = [
  {
    name: 'create',
    weight: 5,
    isAim: creates('node'),
    async make(hands) {
      const [corner, isDrawn] = [hands.somewhere(), hands.dice.oneIn(3)];
      if (isDrawn) await chooseShape(hands).drag(corner, hands.near(corner, 200));
      else chooseShape(hands).do('click', corner);
      await hands.type();
    },
  },
  {
    name: 'connect',
    weight: 6,
    isAim: creates('edge'),
    async make(hands) {
      const [from, to] = [lineEnd(hands), hands.dice.oneIn(8) ? hands.anywhere() : lineEnd(hands)];
      if (hands.dice.oneIn(4)) {
        chooseLine(hands).do('click', from);
        await hands.around.pause(hands.user, hands.dice);
        hands.do('click', to);
      } else await chooseLine(hands).drag(from, to);
    },
  },
  {
    // It makes fans, and routes that share a lane.
    name: 'connect alongside',
    weight: 1,
    isAim: creates('edge'),
    async make(hands) {
      const line = hands.anyLine()?.model;
      if (line?.kind !== 'edge') return;
      const at = (id: string | undefined): Point => hands.on(hands.user.canvas.viewPart(id));
      await chooseLine(hands).drag(at(line.source), at(line.target));
    },
  },
  {
    name: 'move',
    weight: 4,
    isAim: alters('x', 'y', 'order', 'onBorder', 'labelPosition'),
    async make(hands) {
      const grabbed = hands.dice.oneIn(5) ? hands.anyView() : hands.anyNode();
      if (hands.dice.oneIn(3)) hands.select(hands.anyView(), grabbed);
      await hands.drag(hands.on(grabbed), hands.anywhere(), { shift: hands.dice.oneIn(8) });
    },
  },
  {
    name: 'nest',
    weight: 4,
    isAim: alters('parent'),
    async make(hands) {
      const { dice, around } = hands;
      if (!hands.anyShape((node) => node.isContainer)) {
        chooseOr(hands, around.profile.container, 'container')
          .do('click', hands.anywhere())
          .letGo();
      }
      // Now and then a row, a port or a list.
      const pick = dice.oneIn(5) ? 'anyNode' : 'anyShape';
      const holder = hands[pick]((node) => node.isContainer);
      const guest = hands[pick]((node) => node !== holder && node.parent !== holder);
      await hands.drag(hands.on(guest), hands.within(holder));
    },
  },
  {
    name: 'clone',
    weight: 1,
    isAim: creates('node'),
    async make(hands) {
      if (hands.hasRoom)
        await hands.drag(hands.on(hands.anyNode()), hands.somewhere(), { alt: true });
    },
  },
  {
    name: 'resize',
    weight: 3,
    isAim: alters('width', 'height', 'leastHeight'),
    async make(hands) {
      const { canvas } = hands.user;
      const node = hands.anyNode((one) => canvas.handles([one]).length > 0);
      await dragHandle(hands.select(node), hands.dice.oneIn(5) ? /./ : CORNERS_AND_SIDES);
    },
  },
  {
    name: 'reconnect',
    weight: 3,
    isAim: alters('source', 'target'),
    make: (hands) =>
      dragHandle(
        hands.select(hands.anyLine()),
        ENDS,
        hands.dice.oneIn(6) ? hands.anywhere() : lineEnd(hands),
      ),
  },
  {
    name: 'bend',
    weight: 2,
    isAim: alters('bendpoints'),
    make: (hands) => dragHandle(hands.select(hands.anyLine()), BENDS),
  },
  {
    name: 'select',
    weight: 2,
    async make(hands) {
      const { canvas } = hands.user;
      const before = canvas.selection.parts;
      if (hands.dice.oneIn(2)) await hands.drag({ x: 8, y: 8 }, hands.anywhere());
      else hands.do('click', hands.on(hands.anyView()), { shift: hands.dice.oneIn(2) });
      return canvas.selection.parts !== before;
    },
  },
  {
    name: 'cancel midway',
    weight: 3,
    async make(hands) {
      const from = hands.dice.oneOf(BEGINNINGS)(hands);
      if (!from) return false;
      await hands.startDrag(from, hands.somewhere());
      const wasDragging = hands.user.tool.state === 'dragging';
      hands.dice.oneOf(INTERRUPTIONS)(hands);
      hands.do('release');
      return wasDragging;
    },
  },
  {
    name: 'use an assistant',
    weight: 2,
    async make(hands) {
      hoverOverShape(hands);
      const { assistants } = hands.user.canvas;
      const handle = hands.dice.pick(assistants.handles.map((one) => ({ ...one, id: one.name })));
      if (!handle || hands.dice.oneIn(3)) pickFrom(hands, assistants.offering?.popup);
      else if (hands.dice.oneIn(4)) hands.do('doubleClick', handle.point);
      else await hands.drag(handle.point, hands.somewhere());
      await hands.around.pause(hands.user, hands.dice);
      pickFrom(hands, assistants.menu?.items);
      await hands.type();
    },
  },
];
