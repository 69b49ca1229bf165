import { assistantProviders, namedExtension } from '@armature/core';
import { containsRect, intersects } from '@armature/geometry';
import { create } from '@armature/model';
import { describe, expect, test } from 'vitest';
import { EMPTY, change, edge, node, select, stage } from '../stage';
import {
  NOT_TO_A_CLASS,
  addElement,
  elementsOf,
  headerOf,
  show,
  threeClassifiers,
} from './language';

const CANVAS = { x: 500, y: 400 };

const classifiers = {
  id: 'classifiers',
  when: { elementTypes: ['classifier'] },
  popupTypes: ({ element }) => (element.type === 'class' ? ['operation'] : []),
  relationships: () => ['uses', 'realizes'],
  farEnds: () => ['class', 'interface'],
  relatedBy: () => ['uses', 'realizes'],
};

const assisted = (...providers) =>
  threeClassifiers(assistantProviders.of(...(providers.length > 0 ? providers : [classifiers])));

const handleNames = ({ canvas }) => canvas.assistants.handles.map(({ name }) => name);
const hover = (user, id) => user.moveTo(headerOf(user, id)).wait(200);
const labelsOf = (items) =>
  items.map((item) => (item.items ? { [item.label]: labelsOf(item.items) } : item.label));
const menuOf = ({ canvas: { assistants } }) => assistants.menu && labelsOf(assistants.menu.items);

function handleOf(user, id, name) {
  return hover(user, id).canvas.assistants.handles.find((handle) => handle.name === name).point;
}

function pick(user, ...labels) {
  const { assistants } = user.canvas;
  const find = ({ items }, wanted) => items.find(({ label }) => label === wanted);
  assistants.choose(labels.reduce(find, assistants.menu));
  return user;
}

describe('ASST-1 a menu', () => {
  test('merges the providers from high to low, without duplicates or vetoed choices', () => {
    const user = assisted(
      { id: 'low', priority: 'low', relationships: () => ['refers', 'uses'] },
      { id: 'high', priority: 'high', relationships: () => ['realizes', { edge: 'uses' }] },
    );
    user.drag(handleOf(user, 'a', 'outbound'), headerOf(user, 'b'));
    expect(menuOf(user)).toEqual(['uses', 'Reference']);
  });

  test('leaves out a provider that throws, or that offers what nobody knows, and names it', () => {
    const failing = () => {
      throw new Error('Oops');
    };
    const shaky = assistantProviders.of(
      { id: 'throws', farEnds: failing },
      { id: 'typo', farEnds: () => ['clas'] },
    );
    const user = threeClassifiers([
      assistantProviders.of(classifiers),
      namedExtension('Shaky', shaky),
    ]);
    user.drag(handleOf(user, 'i', 'inbound'), CANVAS);
    expect(menuOf(user)).toEqual(['Class']);
    expect(user.domain.faults.all).toMatchObject([
      {
        owner: 'Shaky',
        problems: [
          'the provider “throws” failed (Oops)',
          'an offer of the assistant “typo” names the unknown element type “clas”',
        ],
      },
    ]);
  });
});

describe('ASST-2 the popup bar', () => {
  const press = ({ canvas: { assistants } }, wanted) =>
    assistants.choose(assistants.offering.popup.find(({ label }) => label === wanted));

  test('ASST-8 makes an element inside the shape, ready to be named, in one step', () => {
    const user = hover(assisted(), 'a');
    expect(labelsOf(user.canvas.assistants.offering.popup)).toEqual(['Operation']);
    press(user, 'Operation');
    user.type('run');
    expect(elementsOf(user, 'operation')).toMatchObject([{ name: 'run', parent: 'A' }]);
    expect(user.node('run').parentNode.parentNode.id).toBe('a');
    expect(elementsOf(user.undo().undo(), 'operation')).toEqual([]);
  });

  test('serves a nested shape too', () => {
    const packages = {
      id: 'packages',
      when: { elementTypes: ['package'] },
      popupTypes: () => ['class'],
    };
    const user = assisted(classifiers, packages);
    show(user, 'p', 'package', 400, 300);
    press(hover(user, 'p'), 'Class');
    user.type('Inner');
    press(hover(user, 'Inner'), 'Operation');
    expect(elementsOf(user, 'operation')[0].parent).toBe(user.node('Inner').model.element);
  });

  test('puts a plain shape in a free place of a container, and a port on its border', () => {
    const popupTypes = () => [
      { node: 'ellipse', editsLabel: false },
      { element: 'port', editsLabel: false },
    ];
    const user = assisted({ id: 'frames', popupTypes });
    change(user, create(node('box', 400, 300, { type: 'container', width: 280, height: 200 })));
    for (const label of ['Ellipse', 'Ellipse', 'Port']) press(hover(user, 'box'), label);
    const [first, second, port] = user.node('box').childNodes;
    expect(second.bounds).not.toEqual(first.bounds);
    expect(port.model.onBorder).toEqual({ x: 0, y: 0.5 });
  });
});

