import { Layers, moveDiagram, moveToLayerCommand } from '@armature/core';
import { diagramsOf, set } from '@armature/model';
import { describe, expect, test } from 'vitest';
import { EMPTY, USUAL, change, node, select, stage } from '../stage';
import { copy, layer, painted, pasteText, run } from './support';

const layersOf = (user) => new Layers(user.domain, user.editor.diagramId);
const layerOfSelected = (user) => user.canvas.selectedViews.map(({ model }) => model.layer);

describe('layers', () => {
  const stacked = () =>
    stage([
      layer('low'),
      layer('high'),
      node('Top', 100, 100, { layer: 'high' }),
      node('Middle', 100, 100, { layer: 'low' }),
      node('Base', 100, 100),
    ]);

  test('their order governs painting and clicking, with the base layer at the back', () => {
    const user = stacked();
    expect([painted(user), user.click('Base').selected]).toEqual([
      ['Base', 'Middle', 'Top'],
      ['Top'],
    ]);
    layersOf(user).move('high', 'behind', 'low');
    expect([painted(user), user.click('Base').selected]).toEqual([
      ['Base', 'Top', 'Middle'],
      ['Middle'],
    ]);
    layersOf(user).move(undefined, 'inFrontOf', 'low');
    expect(painted(user)).toEqual(['Top', 'Middle', 'Base']);
    expect(user.undo().undo().save()).toBe(stacked().save());
  });

  test('a hidden one is not painted, and a locked one is passed over by clicks and the marquee', () => {
    const user = stacked();
    layersOf(user).setHidden('high', true);
    layersOf(user).setLocked('low', true);
    expect([painted(user), user.click('Base').selected]).toEqual([['Base', 'Middle'], ['Base']]);
    expect(user.drag({ x: 40, y: 40 }, { x: 400, y: 400 }).selected).toEqual(['Base']);
    expect(user.domain.edit('Move', [set('Middle', { x: 0 })]).refusal).toBe(
      'The layer “low” is locked.',
    );
  });

  test('the base layer can be locked too, and new shapes then go elsewhere', () => {
    const user = stage();
    const added = layersOf(user).add();
    layersOf(user).choose(undefined);
    layersOf(user).setLocked(undefined, true);
    expect(user.click('A').selected).toEqual([]);
    expect(layerOfSelected(user.choose('ellipse').click(EMPTY))).toEqual([added]);
  });

  test('new, pasted and connected views go to the current layer', async () => {
    const user = stage([layer('one'), layer('two'), ...USUAL]);
    layersOf(user).choose('one');
    expect(layerOfSelected(user.choose('ellipse').click(EMPTY))).toEqual(['one']);
    await pasteText(user, copy(select(user, 'A')));
    expect(layerOfSelected(user)).toEqual(['one']);
    expect(layerOfSelected(user.choose('arrow').drag('C', 'B'))).toEqual(['one']);
    user.domain.setTool();
    layersOf(user).choose(undefined);
    expect(layerOfSelected(user.choose('ellipse').click({ x: 700, y: 60 }))).toEqual([undefined]);
  });

  test('grouping, ungrouping and leaving a container keep views on their layer', () => {
    const user = stage([layer('one'), layer('two'), ...USUAL]);
    user.domain.execute(
      moveToLayerCommand([user.part('A'), user.part('B'), user.part('Inner')], 'one'),
    );
    expect(['ab', 'Box', 'C'].map((id) => user.part(id).model.layer)).toEqual([
      'one',
      'one',
      undefined,
    ]);
    expect(layerOfSelected(run(select(user, 'A', 'B'), 'group'))).toEqual(['one']);
    expect(user.part('A').model.layer).toBeUndefined();
    expect(layerOfSelected(run(user, 'ungroup'))).toEqual(['one', 'one', 'one']);
    expect(layerOfSelected(user.drag('Inner', EMPTY))).toEqual(['one']);
  });

  test('deleting one takes its views along, unless it is locked', () => {
    const user = stacked();
    layersOf(user).setLocked('low', true);
    layersOf(user).remove('low');
    layersOf(user).remove('high');
    expect([painted(user), user.notices]).toEqual([
      ['Base', 'Middle'],
      ['The layer “low” is locked.'],
    ]);
  });
});

describe('diagrams', () => {
  const namesIn = (user) => diagramsOf(user.domain.store).map(({ name }) => name);

  test('a duplicate looks the same, has records of its own, and comes next', () => {
    const user = stage([
      layer('fixed', { locked: true }),
      ...USUAL,
      node('Fixed', 0, 0, { layer: 'fixed' }),
    ]);
    const look = () =>
      user.canvas.scene.resting().map(({ part, extent }) => [extent, part.isLocked]);
    const [before, ids] = [look(), painted(user)];
    run(user, 'diagram.add').editor.showDiagram('main');
    run(user, 'diagram.duplicate');
    expect(namesIn(user)).toEqual(['Main', 'Main copy', 'Diagram 2']);
    expect(look()).toEqual(before);
    expect(painted(user).filter((id) => ids.includes(id))).toEqual([]);
  });

  test('they can be reordered, and paged through', () => {
    const user = run(run(stage(), 'diagram.add'), 'diagram.add');
    run(user, 'diagram.move.left');
    moveDiagram(user.editor, 'main', 2);
    expect(namesIn(user)).toEqual(['Diagram 3', 'Diagram 2', 'Main']);
    expect(user.key('PageDown').key('PageDown').editor.diagramId).toBe('main');
  });

  test('deleting one, locks and all, shows its neighbour; the last cannot go', () => {
    const user = run(stage(), 'diagram.add');
    user.editor.showDiagram('main');
    change(user, set('A', { locked: true }));
    const before = user.save();
    run(run(user, 'diagram.delete'), 'diagram.delete');
    expect([namesIn(user), user.canvas.diagram.model.name]).toEqual([['Diagram 2'], 'Diagram 2']);
    expect(user.undo().save()).toBe(before);
  });
});
