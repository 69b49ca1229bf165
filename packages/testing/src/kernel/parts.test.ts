import {
  AUTO_SCROLL,
  Capability,
  EditPart,
  NO_MODIFIERS,
  NodePart,
  TreeViewer,
  attachOutline,
  partFactories,
} from '@armature/core';
import { create, destroy, set } from '@armature/model';
import { expect, test, vi } from 'vitest';
import { USUAL, change, edge, idsOf, node, select, stage } from './stage';

/** A viewer whose parts write down all that happens to them. */
function tracing(views = [node('A', 0, 0), node('B', 0, 0), node('C', 0, 0)]) {
  const user = stage(views);
  const log: string[] = [];
  class Traced extends EditPart {
    visual = {};
    constructor(record) {
      super(user.domain, record);
      this.subscribe((event) =>
        this.note(
          'child' in event ? `${event.type}(${event.child.modelId},${event.index})` : event.type,
        ),
      );
    }
    note(what) {
      log.push(`${this.modelId} ${what}`);
    }
    modelChildren() {
      return user.domain.store.viewsIn(this.modelId);
    }
    installPolicies() {
      this.note(`installs, registered ${this.viewer.registry.byModel(this.modelId) === this}`);
      this.installPolicy('trace', {
        activate: () => this.note(`policy on, active ${this.isActive}`),
        deactivate: () => this.note(`policy off, active ${this.isActive}`),
      });
    }
    refreshVisual() {
      super.refreshVisual();
      this.note('refreshes');
    }
    refreshConnections() {
      this.note('connections');
    }
    insertChildVisual(child, index) {
      const isListed = this.children[index] === child && child.parent === this;
      this.note(`shows ${child.modelId}, listed ${isListed}, attached ${!!child.viewer}`);
    }
    removeChildVisual(child) {
      const isListed = this.children.includes(child) && child.parent === this;
      this.note(`hides ${child.modelId}, listed ${isListed}, attached ${!!child.viewer}`);
    }
  }
  class TracedViewer extends TreeViewer {
    createPart(record) {
      return new Traced(record);
    }
  }
  const viewer = new TracedViewer(user.domain, 20);
  viewer.setContents('main');
  log.length = 0;
  return { user, viewer, log, Traced };
}

const NESTED = [node('P', 0, 0), node('Q', 0, 0, { parent: 'P' })];

test('PART-1 a part has one record, one parent and ordered children, on a canvas or in a tree', () => {
  const user = stage();
  for (const viewer of [user.canvas, attachOutline(user.editor, 20).outline]) {
    const inner = viewer.registry.byModel('Inner');
    expect(inner.model).toBe(user.domain.store.get('Inner'));
    expect(inner.parent.modelId).toBe('Box');
    expect(inner.root).toBe(viewer.root);
    expect(idsOf(viewer.contents.children)).toEqual(['A', 'B', 'C', 'Box', 'ab']);
  }
  const inner = user.part('Inner');
  change(user, destroy('Box'));
  expect([inner.root, inner.viewer]).toEqual([undefined, undefined]);
});

test('PART-2 children come from the factory, unless their parent builds them', () => {
  class Homemade extends NodePart {}
  class Builder extends NodePart {
    createChild(record) {
      return new Homemade(this.canvas, record);
    }
  }
  const asked = [];
  const extensions = partFactories.of((record, parent, canvas) => {
    asked.push(`${record.id} in ${parent.modelId}`);
    return record.id === 'Box' ? new Builder(canvas, record) : undefined;
  });
  const user = stage(USUAL, { extensions });
  expect(asked).toContain('A in main');
  expect(asked).not.toContain('Inner in Box');
  expect(user.part('Inner')).toBeInstanceOf(Homemade);
});

test('PART-3 adding a child lists it, shows it, attaches it, activates it and says so', () => {
  const { user, log } = tracing();
  change(user, create(node('D', 0, 0)));
  expect(log).toEqual([
    'main shows D, listed true, attached false',
    'D installs, registered true',
    'D refreshes',
    'D connections',
    'D policy on, active true',
    'D activated',
    'main childAdded(D,3)',
  ]);
});

test('PART-4 attaching registers, installs policies, attaches existing children and refreshes', () => {
  const { user, viewer, log, Traced } = tracing(NESTED);
  const [parent, child] = ['P', 'Q'].map((id) => new Traced(user.domain.store.get(id)));
  parent.addChild(child);
  expect(child.isActive).toBe(false);
  log.length = 0;
  parent.attach(viewer);
  expect(log.filter((line) => !line.endsWith('connections'))).toEqual([
    'P installs, registered true',
    'Q installs, registered true',
    'Q refreshes',
    'P refreshes',
  ]);
});