describe('ASST-3 handles', () => {
  test('the outbound makes the shape the source, and the inbound the target', () => {
    const user = assisted();
    user.drag(handleOf(user, 'a', 'outbound'), 'i');
    user.drag(handleOf(user, 'a', 'inbound'), headerOf(user, 'b'));
    expect(elementsOf(user, 'realizes')).toMatchObject([{ source: 'A', target: 'I' }]);
    expect(elementsOf(user, 'uses')).toMatchObject([{ source: 'B', target: 'A' }]);
  });

  test('one with nothing to offer is hidden', () => {
    const user = assisted({ ...classifiers, relatedBy: undefined });
    expect(handleNames(hover(user, 'a'))).toEqual(['inbound', 'outbound']);
    expect(handleNames(hover(user, 'i'))).toEqual(['inbound']);
  });

  test('TYPE-6 they are subject to the same advice, and give its reason', () => {
    const user = assisted({ id: 'uses', relationships: () => ['uses'] });
    user.drag(handleOf(user, 'a', 'outbound'), 'i');
    expect([user.notices, elementsOf(user, 'uses')]).toEqual([[NOT_TO_A_CLASS], []]);
  });

  test('over a row or a compartment, they are those of its shape', () => {
    const user = assisted();
    addElement(user, 'run', 'operation', { parent: 'A' });
    expect(user.moveTo('run').wait(200).canvas.assistants.offering.node.id).toBe('a');
  });
});

describe('ASST-4 they appear', () => {
  const subject = ({ canvas }) => canvas.assistants.offering?.node.id;

  test('after 200 ms, and linger for a second', () => {
    const user = assisted().moveTo('i');
    expect(subject(user.wait(199))).toBeUndefined();
    expect(subject(user.moveBy(5, 0).wait(1))).toBe('i');
    expect(subject(user.moveTo(CANVAS).wait(999))).toBe('i');
    expect(subject(user.wait(1))).toBeUndefined();
  });

  test('not for a shape that is only passed over', () => {
    expect(subject(assisted().moveTo('i').wait(100).moveTo(CANVAS).wait(500))).toBeUndefined();
  });

  test('for as long as the pointer is on a handle or the bar', () => {
    const user = assisted();
    expect(subject(user.moveTo(handleOf(user, 'a', 'outbound')).wait(5000))).toBe('a');
    user.send({ type: 'pointerLeave' }).canvas.assistants.setBarHovered(true);
    expect(subject(user.wait(5000))).toBe('a');
  });

  test('and stay on the way to a handle, though that leads over a container', () => {
    const user = stage().moveTo('Inner').wait(200);
    expect(subject(user.moveBy(58, 0).wait(2000))).toBe('Inner');
    expect(subject(user.moveBy(80, 80).wait(200))).toBe('Box');
  });

  test('only with the selection tool, and not during a drag or in a read-only editor', () => {
    expect(subject(hover(assisted().choose('new class'), 'i'))).toBeUndefined();
    expect(subject(hover(assisted(), 'i').press('i').moveBy(30, 0))).toBeUndefined();
    expect(subject(stage(undefined, { isReadOnly: true }).moveTo('A').wait(200))).toBeUndefined();
  });

  test('at once on selection by touch or by key', () => {
    const user = assisted();
    const modifiers = { shift: false, alt: false, mod: false, ctrl: false };
    const touch = {
      screen: user.pointOf('i'),
      modifiers,
      button: 'primary',
      isTouch: true,
      pointerId: 1,
    };
    user.send({ ...touch, type: 'pointerDown', isPressed: true });
    expect(subject(user.send({ ...touch, type: 'pointerUp', isPressed: false }))).toBe('i');

    expect(subject(select(stage(), 'C').key('ArrowRight'))).toBe('C');
  });

  test('and tell their listeners', () => {
    const user = assisted().moveTo(CANVAS);
    const told = [];
    user.canvas.assistants.changed.subscribe(() => told.push(subject(user)));
    hover(user, 'i').moveTo(CANVAS).wait(1000);
    expect(told).toEqual(['i', undefined]);
  });
});

