import { attachOutline, marqueeTool, NO_MODIFIERS } from '@armature/core';
import { create, destroy, set } from '@armature/model';
import { describe, expect, test, vi } from 'vitest';
import { EMPTY, USUAL, change, edge, feedbackOf, idsOf, node, select, stage } from './stage';

test('VIEW-1 viewers share one stack and one tool, and the old tool stops before the next starts', () => {
  const user = stage();
  const { outline } = attachOutline(user.editor, 20);
  expect(user.tool.name).toBe('select');
  const atRow = { screen: { x: 5, y: 25 }, modifiers: NO_MODIFIERS, button: 'primary' };
  user.domain.dispatch(outline, { type: 'pointerDown', isPressed: true, ...atRow });
  expect(user.tool.state).toBe('pressed');
  user.domain.dispatch(outline, { type: 'pointerUp', isPressed: false, ...atRow });
  user.domain.dispatch(outline, { type: 'keyDown', key: 'Delete', modifiers: NO_MODIFIERS });
  expect(user.domain.store.get('B')).toBeUndefined();
  expect(user.undo().domain.store.get('B')).toBeDefined();

  const seen = [];
  user.domain.toolChanged.subscribe(() => seen.push(`${user.tool.name} ${user.tool.state}`));
  user.domain.setTool(marqueeTool());
  expect(seen).toEqual(['select done', 'marquee initial']);
});

test('VIEW-2 the root is permanent, and new contents remove the old tree', () => {
  const user = select(
    stage([...USUAL, { id: 'other', kind: 'diagram', type: 'freeform', name: 'Other' }]),
    'A',
  );
  const { root } = user.canvas;
  const inner = user.part('Inner');
  user.editor.showDiagram('other');
  expect(user.canvas.root).toBe(root);
  expect(idsOf(root.children)).toEqual(['other']);
  expect([inner.isActive, inner.viewer, user.selected, user.canvas.scene.resting()]).toEqual([
    false,
    undefined,
    [],
    [],
  ]);
});

test('VIEW-2 an undo shows the diagram that it changes, and a deleted diagram gives way', () => {
  const user = stage([...USUAL, { id: 'other', kind: 'diagram', type: 'freeform', name: 'Other' }]);
  user.dragBy('A', 20, 0).editor.showDiagram('other');
  expect(user.undo().editor.diagramId).toBe('main');
  change(user, destroy('main'));
  expect(user.editor.diagramId).toBe('other');
});

test('VIEW-3 the selection is ordered, its last member is primary, and an operation is one event', () => {
  const user = stage();
  const { selection } = user.canvas;
  const seen = [];
  selection.changed.subscribe(() =>
    seen.push(`${user.selected.join('')} ${selection.primary?.modelId}`),
  );
  select(user, 'A', 'B', 'C');
  selection.append(user.part('A'));
  selection.deselect(user.part('A'));
  user.key('Delete');
  expect(seen).toEqual(['ABC C', 'BCA A', 'BC C', ' undefined']);
});

test('VIEW-4 with nothing selected, observers are given the contents', () => {
  const user = stage();
  expect(idsOf(user.canvas.subjects)).toEqual(['main']);
  expect(idsOf(select(user, 'A').canvas.subjects)).toEqual(['A']);
});

test('VIEW-5 the focus is the explicit part, else the primary, else the contents', () => {
  const user = stage();
  const focus = () => user.canvas.focusPart.modelId;
  const focusOnC = () => user.canvas.selection.setFocus(user.part('C'));
  focusOnC();
  expect(focus()).toBe('C');
  select(user, 'A', 'B');
  expect(focus()).toBe('B');
  focusOnC();
  user.canvas.selection.clear();
  expect(focus()).toBe('main');
});

