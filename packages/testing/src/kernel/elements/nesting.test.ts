// A container that does not own what is drawn in it, on a type of diagram with views of its own.

import {
  diagramTypes,
  elementTypes,
  nodeTypes,
  paletteProviders,
  pathFigure,
} from '@armature/core';
import { rectPath } from '@armature/geometry';
import { expect, test } from 'vitest';
import { HeadlessEditor } from '../../headless';

const shape = (id, element, side, more = {}) => ({
  id,
  name: id,
  element,
  size: { width: side, height: side },
  figure: ({ box }) => pathFigure(rectPath(box), { fill: '#ffffff' }),
  ...more,
});
const TYPES = ['room', 'chair', 'guest'];

const hotel = [
  elementTypes.of(...TYPES.map((id) => ({ id, name: id }))),
  diagramTypes.of({ id: 'plan', name: 'Plan' }),
  nodeTypes.of(
    shape('room', 'room', 200, {
      isContainer: true,
      ownerFor: (child, room) => (child.type === 'chair' ? room.id : undefined),
    }),
    shape('chair', 'chair', 30),
    shape('guest', 'guest', 30),
    shape('dot', 'guest', 10, { diagrams: ['plan'] }),
  ),
  paletteProviders.of({
    id: 'hotel',
    entries: TYPES.map((id) => ({ kind: 'tool', id, element: id })),
  }),
];

test('a node type says which of the things that are drawn or dropped in it its element owns', () => {
  const user = new HeadlessEditor({ extensions: hotel }).choose('room').click({ x: 200, y: 200 });
  user.choose('chair').click({ x: 150, y: 150 }).choose('guest').click({ x: 500, y: 200 });
  user.drag({ x: 500, y: 200 }, { x: 250, y: 250 });
  const [room, chair, guest] = TYPES.map((type) => user.editor.model.elementsOfType(type)[0]);
  const [roomView, guestView] = [room, guest].map(({ id }) => user.editor.model.referrersOf(id)[0]);
  expect([chair.parent, guest.parent, guestView.parent]).toEqual([room.id, undefined, roomView.id]);
});

test('a palette’s tool makes the view that serves on the open diagram', async () => {
  const user = new HeadlessEditor({ extensions: hotel });
  const drawn = () =>
    user.choose('guest').click({ x: 100, y: 100 }).canvas.selectedViews[0].model.type;
  expect(drawn()).toBe('guest');
  await user.editor.addDiagram('plan');
  expect(drawn()).toBe('dot');
});