describe('ASST-5 the gesture picks the menu', () => {
  test('handle to shape: the relationships valid for the pair', () => {
    const user = assisted(classifiers, { id: 'more', relationships: () => ['refers'] });
    user.drag(handleOf(user, 'a', 'outbound'), 'i');
    expect([menuOf(user), elementsOf(user, 'refers')]).toEqual([['Realization', 'Reference'], []]);
    pick(user, 'Reference');
    expect(elementsOf(user, 'refers')).toMatchObject([{ source: 'A', target: 'I' }]);
  });

  test('handle to shape: a sole one is made unasked', () => {
    const user = assisted();
    user.drag(handleOf(user, 'a', 'outbound'), 'i');
    expect([menuOf(user), elementsOf(user, 'realizes').length]).toEqual([undefined, 1]);
  });

  test('ASST-8 handle to canvas: the relationships for the known end, with their far ends', () => {
    const user = assisted();
    user.drag(handleOf(user, 'a', 'outbound'), CANVAS);
    expect(menuOf(user)).toEqual([{ Usage: ['Class'] }, { Realization: ['Interface'] }]);
    pick(user.drag(handleOf(user, 'i', 'inbound'), CANVAS), 'Class').type('Circle');
    const circle = user.node('Circle').model.element;
    expect(elementsOf(user, 'realizes')).toMatchObject([{ source: circle, target: 'I' }]);
  });

  test('the inside of a package that refuses the line counts as canvas', () => {
    const user = assisted();
    show(user, 'p', 'package', 400, 300);
    pick(user.drag(handleOf(user, 'a', 'outbound'), CANVAS), 'Usage', 'Class');
    expect(user.editor.selectedElements).toMatchObject([{ type: 'class', parent: 'P' }]);
  });

  test('connection tool to canvas: the far ends for that relationship', () => {
    const user = assisted().choose('new realizes');
    expect(menuOf(user.drag(headerOf(user, 'a'), CANVAS))).toEqual(['Interface']);
  });

  test('double click on a handle: the relationship types to show by', () => {
    const user = assisted();
    user.doubleClick(handleOf(user, 'a', 'outbound'));
    expect([user.canvas.assistants.menu.title, menuOf(user)]).toEqual([
      'Show related by',
      ['Usage', 'Realization'],
    ]);
  });

  test('each query says which end is known', () => {
    const asked = new Set();
    const relationships = ({ end, view, other }) => {
      if (other) asked.add(`${view.id} as ${end}, with ${other.element.id}`);
      return ['refers'];
    };
    const user = assisted({ id: 'spy', relationships });
    user.drag(handleOf(user, 'a', 'outbound'), 'i').drag(handleOf(user, 'b', 'inbound'), 'i');
    expect([...asked]).toEqual(['a as source, with I', 'b as target, with I']);
  });
});

describe('ASST-6 far ends', () => {
  const picking = (id, priority, existing) => ({ id, priority, existing });

  test('the node and the link are one undo step', () => {
    const user = assisted();
    const before = user.save();
    pick(user.drag(handleOf(user, 'a', 'outbound'), CANVAS), 'Usage', 'Class');
    expect(
      elementsOf(user)
        .map(({ type }) => type)
        .sort(),
    ).toEqual(['class', 'class', 'class', 'interface', 'uses']);
    user.domain.directEdit.cancel();
    expect(user.undo().save()).toBe(before);
  });

  test('cancelling changes nothing, and leaves no line behind', () => {
    const user = assisted();
    const [before, step] = [user.save(), user.domain.stack.undoCommand];
    user.drag(handleOf(user, 'a', 'outbound'), CANVAS);
    expect(user.canvas.feedback.items).toMatchObject([{ kind: 'ghost' }]);
    user.click({ x: 700, y: 500 });
    expect([menuOf(user), user.canvas.feedback.items]).toEqual([undefined, []]);
    expect([user.save(), user.domain.stack.undoCommand]).toEqual([before, step]);
  });

  test('an existing element can be picked, from the highest provider that has any', () => {
    const user = assisted(
      classifiers,
      picking('low', 'low', () => expect.unreachable()),
      picking('high', 'high', ({ model }) =>
        model.ownedBy().filter(({ kind }) => kind === 'element'),
      ),
    );
    addElement(user, 'Unseen', 'interface');
    const drop = (at) =>
      pick(user.choose('new realizes').drag(headerOf(user, 'a'), at), 'Existing element…');
    expect(menuOf(drop(CANVAS))).toEqual(['I', 'Unseen']);
    expect(labelsOf(user.canvas.assistants.menu.search('SEE'))).toEqual(['Unseen']);
    pick(user, 'Unseen');
    pick(drop({ x: 300, y: 600 }), 'I');
    expect(elementsOf(user, 'realizes').map(({ target }) => target)).toEqual(['Unseen', 'I']);
    expect(elementsOf(user, 'interface')).toHaveLength(2);
    expect(
      user.domain.store.viewsIn('main').filter(({ type }) => type === 'interface'),
    ).toHaveLength(2);
    expect(user.domain.faults.all).toEqual([]);
  });

  test('existing elements are searched as in the explorer: by words, whatever their accents', () => {
    const user = assisted(
      classifiers,
      picking('all', 'high', ({ model }) => model.elementsOfType('interface')),
    );
    addElement(user, 'Café Order', 'interface');
    pick(user.choose('new realizes').drag(headerOf(user, 'a'), CANVAS), 'Existing element…');
    expect(labelsOf(user.canvas.assistants.menu.search('order cafe'))).toEqual(['Café Order']);
  });
});

