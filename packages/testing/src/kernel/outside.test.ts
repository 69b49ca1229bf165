import { command, compound } from '@armature/core';
import { set } from '@armature/model';
import { describe, expect, test } from 'vitest';
import { node, stage } from './stage';

describe('a command with a slow outside effect', () => {
  function withEffect(prepare) {
    const user = stage([node('a', 0, 0)]);
    const moving = { ...user.domain.edit('Publish', [set('a', { x: 50 })]), prepare };
    user.domain.execute(compound([moving]));
    return [user, () => user.editor.model.get('a').x];
  }

  test('is undone and redone only after the effect is, and no edit comes between', async () => {
    const seen = [];
    const [user, x] = withEffect(async (direction) => {
      await Promise.resolve();
      seen.push([direction, x(), user.editor.edit('Meddle', [set('a', { y: 9 })])]);
    });
    await user.api.undo();
    expect(x()).toBe(0);
    await user.api.redo();
    expect(x()).toBe(50);
    expect(seen).toEqual([
      ['undo', 50, false],
      ['redo', 0, false],
    ]);
  });

  test('stays done if the effect refuses, or has not been asked', async () => {
    const [user, x] = withEffect(() => Promise.reject(new Error('It has been read.')));
    await expect(user.api.undo()).rejects.toThrow('“Publish” cannot be undone. It has been read.');
    expect(user.domain.stack.undo().status).toBe('ignored');
    expect([x(), user.domain.stack.canUndo]).toEqual([50, true]);
  });
});

test('an outside change has follow-ups, is no undo step, and leaves the document unsaved', () => {
  const user = stage([node('a', 0, 0, { style: { grow: true } })]);
  const { stack } = user.domain;
  const { height } = user.part('a').bounds;
  user.editor.edit('Move', [set('a', { x: 50 })]);
  stack.markSaved();
  stack.applyOutside(command('', (tx) => tx.set('a', { label: 'line\n'.repeat(20) })));
  expect(stack.isDirty).toBe(true);
  stack.undo();
  expect(user.part('a').bounds.x).toBe(0);
  expect(user.part('a').bounds.height).toBeGreaterThan(height);
  expect(stack.canUndo).toBe(false);
});

test('a diagram that has just been shown stays fitted as the canvas changes size, until it is used', () => {
  const user = stage([node('a', 0, 0), node('b', 3000, 0)]);
  const { viewport, scene } = user.canvas;
  viewport.fitAtFirst();
  viewport.resize({ width: 400, height: 600 });
  const shown = viewport.rectToScreen(scene.bounds);
  expect(shown.x + shown.width).toBeLessThanOrEqual(400);

  const { view } = viewport;
  user.editor.select(['a']);
  viewport.resize({ width: 300, height: 600 });
  expect(viewport.view).toBe(view);
});