test('PART-5 removing a child says so, deactivates, detaches, hides and then unlists it', () => {
  const { viewer, log } = tracing();
  const { contents } = viewer;
  const b = viewer.registry.byModel('B');
  contents.removeChild(b);
  contents.removeChild(b);
  expect(log).toEqual([
    'main removingChild(B,1)',
    'B policy off, active true',
    'B deactivated',
    'main hides B, listed true, attached false',
  ]);
  expect(b.parent).toBeUndefined();
  expect(idsOf(contents.children)).toEqual(['A', 'C']);
});

test('PART-6 a viewer keeps nothing of a detached part or its descendants', () => {
  const user = select(stage(), 'Box', 'Inner').moveTo('A');
  const { selection, registry, scene } = user.canvas;
  const gone = [user.part('Box'), user.part('Inner')];
  selection.setFocus(gone[1]);
  change(user, destroy('Box'));
  expect([selection.parts, selection.focus]).toEqual([[], undefined]);
  for (const part of gone) {
    expect([part.selectionState, part.hasFocus]).toEqual(['none', false]);
    expect(registry.byModel(part.id)).toBeUndefined();
    expect(registry.byVisual(part.visual)).toBeUndefined();
    expect(registry.byAccessibilityId(part.accessibilityId)).toBeUndefined();
    expect(scene.resting()).not.toContain(part.visual);
  }
});

test('PART-7 activation covers policies, then children; only an active part follows its record', () => {
  const { user, viewer, log } = tracing(NESTED);
  const parent = viewer.registry.byModel('P');
  parent.deactivate();
  log.length = 0;
  change(user, set('P', { x: 5 }));
  expect(log).toEqual([]);
  parent.subscribe(({ type }) => log.push(`P ${type}`));
  parent.activate();
  expect(log).toEqual(['P policy on, active true', 'Q policy on, active true', 'P activated']);
});

test('PART-8 closing a viewer deactivates children, then policies, and drops subscriptions', () => {
  const { viewer, log } = tracing(NESTED);
  const parent = viewer.registry.byModel('P');
  viewer.dispose();
  parent.setSelected('primary', true);
  expect(log).toEqual([
    'Q policy off, active true',
    'Q deactivated',
    'P policy off, active true',
    'P deactivated',
    'main policy off, active true',
    'main deactivated',
  ]);
  expect(parent.isActive).toBe(false);
});

test('PART-9 a part is found by record, visual, accessibility id and its further keys', () => {
  const user = stage([
    { id: 'E', kind: 'element', type: 'Thing' },
    node('A', 0, 0, { element: 'E' }),
  ]);
  const { registry } = user.canvas;
  const part = user.part('A');
  expect(registry.byModel('A')).toBe(part);
  expect(registry.byVisual(part.visual)).toBe(part);
  expect(registry.byAccessibilityId(part.accessibilityId)).toBe(part);
  expect(idsOf([...registry.byKey('E')])).toEqual(['A']);
  change(user, set('A', { element: undefined }));
  expect([...registry.byKey('E')]).toEqual([]);
});

test('PART-10 a record that moves to another parent stays findable, and selected', () => {
  const user = select(stage(), 'Inner');
  const old = user.part('Inner');
  change(user, set('Inner', { parent: 'main' }));
  expect(old.viewer).toBeUndefined();
  expect(user.part('Inner').parent).toBe(user.canvas.contents);
  expect(user.selected).toEqual(['Inner']);
});

test('PART-11 a refresh does the visual, the children, then outgoing and incoming connections', () => {
  const { viewer, log } = tracing(NESTED);
  const parent = viewer.registry.byModel('P');
  parent.childrenReordered = () => log.push('P children');
  parent.refresh();
  expect(log).toEqual(['P refreshes', 'P children', 'P connections']);
  expect(idsOf(stage([...USUAL, edge('bc', 'B', 'C')]).part('B').connections)).toEqual([
    'bc',
    'ab',
  ]);
});

test.each([3, 100])(
  'PART-12 reconciling %i changes keeps the survivors and matches the model',
  (count) => {
    const user = stage(Array.from({ length: 200 }, (_, at) => node(`n${at}`, at, 0)));
    const before = new Map(user.canvas.contents.children.map((part) => [part.modelId, part]));
    const edits = Array.from(
      { length: count },
      (_, at) =>
        [
          destroy(`n${at}`),
          create(node(`new${at}`, 0, 0)),
          set(`n${at}`, { order: `Z${at % 10}` }),
        ][at % 3],
    );
    change(user, ...edits);
    const { children } = user.canvas.contents;
    expect(idsOf(children)).toEqual(user.domain.store.viewsIn('main').map(({ id }) => id));
    expect(
      children.filter((part) => before.has(part.modelId) && before.get(part.modelId) !== part),
    ).toEqual([]);
  },
);