test('VIEW-6 linked viewers mirror the selection without echo, skip what they lack and reveal it', () => {
  const user = stage([...USUAL, node('Far', 5000, 0), node('Unseen', 0, 0, { hidden: true })]);
  const { outline } = attachOutline(user.editor, 20);
  const [onCanvas, revealed] = [vi.fn(), vi.fn()];
  user.canvas.selection.changed.subscribe(onCanvas);
  outline.revealed.subscribe(revealed);
  outline.setExpanded(outline.registry.byModel('Box'), false);

  select(user, 'Inner');
  expect(idsOf(outline.selection.parts)).toEqual(['Inner']);
  expect(revealed.mock.calls).toEqual([[4]]);
  expect(onCanvas).toHaveBeenCalledOnce();

  outline.selection.set(outline.selectableParts(['Unseen', 'Far']));
  expect([user.selected, idsOf(outline.selection.parts)]).toEqual([['Far'], ['Unseen', 'Far']]);
  const { x, width } = user.canvas.viewport.visible;
  expect(x + width).toBeGreaterThan(5120);
});

test('VIEW-6 a part that is hidden leaves the selection of both viewers', () => {
  const user = stage();
  const { outline } = attachOutline(user.editor, 20);
  change(select(user, 'C', 'ab'), set('B', { hidden: true }));
  expect([user.selected, idsOf(outline.selection.parts)]).toEqual([['C'], ['C']]);
});

describe('VIEW-7 a hit test', () => {
  const hit = (user, point, options) => user.canvas.partAt(point, options).modelId;

  test('goes from the top, past what is excluded or fails the condition, to the contents', () => {
    const user = stage();
    const point = user.pointOf('Inner');
    expect(hit(user, point)).toBe('Inner');
    expect(hit(user, point, { condition: (part) => part.modelId !== 'Inner' })).toBe('Box');
    expect(hit(user, point, { exclude: new Set([user.part('Box').visual]) })).toBe('main');
    expect(hit(user, EMPTY)).toBe('main');
  });

  test('finds a line within 4 screen pixels', () => {
    const user = stage();
    expect([134, 134.5].map((y) => hit(user, { x: 300, y }))).toEqual(['ab', 'main']);
    user.canvas.viewport.zoomTo(0.5);
    expect([138, 139].map((y) => hit(user, { x: 300, y }))).toEqual(['ab', 'main']);
  });

  test('passes through an unfilled shape, but not to what surrounds it', () => {
    const user = stage([
      ...USUAL,
      node('Ring', 410, 330, { label: undefined, width: 200, style: { fill: 'none' } }),
    ]);
    expect(hit(user, user.pointOf('Inner'))).toBe('Inner');
    expect(hit(user, { x: 570, y: 360 })).toBe('Ring');
  });
});

test('VIEW-8 a connection lies in the nearest container of both ends, and starts above them', () => {
  const user = stage([...USUAL, node('Twin', 150, 120, { parent: 'Box' })]);
  const painted = () => idsOf(user.canvas.scene.resting().map(({ part }) => part));
  user.choose('arrow').drag('Inner', 'Twin').key('Escape');
  const [id] = user.selected;
  expect(painted()).toEqual(['A', 'B', 'C', 'Box', 'Inner', 'Twin', id, 'ab']);
  user.drag('Twin', EMPTY);
  expect(painted().slice(-2)).toEqual(['Twin', id]);
  expect(user.part(id).model.parent).toBe('main');
  change(user, create(node('Cover', 250, 100)));
  expect(user.canvas.partAt({ x: 300, y: 130 }).modelId).toBe('Cover');
});

test('VIEW-8 a connection that ends on another follows it out of a container', () => {
  const inBox = { parent: 'Box' };
  const user = stage([
    ...USUAL,
    node('Twin', 150, 120, inBox),
    edge('host', 'Inner', 'Twin', inBox),
    edge('rider', 'Inner', 'host', inBox),
  ]);
  user.drag('Twin', EMPTY);
  expect(user.part('rider').model.parent).toBe('main');
});

test('VIEW-8 feedback is never hit, and handles keep their reach on the screen', () => {
  const user = select(stage(), 'A').choose('ellipse').moveTo(EMPTY);
  expect(feedbackOf(user)).toEqual(['ghost']);
  expect(user.canvas.partAt(EMPTY).modelId).toBe('main');
  const near = { x: 225, y: 160 };
  expect(user.canvas.handleAt(near).name).toBe('se');
  user.canvas.viewport.zoomTo(2);
  expect(user.canvas.handleAt(near)).toBeUndefined();
});

