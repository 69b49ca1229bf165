import {
  SELECT_SEVERAL_TOOL,
  NO_MODIFIERS,
  describePart,
  narrate,
  type Visual,
} from '@armature/core';
import { expect, test } from 'vitest';
import type { HeadlessEditor } from '../headless';
import { EMPTY, USUAL, edge, idsOf, node, rect, stage } from './stage';

/** Gives a function that waits for a pause, and returns all that has been said since its last call. */
function listenTo(user: HeadlessEditor) {
  const said: string[] = [];
  narrate(user.canvas, (text) => said.push(text));
  return () => {
    user.wait(300);
    return said.splice(0);
  };
}

function swipe(user: HeadlessEditor, from: { x: number; y: number }, dx: number, dy: number) {
  const finger = { isTouch: true, pointerId: 1, modifiers: NO_MODIFIERS, isPressed: true };
  const at = (share: number) => ({ x: from.x + dx * share, y: from.y + dy * share });
  user.send({ ...finger, type: 'pointerDown', button: 'primary', screen: from });
  for (const share of [0.05, 0.5, 1])
    user.send({ ...finger, type: 'pointerMove', screen: at(share) });
  user.send({ ...finger, type: 'pointerUp', button: 'primary', screen: at(1), isPressed: false });
}

test('PART-17 a part is described by its place, its state and what it connects to', () => {
  const user = stage([
    ...USUAL,
    edge('bi', 'B', 'Inner', { label: 'yes' }),
    edge('loose', 'B', undefined, { targetPoint: { x: 700, y: 100 } }),
    node('Shut', 0, 600, { type: 'container', collapsed: true, locked: true }),
    node('Docs', 300, 600, { link: { diagram: 'main' } }),
  ]);
  const described = (id: string) => describePart(user.part(id));
  expect(described('B')).toBe('From A. To Inner (yes), a loose end.');
  expect(described('Inner')).toBe('In Box. From B (yes).');
  expect(described('Box')).toBe('Holds 1 shape.');
  expect(described('bi')).toBe('From B to Inner.');
  expect(described('Shut')).toBe('Collapsed. Locked.');
  expect(described('Docs')).toBe('Links to Main.');
  expect(described('C')).toBe('');
});

test('PART-17 a hub names a few of its neighbours, and counts the rest', () => {
  const spokes = Array.from({ length: 8 }, (_, at) => `N${at}`);
  const user = stage([
    node('Hub', 0, 0),
    ...spokes.flatMap((id, at) => [node(id, 300, at * 80), edge(`e${at}`, 'Hub', id)]),
  ]);
  expect(describePart(user.part('Hub'))).toBe('To N0, N1, N2, N3, N4 and 3 more.');
});

test('PART-17 the mirror’s query stops at its limit, and misses nothing below it', () => {
  const { scene } = stage(
    Array.from({ length: 400 }, (_, at) =>
      node(`N${at}`, (at % 20) * 200, Math.floor(at / 20) * 100),
    ),
  ).canvas;
  const idsIn = (visuals: Visual[]) => visuals.map(({ part }) => part.id);
  const corner = rect(0, 0, 900, 450);
  expect(scene.someResting(scene.bounds!, 50)).toHaveLength(50);
  expect(idsIn(scene.someResting(corner, 50)).sort()).toEqual(idsIn(scene.resting(corner)).sort());
});

test('PART-17 edits are told in words that say what happened', () => {
  const user = stage();
  const heard = listenTo(user);
  user.choose('rectangle').click(EMPTY);
  expect(heard()).toEqual(['Rectangle tool. Enter adds one.', 'Added rectangle']);
  user.key('F2').type('Check').editor.domain.directEdit.commit();
  expect(heard()).toEqual(['Labelled Check']);
  user.choose('connector').drag('A', 'C');
  expect(heard().at(-1)).toBe('Connected A to C');
  user.key('Escape');
  expect(heard()).toEqual(['Select tool']);
  user.drag('Check', { x: 600, y: 450 });
  expect(heard()).toEqual(['Moved Check into Box']);
  user.undo().redo();
  expect(heard()).toEqual(['Undid: Move', 'Redid: Move']);
  user.click('A').click('B', { shift: true }).click('C', { shift: true });
  expect(heard().at(-1)).toBe('3 selected');
  user.key('Delete');
  expect(heard()).toEqual(['Deleted 3 shapes']);
});