test('PART-12 a change set reaches only the parts that it names', () => {
  const { user, log } = tracing();
  change(user, set('B', { x: 9 }));
  expect(log).toEqual(['B refreshes', 'B connections']);
});

test('PART-13 additions and reorders precede removals, and a reorder is silent', () => {
  const { user, viewer, log } = tracing();
  const c = viewer.registry.byModel('C');
  viewer.selection.set([c]);
  change(user, destroy('B'), set('C', { order: 'Z1' }), create(node('D', 0, 0, { order: 'Z2' })));
  expect(idsOf(viewer.contents.children)).toEqual(['C', 'D', 'A']);
  expect(log.filter((line) => line.includes('('))).toEqual([
    'main childAdded(D,1)',
    'main removingChild(B,3)',
  ]);
  expect(viewer.selection.primary).toBe(c);
});

test('PART-14 both ends share one part; an end is a node, a port, a connection or a point', () => {
  const user = stage([
    edge('early', 'A', 'ab', { sourcePort: { x: 0.5, y: 1 } }),
    ...USUAL,
    edge('loose', 'C', undefined, { targetPoint: { x: 160, y: 550 } }),
  ]);
  const ab = user.connection('ab');
  expect(user.part('A').connections).toContain(ab);
  expect(user.part('B').connections).toContain(ab);
  expect(user.connection('early').route).toEqual([
    { x: 160, y: 160 },
    { x: 310, y: 130 },
  ]);
  expect(user.connection('loose').route).toEqual([
    { x: 160, y: 460 },
    { x: 160, y: 550 },
  ]);
  change(user, set('B', { x: 500 }));
  expect(user.connection('early').route[1]).toEqual({ x: 360, y: 130 });
  expect(ab.isActive).toBe(true);
  user.canvas.setContents(undefined);
  expect(ab.isActive).toBe(false);
});

test('PART-14 connections that end on each other still get routes', () => {
  const user = stage([...USUAL, edge('x', 'A', 'y'), edge('y', 'C', 'x')]).dragBy('A', 30, 30);
  const coordinates = ['x', 'y']
    .flatMap((id) => user.connection(id).route)
    .flatMap(({ x, y }) => [x, y]);
  expect(coordinates.filter(Number.isFinite)).toHaveLength(8);
  select(user, 'A').key('Delete');
  expect(idsOf(user.canvas.contents.children)).toEqual(['B', 'C', 'Box']);
});

test('PART-15 selection state and focus are separate, and only a change is announced', () => {
  const user = stage();
  const a = user.part('A');
  const seen = [];
  a.subscribe(() => seen.push([a.selectionState, a.hasFocus]));
  select(user, 'A');
  select(user, 'A');
  select(user, 'A', 'B');
  user.canvas.selection.setFocus(a);
  user.canvas.selection.setFocus(a);
  select(user);
  expect(seen).toEqual([
    ['primary', false],
    ['selected', false],
    ['selected', true],
    ['none', false],
  ]);
});

test('PART-16 a hidden part cannot be selected or focused, and loses both when it is hidden', () => {
  const user = select(stage(), 'A', 'Inner');
  const { selection } = user.canvas;
  selection.setFocus(user.part('C'));
  change(user, set('C', { hidden: true }));
  expect(selection.focus).toBeUndefined();
  change(user, set('Box', { collapsed: true }));
  expect(user.selected).toEqual(['A']);
  expect(() => select(user, 'B', 'Inner')).toThrow('cannot be selected');
  expect(() => selection.setFocus(user.part('C'))).toThrow('cannot be selected');
  expect(user.selected).toEqual(['A']);
  selection.clear();
  expect(user.selected).toEqual([]);
});

test('PART-17 a part keeps one unique accessibility id, and has a name', () => {
  const user = stage();
  const id = user.part('A').accessibilityId;
  user.dragBy('A', 20, 20).key('F2').type('Start');
  expect(user.part('A').accessibilityId).toBe(id);
  const all = [...user.canvas.registry.all];
  expect(new Set(all.map((part) => part.accessibilityId)).size).toBe(all.length);
  const { notation, store } = user.domain;
  expect(notation.nameOf(store.get('ab'), store)).toBe('Start → B');
});

test('PART-18 a part performs what its policies do, and offers only its own capabilities', () => {
  const { viewer, log, user } = tracing();
  const open = { kind: 'open', point: { x: 0, y: 0 }, modifiers: NO_MODIFIERS };
  viewer.registry.byModel('A').perform(open);
  expect([log, user.domain.directEdit.session]).toEqual([[], undefined]);

  const part = user.part('A');
  const perform = vi.fn();
  part.installPolicy('test', { perform });
  part.perform(open);
  expect(perform).toHaveBeenCalledWith(open, part);
  expect(part.capability(new Capability('unknown'))).toBeUndefined();
  expect(part.capability(AUTO_SCROLL)).toBeUndefined();
});