describe('ASST-7 show related', () => {
  function related() {
    const user = assisted();
    for (const id of 'CDEF') addElement(user, id, 'class');
    for (const [source, target] of ['AB', 'AC', 'AD', 'CE', 'FA']) {
      addElement(user, source + target, 'uses', { source, target });
    }
    return user;
  }
  const shownElements = (user) =>
    user.domain.store
      .viewsIn('main')
      .map(({ element }) => element)
      .sort();
  const showBy = (user, name, type) => pick(user.doubleClick(handleOf(user, 'a', name)), type);

  test('adds one hop in the handle’s direction, reuses views, and leaves the model alone', () => {
    const user = related();
    const model = elementsOf(user);
    showBy(user, 'outbound', 'Usage');
    expect(shownElements(user)).toEqual(['A', 'AB', 'AC', 'AD', 'B', 'C', 'D', 'I']);
    expect(elementsOf(user)).toEqual(model);
    expect(new Set(['B', 'C', 'D'].map((id) => user.node(id).bounds.y)).size).toBe(3);
    expect(shownElements(showBy(user, 'outbound', 'Usage'))).toHaveLength(8);
    expect(shownElements(showBy(user.undo(), 'inbound', 'Usage'))).toEqual([
      'A',
      'B',
      'F',
      'FA',
      'I',
    ]);
  });

  test('says so if there are none', () => {
    expect(showBy(related(), 'outbound', 'Realization').notices).toEqual([
      '“A” has no outgoing “Realization” to show.',
    ]);
  });
});

describe('plain shapes', () => {
  const edgesOf = async (user) => (await user.api.describe()).diagrams[0].edges;

  test('a handle to the canvas offers shapes, and the one picked is named', async () => {
    const user = stage();
    pick(user.drag(handleOf(user, 'C', 'outbound'), { x: 160, y: 600 }), 'Diamond').type('Paid?');
    const { id, bounds } = user.node('Paid?');
    expect(bounds).toMatchObject({ x: 100, y: 600 });
    expect(await edgesOf(user)).toContainEqual(
      expect.objectContaining({ source: 'C', target: id }),
    );
  });

  test('a handle to a shape connects them', async () => {
    const user = stage();
    user.drag(handleOf(user, 'C', 'inbound'), 'B');
    expect(await edgesOf(user)).toContainEqual(
      expect.objectContaining({ source: 'B', target: 'C' }),
    );
  });

  test('a shape that is added from within a container lies in it', () => {
    const user = stage();
    pick(user.drag(handleOf(user, 'Inner', 'outbound'), { x: 470, y: 420 }), 'Rectangle');
    expect(user.editor.selectedViews[0].parent).toBe('Box');
  });

  test('a shape that is added by key covers no other, and its container grows round it', () => {
    const user = stage();
    const added = ['Inner', 'Inner'].map((id) => {
      pick(select(user, id).key('o', { alt: true }), 'Rectangle').domain.directEdit.cancel();
      return user.canvas.selectedViews[0];
    });
    expect(intersects(added[0].bounds, added[1].bounds)).toBe(false);
    for (const { bounds } of added)
      expect(containsRect(user.node('Box').bounds, bounds)).toBe(true);
  });

  test('a click on a handle selects a line beneath it, and no handle covers a neighbour', () => {
    const user = stage([
      node('A', 100, 100),
      node('B', 260, 100),
      node('C', -30, 100),
      edge('ab', 'A', 'B'),
    ]);
    expect(handleNames(hover(user, 'A'))).toEqual(['outbound']);
    expect([user.click('ab').selected, menuOf(user)]).toEqual([['ab'], undefined]);
  });

  test('the members of a group have handles', () => {
    const user = select(stage(), 'A', 'C').key('g', { mod: true }).click(EMPTY);
    expect(hover(user, 'C').canvas.assistants.offering.node.id).toBe('C');
  });

  test.each([
    ['a click on a handle', (user) => user.click(handleOf(user, 'C', 'outbound'))],
    ['a key', (user) => select(user, 'C').key('o', { alt: true })],
    ['the connector', (user) => user.choose('connector').drag('C', EMPTY)],
  ])('%s opens the same menu', (_, open) => {
    expect(menuOf(open(stage()))).toContain('Rounded rectangle');
  });
});