test('KEY-1 a held key is told at its start and at its end', () => {
  const user = stage().click('C');
  const heard = listenTo(user);
  for (let press = 0; press < 40; press++) user.key('ArrowRight').wait(30);
  expect(heard()).toEqual(['Moved C to 101, 400', 'Moved C to 140, 400']);
});

test('KEY-4, KEY-5 the handle and the anchor that keys have reached are told', () => {
  const user = stage().click('C');
  const heard = listenTo(user);
  const after = (key: string, held = {}) => (user.key(key, held), heard().at(-1));
  user.key('.').key('.').key('.');
  expect(after('.')).toBe('Handle: right');
  expect(after('ArrowRight')).toBe('121 by 60');
  expect(after('Escape')).toBe('Cancelled');
  user.key('ArrowRight');
  expect(after('Enter')).toBe('Resized C to 121 by 60');

  user.choose('connector');
  expect(after('ArrowUp', { shift: true })).toBe('Start at C, top');
  expect(after('Enter')).toBe('From C, top. Pick the other end.');
  expect(after('ArrowUp')).toBe('End at A');
  expect(after('Enter')).toBe('Connected C to A');
  user.send({ type: 'keyUp', key: 'Enter', modifiers: NO_MODIFIERS });
  expect(heard()).toEqual([]);
  expect(after('ArrowRight')).toBe('Start at B');
});

test('other commands are told by their label and their subject', () => {
  const user = stage().click('C');
  const heard = listenTo(user);
  const after = (key: string, held = {}) => (user.key(key, held), heard());
  expect(after('d', { mod: true })).toEqual(['Duplicated C']);
  expect(after('r', { alt: true })).toEqual(['Rotated C to 90 degrees']);
  expect(after('L', { shift: true })).toEqual(['Locked C']);
  user.click('A').click('B', { shift: true });
  heard();
  expect(after('g', { mod: true })).toEqual(['Grouped 2 shapes']);
  expect(after('G', { mod: true, shift: true })).toEqual(['Ungrouped 2 shapes']);
});

test('keys move a shape into a free place in a container, and out again', () => {
  const user = stage().click('B');
  const heard = listenTo(user);
  const before = user.save();
  user.key('ArrowDown', { mod: true, shift: true });
  expect(heard()).toEqual(['Moved B into Box']);
  expect(user.node('B').model).toMatchObject({ parent: 'Box', x: 140, y: 40 });
  user.key('ArrowUp', { mod: true, shift: true });
  expect(heard()).toEqual(['Moved B out of Box']);
  expect(user.node('B').model).toMatchObject({ parent: 'main', x: 720, y: 340 });
  expect(user.undo().undo().save()).toBe(before);
});

test('the container with the focus ring takes the selection, though another is nearer', () => {
  const user = stage([
    ...USUAL,
    node('Far', 2000, 100, { type: 'container', width: 300, height: 200 }),
  ]);
  user.click('B').canvas.selection.setFocus(user.part('Far'));
  user.key('ArrowDown', { mod: true, shift: true });
  expect(user.node('B').model.parent).toBe('Far');
});

test('TOOL-10 a finger on the background pans, and keeps the selection', () => {
  const user = stage().click('A');
  swipe(user, EMPTY, -80, 40);
  expect(user.canvas.viewport.view).toEqual({ x: -80, y: 40, zoom: 1 });
  expect(idsOf(user.canvas.selection.parts)).toEqual(['A']);
});

test('TOOL-10 where nothing can be edited, a finger pans from a shape too', () => {
  const user = stage(USUAL, { isReadOnly: true });
  swipe(user, { x: 160, y: 130 }, 60, 0);
  expect(user.canvas.viewport.view.x).toBe(60);
});

test('several shapes are selected, and moved, with no key held', () => {
  const user = stage();
  user.editor.domain.setTool(SELECT_SEVERAL_TOOL);
  user.click('A').click('B').click('A');
  swipe(user, { x: 50, y: 350 }, 100, 80);
  expect(idsOf(user.canvas.selection.parts)).toEqual(['B', 'C']);
  swipe(user, { x: 160, y: 430 }, 0, 150);
  expect([user.node('B').model.y, user.node('C').model.y]).toEqual([250, 550]);
});