test('VIEW-9 the wheel, the middle button and Space pan without bound; Mod zooms about the pointer', () => {
  const user = stage();
  const { viewport } = user.canvas;
  user.wheel({ x: -1e5, y: 1e5 });
  expect(viewport.view).toEqual({ x: 1e5, y: -1e5, zoom: 1 });
  user.wheel({ x: 1e5, y: -1e5 }).press('A', {}, 'middle').moveBy(10, 0).release({}, 'middle');
  user.keyDown(' ').dragBy('A', 0, 20).keyUp(' ');
  expect(viewport.view).toEqual({ x: 10, y: 20, zoom: 1 });
  expect([user.selected, user.domain.stack.canUndo]).toEqual([[], false]);

  user.moveTo('A').wheel({ x: 0, y: -10 }, { mod: true }).wheel({ x: 0, y: -10 }, { ctrl: true });
  expect(viewport.zoom).toBeGreaterThan(1.2);
  expect(viewport.toScreen(user.pointOf('A'))).toEqual({
    x: expect.closeTo(170),
    y: expect.closeTo(150),
  });
});

describe('VIEW-10 zoom', () => {
  const zooms = (user, key, count) =>
    Array.from({ length: count }, () => user.key(key, { mod: true }).canvas.viewport.zoom);

  test('steps from 10% to 400% about the centre, and is no edit', () => {
    const user = select(stage(), 'A');
    expect(zooms(user, '-', 5)).toEqual([0.75, 0.5, 0.25, 0.1, 0.1]);
    expect(zooms(user, '+', 10)).toEqual([0.25, 0.5, 0.75, 1, 1.5, 2, 2.5, 3, 4, 4]);
    expect(user.canvas.fromScreen({ x: 400, y: 300 })).toEqual({
      x: expect.closeTo(400),
      y: expect.closeTo(300),
    });
    expect([user.domain.stack.canUndo, user.domain.stack.isDirty]).toEqual([false, false]);
  });

  test('goes below 10% by halves where the diagram needs it, and fits all, width or height', () => {
    const user = stage();
    change(user, set('B', { x: 20_000 }));
    const { viewport } = user.canvas;
    expect(zooms(user, '-', 7).slice(3)).toEqual([0.1, 0.05, 0.025, 0.025]);
    const shown = (mode) => {
      viewport.fit(mode);
      return viewport.rectToScreen(user.canvas.scene.bounds);
    };
    expect(shown('all').width).toBeCloseTo(720);
    expect(shown('width').x).toBeCloseTo(40, -1);
    expect(shown('height').height).toBeCloseTo(520);
  });
});

test('nothing lights up as it passes the place where a pan began', () => {
  const user = stage().press({ x: 300, y: 130 }, {}, 'middle');
  user.send({ type: 'pointerMove', screen: { x: 440, y: 130 }, modifiers: {}, isPressed: true });
  expect([user.canvas.viewport.view.x, feedbackOf(user)]).toEqual([140, []]);
});

test('a press on a tree puts away a tool that has nothing to do there, and selects', () => {
  const user = stage().choose('connector');
  const { outline } = attachOutline(user.editor, 20);
  const atRow = { screen: { x: 5, y: 25 }, modifiers: NO_MODIFIERS, button: 'primary' };
  user.domain.dispatch(outline, { type: 'pointerDown', isPressed: true, ...atRow });
  user.domain.dispatch(outline, { type: 'pointerUp', isPressed: false, ...atRow });
  expect([user.tool.name, user.canvas.selection.primary?.id]).toEqual(['select', 'B']);
});

test('a diagram that all but fits is first shown at its true size', () => {
  const zoomFor = (spare) => {
    const { width } = stage().canvas.viewport.size;
    const { viewport } = stage([{ ...node('Wide', 0, 0), width: width - spare }]).canvas;
    viewport.fitAtFirst();
    return viewport.zoom;
  };
  expect(zoomFor(40)).toBe(1);
  expect(zoomFor(10)).toBeLessThan(1);
});
