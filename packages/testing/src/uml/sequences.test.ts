import { readFileSync } from 'node:fs';
import {
  Layers,
  cutCommand,
  elementTypes,
  fragmentOf,
  paletteProviders,
  paste,
  validateDocument,
} from '@armature/core';
import { Comparison, mergeVersions } from '@armature/core/comparing';
import { create, destroy, parseDocument, plainText, set } from '@armature/model';
import { afterEach, describe, expect, test } from 'vitest';
import { twoClasses } from './drawing-board';
import { SequenceBoard, checkout, nestedCalls } from './sequence-board';

const NESTED = 'a->b:one +b b->c:two +c -c b-->a:done -b';

let user;
afterEach(() => expect(user.faults).toEqual([]));

const told = () => user.notices.at(-1);
const bars = () =>
  user
    .all('BehaviorExecutionSpecification')
    .map(({ id }) =>
      user.part(user.editor.model.referrersOf(id).find(({ kind }) => kind === 'node').id),
    );
const pick = (...texts) => user.canvas.selection.set(texts.map((text) => user.shown(text)));
const tab = (text) => ({ x: user.shown(text).bounds.x + 8, y: user.shown(text).bounds.y + 8 });

function threeSignals() {
  return new SequenceBoard()
    .withLifelines('a', 'b', 'c')
    .message('Asynchronous', 'a', 'b', 'm1')
    .message('Asynchronous', 'b', 'c', 'm2')
    .message('Asynchronous', 'a', 'c', 'm3');
}

describe('lifelines', () => {
  test('a typed class is made, and the lifeline represents a part of that type', () => {
    user = new SequenceBoard().withLifelines('cart: Cart');
    expect(user.read(user.all('Lifeline')[0], 'represents.type.name')).toEqual(['Cart']);
    user.editor.edit('Rename', [set(user.element('Cart').id, { name: 'AVeryLongNameForACart' })]);
    expect(user.shown('cart: AVeryLongNameForACart').bounds.width).toBeGreaterThan(180);
    user.retype(user.shown('cart'), 'cart');
    expect(user.all('Property')).toEqual([]);
  });

  test('an actor is named by typing, and one that exists is reused', () => {
    user = new SequenceBoard().draw('ActorLifeline', 'Clerk', 100, 100);
    user.draw('ActorLifeline', 'Clerk', 400, 100);
    expect(user.all('Actor').map(({ name }) => name)).toEqual(['Clerk']);
    expect(user.lifelines).toEqual(['Clerk', 'Clerk']);
  });

  test('they go where they are put, dragged or nudged', () => {
    user = nestedCalls();
    user.draw('Lifeline', 'd', user.on('b', 0).x - 20, 300);
    expect(user.lifelines).toEqual(['a', 'd', 'b', 'c']);
    user.drag(user.headOf('c'), { x: 45, y: 90 });
    expect(user.lifelines).toEqual(['c', 'a', 'd', 'b']);
    user.key('ArrowRight');
    expect(user.lifelines).toEqual(['a', 'c', 'd', 'b']);
    expect(user.script).toBe(NESTED);
  });

  test('they spread for a label', () => {
    user = nestedCalls();
    user.retype(user.shown('two'), 'two'.padEnd(80, 'o'));
    const { labelBounds } = user.shown('two'.padEnd(80, 'o'));
    expect(labelBounds.x).toBeGreaterThan(user.on('b', 0).x);
    expect(labelBounds.x + labelBounds.width).toBeLessThan(user.on('c', 0).x);
  });

  test('a class that is shown becomes one, and an interaction a use', () => {
    user = nestedCalls();
    user.editor.edit('Add', [
      create({ id: 'i', kind: 'element', type: 'uml.Interaction', parent: 'root', name: 'Log' }),
    ]);
    user.editor.showElements([user.element('C').id], { at: { x: 900, y: 100 } });
    user.editor.showElements(['i'], { at: user.on('a', user.foot) });
    expect(user.lifelines).toEqual(['a', 'b', 'c', 'C']);
    expect(user.script).toBe(`${NESTED} use(a):Log`);
  });
});

describe('messages', () => {
  test('a call gets an execution, which lasts until its reply', () => {
    user = nestedCalls();
    expect(user.script).toBe(NESTED);
    const { y, height } = bars()[0].bounds;
    expect([y, y + height]).toEqual(
      [user.arrow('one').y, user.arrow('done').y].map((one) => expect.closeTo(one, 3)),
    );
    expect(user.all('ExecutionOccurrenceSpecification')).toHaveLength(1);
  });

  test('one that is drawn at a height goes there, and makes room', () => {
    user = threeSignals();
    const before = user.arrow('m2').y;
    user.message('Asynchronous', 'c', 'a', 'new', before - 12);
    expect(user.script).toBe('a~>b:m1 c~>a:new b~>c:m2 a~>c:m3');
    expect(user.arrow('new').y).toBeCloseTo(before, 3);
    expect(user.arrow('m2').y).toBeGreaterThan(before + 20);
  });

  test('dragging from a stem draws a call, or the reply that is due', () => {
    user = new SequenceBoard().withLifelines('a', 'b');
    for (const [from, to] of ['ab', 'ba', 'ba'])
      user.drag(user.on(from, user.foot), user.on(to, user.foot)).type(from);
    expect(user.script).toBe('a->b:a +b b-->a:b -b b->a:b +a -a');
  });

  test('one that is drawn from the execution of a call of oneself lies in that', () => {
    user = new SequenceBoard().withLifelines('a', 'b').message('Synchronous', 'a', 'a', 'own');
    user.message('Asynchronous', 'a', 'b', 'inner', bars()[0].bounds.y + 10);
    user.message('Asynchronous', 'a', 'b', 'later');
    expect(user.script).toBe('a->a:own +a a~>b:inner -a a~>b:later');
  });

  test('one that is drawn to a hidden lifeline is not selected', () => {
    user = new SequenceBoard().withLifelines('a', 'b');
    const [from, to] = [user.on('a', 200), user.on('b', 200)];
    user.editor.edit('Hide', [set(user.shown('b').id, { hidden: true })]);
    expect(user.drag(from, to).script).toBe('a->b +b -b');
    expect([user.notices, user.domain.directEdit.session]).toEqual([[], undefined]);
  });

  test('one that is dropped beyond the lifelines gets a new one', () => {
    user = new SequenceBoard().withLifelines('a');
    user.dragBy(user.on('a', 200), 200, 0).type('go');
    expect(user.script).toBe('a->lifeline1:go +lifeline1 -lifeline1');
  });

  test('from head to head, or by keys, it comes last', () => {
    user = threeSignals();
    user.choose('uml.AsynchronousMessage').drag(user.headOf('c'), user.headOf('b')).type('last');
    pick('b');
    user.choose('uml.AsynchronousMessage').key('Enter').key('ArrowLeft').key('Enter').type('keys');
    expect(user.script).toMatch(/m3 c~>b:last b~>a:keys$/);
  });

  test('a drag shows the outcome, and Escape leaves no trace', () => {
    user = threeSignals();
    const [saved, top] = [user.save(), user.arrow('m1').y];
    user.press(user.arrow('m1')).moveTo(user.arrow('m3', 10));
    expect(user.arrow('m2').y).toBeCloseTo(top, 3);
    user.key('Escape').release();
    expect(user.arrow('m1').y).toBeCloseTo(top, 3);
    expect(user.save()).toBe(saved);
  });

  test('dragging and the arrow keys reorder, in one undo step each', () => {
    user = threeSignals();
    const saved = user.save();
    user.drag(user.arrow('m3'), user.arrow('m1', -10));
    expect(user.script).toBe('a~>c:m3 a~>b:m1 b~>c:m2');
    expect(user.key('ArrowDown').script).toBe('a~>b:m1 a~>c:m3 b~>c:m2');
    expect(user.undo().undo().save()).toBe(saved);
  });

  test('a call takes along what it sets off', () => {
    user = nestedCalls().message('Asynchronous', 'a', 'c', 'later');
    user.drag(user.arrow('one'), user.arrow('later', 10));
    expect(user.script).toBe(`a~>c:later ${NESTED}`);
  });

  test('reconnecting a call moves its execution and its reply', () => {
    user = nestedCalls();
    pick('one');
    user.drag(user.handle('source'), user.on('c', 200));
    expect(user.script).toBe('c->b:one +b b->c:two +c -c b-->c:done -b');
    pick('two');
    user.drag(user.handle('target'), user.on('a', 200));
    expect(user.script).toBe('c->b:one +b b->a:two +a -a b-->c:done -b');
  });

  test('creation lowers the head, deletion ends the line, and nothing can pass either', () => {
    user = new SequenceBoard().withLifelines('a', 'b').message('Create', 'a', 'b', 'new');
    user.message('Asynchronous', 'a', 'b', 'use').message('Delete', 'a', 'b', 'drop');
    const { y, height } = user.shown('b').bounds;
    expect([y + 16, y + height]).toEqual(
      [user.arrow('new').y, user.arrow('drop').y].map((one) => expect.closeTo(one, 3)),
    );
    user.drag(user.arrow('use'), user.arrow('drop', 10));
    expect(told()).toBe('Nothing can happen to “b” after it is destroyed.');
    user.drag(user.arrow('use'), user.arrow('new', -10));
    expect(told()).toBe('Nothing can happen to “b” before it is created.');
    expect(user.script).toBe('a*>b:new a~>b:use ax>b:drop');
  });

  test('lost and found ones have one end', () => {
    user = new SequenceBoard().withLifelines('a');
    user.choose('uml.FoundMessage').dragBy(user.on('a', 200), -30, 0).type('in');
    user.choose('uml.LostMessage').dragBy(user.on('a', user.foot), 200, 0).type('out');
    expect(user.script).toBe('?~>a:in a~>?:out');
  });

  test('the sort can be changed in the properties', () => {
    user = threeSignals();
    pick('m3');
    user.field('general', 'Sort').commit('Delete');
    expect(user.all('DestructionOccurrenceSpecification')).toHaveLength(1);
    user.field('general', 'Sort').commit('Synchronous');
    expect(user.script).toMatch(/a->c:m3 \+c -c$/);
    expect(user.all('DestructionOccurrenceSpecification')).toEqual([]);
  });

  test('an execution that is made longer stays so', () => {
    user = threeSignals().message('Synchronous', 'a', 'b', 'call', 125);
    user.canvas.selection.set(bars());
    user.drag(user.handle('s'), user.arrow('m2', 4));
    user.message('Asynchronous', 'c', 'a', 'm4');
    expect(user.script).toBe('a->b:call +b a~>b:m1 b~>c:m2 -b a~>c:m3 c~>a:m4');
  });
});

describe('operations', () => {
  test('a plus makes one, which the message then follows', () => {
    user = nestedCalls();
    user.retype(user.shown('one'), '+pay(amount: Money, 2): Boolean');
    expect(user.read('B', 'ownedOperation.ownedParameter.name')).toEqual(['amount', 'arg2']);
    user.editor.edit('Rename', [set(user.all('Operation')[0].id, { name: 'settle' })]);
    expect(user.shown('settle(amount, 2)').presentation.element.name).toBe('settle');
  });

  test('they are offered while typing, and a typed name picks one', () => {
    user = nestedCalls();
    user.retype(user.shown('one'), '+pay(amount)');
    user.shown('done').perform({ kind: 'directEdit', field: 'label' });
    const { complete } = user.domain.directEdit.session;
    expect(complete('p', 1).options).toEqual([{ text: 'pay(amount)', detail: 'B' }]);
    expect(complete('stop()', 6).options).toEqual([
      { text: '+stop()', detail: 'new operation of B' },
    ]);
    user.type('pay(): true');
    expect(user.all('Message').filter(({ references }) => references.signature)).toHaveLength(2);
    expect(user.all('LiteralBoolean')).toMatchObject([{ name: 'return' }]);
  });

  test('the properties make one, or say why they cannot', () => {
    user = nestedCalls().message('Synchronous', 'c', 'a', 'back');
    pick('two');
    user.field('general', 'Operation').commit('fetch');
    expect(user.read('C', 'ownedOperation.name')).toEqual(['fetch']);
    user.retype(user.shown('back'), '+back()');
    expect(user.domain.directEdit.session.error).toBe(
      'Give the lifeline a class first, as in “cart: Cart”.',
    );
  });
});

describe('fragments', () => {
  test('one that is dragged round messages encloses them, and they nest', () => {
    user = threeSignals().enclose('alt', 'm1', 'm2', 'x').enclose('loop', 'm2', 'm2', 'y');
    expect(user.script).toBe('alt [x] a~>b:m1 loop [y] b~>c:m2 end [else] end a~>c:m3');
    const [outer, inner] = ['alt', 'loop'].map((text) => user.shown(text).bounds);
    expect(outer.x + outer.width).toBeGreaterThan(inner.x + inner.width);
  });

  test('a box that cuts through a fragment takes in all of it', () => {
    user = threeSignals().enclose('opt', 'm1', 'm2', 'x').enclose('par', 'm2', 'm3');
    expect(user.script).toBe('par [] opt [x] a~>b:m1 b~>c:m2 end a~>c:m3 [] end');
  });

  test('a click on a call encloses all of that', () => {
    user = nestedCalls();
    user.choose('uml.optFragment').click(user.arrow('one')).type('x');
    expect(user.script).toBe(`opt [x] ${NESTED} end`);
  });

  test('messages go into and out of operands, and borders past messages', () => {
    user = threeSignals().enclose('alt', 'm2', 'm2', 'x');
    user.drag(user.arrow('m3'), { x: 200, y: tab('[else]').y + 20 });
    expect(user.script).toBe('a~>b:m1 alt [x] b~>c:m2 [else] a~>c:m3 end');
    pick('alt');
    user.drag(user.handle('n'), user.arrow('m1', -10));
    expect(user.script).toBe('alt [x] a~>b:m1 b~>c:m2 [else] a~>c:m3 end');
    user.drag(
      { x: user.on('c', 0).x - 40, y: user.shown('[else]').bounds.y },
      user.arrow('m2', -10),
    );
    expect(user.script).toBe('alt [x] a~>b:m1 [else] b~>c:m2 a~>c:m3 end');
    pick('alt');
    user.drag(user.handle('s'), { x: 200, y: 0 });
    expect(user.script).toBe('alt [x] a~>b:m1 [else] end b~>c:m2 a~>c:m3');
    user.drag(tab('alt'), { x: 200, y: user.foot });
    expect(user.script).toBe('b~>c:m2 a~>c:m3 alt [x] a~>b:m1 [else] end');
  });

  test('an execution outlasts the alternatives that each answer it', () => {
    user = nestedCalls().enclose('alt', 'done', 'done', 'x');
    const y = tab('[else]').y + 20;
    user.drag(user.on('b', y), user.on('a', y)).type('failed');
    expect(user.script).toBe(
      'a->b:one +b b->c:two +c -c alt [x] b-->a:done [else] b-->a:failed end -b',
    );
  });

  test('an operand is added before else, and makes an option alternatives', () => {
    user = threeSignals().enclose('opt', 'm1', 'm2', 'x');
    user.choose('uml.InteractionOperand').click(user.arrow('m2', -10)).type('else');
    const { assistants } = user.moveTo(tab('alt')).wait(200).canvas;
    assistants.choose(assistants.offering.popup[0]);
    expect(user.type('y').script).toBe('alt [x] a~>b:m1 [y] [else] b~>c:m2 end a~>c:m3');
  });

  test('the operator is typed on the tab', () => {
    user = threeSignals().enclose('opt', 'm1', 'm1', '');
    user.retype(user.shown('opt'), 'loop(1, *)');
    expect(user.read(user.all('InteractionOperand')[0], 'guard.maxint.value')).toEqual([Infinity]);
    user.retype(user.shown('loop(1, *)'), 'ignore {m2}');
    expect(user.read(user.all('ConsiderIgnoreFragment')[0], 'message.name')).toEqual(['m2']);
    expect(user.script).toBe('ignore [] a~>b:m1 end b~>c:m2 a~>c:m3');
    user.retype(user.shown('ignore {m2}'), 'maybe');
    expect(user.domain.directEdit.session.error).toMatch(/^“maybe” is not one of: alt, opt/);
  });
});

describe('deleting', () => {
  test('a fragment or an operand leaves its contents', () => {
    user = threeSignals().enclose('alt', 'm1', 'm2', 'x');
    pick('[x]');
    expect(user.key('Delete').script).toBe('alt [else] a~>b:m1 b~>c:m2 end a~>c:m3');
    pick('alt');
    expect(user.key('Delete').script).toBe('a~>b:m1 b~>c:m2 a~>c:m3');
  });

  test('a call takes its execution along, and leaves its note', () => {
    user = nestedCalls();
    user.draw('Comment', 'Slow', user.on('c', 0).x + 30, user.arrow('two', 4).y);
    pick('two');
    expect(user.key('Delete').script).toBe('a->b:one +b note(c):Slow b-->a:done -b');
  });

  test('all that is selected leaves a bare interaction', () => {
    user = checkout().key('a', { mod: true }).key('Delete');
    expect(user.editor.model.ownedBy(user.interaction.id).map(({ kind }) => kind)).toEqual([
      'diagram',
    ]);
  });

  test.each([
    ['done', 'a->b:one +b b->c:two +c -c -b', 4],
    ['one', 'b->c:two +c -c b-->a:done', 4],
    ['c', 'a->b:one +b b-->a:done -b', 4],
  ])('%s from the model leaves no loose end', (text, script, events) => {
    user = nestedCalls();
    user.editor.edit('Delete', [destroy(user.shown(text).model.element)]);
    expect(user.script).toBe(script);
    expect(user.all('MessageOccurrenceSpecification')).toHaveLength(events);
    expect(
      user.all('BehaviorExecutionSpecification').filter(({ references }) => !references.finish),
    ).toEqual([]);
  });

  test('the interaction takes its diagram along', () => {
    user = checkout();
    user.editor.edit('Delete', [destroy(user.interaction.id)]);
    expect(user.editor.model.diagrams().map(({ type }) => type)).toEqual(['freeform']);
  });
});

test('validation finds what only other ways of editing can do', () => {
  user = checkout();
  expect(validateDocument(user.domain)).toEqual([]);
  const loop = user.shown('loop').model.element;
  const addUp = user.all('Operation').find(({ name }) => name === 'addUp').id;
  user.editor.edit('Change', [
    set(addUp, { parent: user.element('Bank').id }),
    set(user.shown('checkOut').model.element, { references: { signature: [addUp] } }),
    create({ id: 'second', kind: 'element', type: 'uml.InteractionOperand', parent: loop }),
    create({ id: 'bare', kind: 'element', type: 'uml.Message', parent: user.interaction.id }),
    set(user.shown('refusal').model.element, { attributes: { messageSort: 'createMessage' } }),
  ]);
  expect(new Set(validateDocument(user.domain).map(({ message }) => message))).toEqual(
    new Set([
      '“Shop” has no operation “addUp”.',
      'It has more arguments than its operation has parameters.',
      'Nothing can happen to “Customer” before it is created.',
      '“loop” has one operand, and this has 2.',
      'It is on no lifeline of its interaction, and so is not drawn.',
    ]),
  );
});

describe('copies', () => {
  test('a duplicate comes after its original, with its operation', () => {
    user = nestedCalls();
    user.retype(user.shown('two'), '+two()');
    pick('two');
    expect(user.run('duplicate').script).toBe(
      'a->b:one +b b->c:two() +c -c b->c:two() +c -c b-->a:done -b',
    );
    expect(user.all('Operation')).toHaveLength(1);
  });

  test('a fragment that is pasted into another document brings its contents and lifelines', () => {
    const source = nestedCalls().enclose('loop', 'two', 'two', 'x');
    const fragment = fragmentOf([source.shown('loop')]);
    user = new SequenceBoard().withLifelines('c: C');
    paste(user.canvas, { fragment, hasOriginals: false });
    expect(user.script).toBe('loop [x] b->c:two +c -c end');
    expect(user.lifelines).toEqual(['c', 'b']);
    expect(user.all('Class')).toMatchObject([{ name: 'C' }, { name: 'B' }]);
  });

  test.for([
    ['loop', 'loop [x] b->c:two +c -c end'],
    ['[x]', 'b->c:two +c -c'],
  ])('cutting “%s” takes its contents, which a paste brings back once', ([name, pasted]) => {
    user = nestedCalls().enclose('loop', 'two', 'two', 'x');
    const view =
      name === 'loop'
        ? user.shown(name)
        : user.part(user.editor.model.referrersOf(user.all('InteractionOperand')[0].id)[0].id);
    const fragment = fragmentOf([view]);
    user.domain.execute(cutCommand([view]));
    expect(user.script).not.toContain('two');
    paste(user.canvas, { fragment, hasOriginals: false }, { x: 200, y: 900 });
    expect(user.script.split(pasted)).toHaveLength(2);
  });

  test('a class that is pasted becomes a lifeline', () => {
    user = nestedCalls();
    const fragment = fragmentOf([twoClasses().view('Order')]);
    paste(user.canvas, { fragment, hasOriginals: false }, { x: 900, y: 100 });
    expect(user.lifelines).toEqual(['a', 'b', 'c', 'Order']);
  });

  test('they cannot be pasted on another kind of diagram', () => {
    user = nestedCalls();
    const fragment = fragmentOf([user.shown('a')]);
    user.run('diagram.add.class');
    paste(user.canvas, { fragment, hasOriginals: false });
    expect(told()).toBe('That belongs on another kind of diagram.');
  });
});

test('a script adds lifelines and messages as it does shapes and lines', async () => {
  user = new SequenceBoard();
  const { api } = user;
  const lifeline = (id) => ({ id, type: 'uml.lifeline', x: 0, y: 0, label: id });
  const message = (source, target, label) => ({
    id: label,
    type: 'uml.message',
    source,
    target,
    label,
  });
  await api.add({ nodes: [lifeline('p'), lifeline('q')], edges: [message('p', 'q', 'go(1)')] });
  await api.add({ edges: [message('q', 'p', 'ok')] });
  expect([user.lifelines, user.script]).toEqual([['p', 'q'], 'p->q:go(1) +q q-->p:ok -q']);
  expect(plainText(user.part('ok').model.label)).toBe('ok');
});

test('a use opens its interaction, whose name it follows', async () => {
  user = checkout();
  pick('Sign in');
  user.editor.edit('Rename', [
    set(user.read(user.all('InteractionUse')[0], 'refersTo')[0].id, { name: 'Log in' }),
  ]);
  expect(user.script).toMatch(/^use\(Customer,shop\):Log in /);
  expect(user.run('uml.openInteraction').interaction.name).toBe('Log in');
});

test('two people’s messages merge without conflict, and a comparison tells only of those', () => {
  user = nestedCalls();
  const base = parseDocument(user.save());
  const ours = parseDocument(user.message('Asynchronous', 'a', 'c', 'ours').save());
  user.undo().undo().message('Asynchronous', 'c', 'a', 'theirs', 125);
  const { differences } = new Comparison(user.domain, base);
  expect(differences.map(({ text }) => text)).toEqual([expect.stringMatching(/: added .*theirs$/)]);
  const { data } = mergeVersions(user.domain, base, ours, parseDocument(user.save()));
  user.editor.open({ name: 'Merged', data, warnings: [] });
  expect(data.records.filter(({ kind }) => kind === 'conflict')).toEqual([]);
  expect(user.script).toBe(`c~>a:theirs ${NESTED} a~>c:ours`);
  expect(user.arrow('ours').y).toBeGreaterThan(user.arrow('done').y + 20);
});

test('the sample opens with no warning and no problem', () => {
  user = new SequenceBoard();
  user.open(
    readFileSync(new URL('../../../../public/examples/checkout.armature', import.meta.url), 'utf8'),
  );
  expect([user.notices, validateDocument(user.domain)]).toEqual([[], []]);
  expect(
    user.editor.model.viewsIn(user.editor.diagramId).filter(({ kind }) => kind === 'edge'),
  ).toHaveLength(10);
});

test('a tool for a narrower type of message makes that', () => {
  const urgent = {
    id: 'urgent',
    name: 'Urgent',
    specializes: ['uml.Message'],
    attributes: { visibility: 'public' },
  };
  const entries = [{ kind: 'tool', id: 'urgent', element: 'urgent' }];
  user = nestedCalls([elementTypes.of(urgent), paletteProviders.of({ id: 'urgent', entries })]);
  user.choose('urgent').drag(user.headOf('a'), user.headOf('c')).type('now');
  expect(user.element('now').attributes).toEqual({ visibility: 'public' });
});

test('a lifeline cannot be moved into another interaction', () => {
  user = checkout();
  const [other] = user.read(user.all('InteractionUse')[0], 'refersTo');
  user.editor.edit('Move', [set(user.shown('shop').model.element, { parent: other.id })]);
  expect(told()).toBe('It cannot leave its interaction. Cut and paste it instead.');
});

test('a lifeline that an undo brings back past another’s edit stays on its layer', () => {
  user = threeSignals();
  const { id } = user.shown('c');
  new Layers(user.domain, user.editor.diagramId).add();
  pick('c');
  user.key('Delete');
  const asset = { id: 'theirs', kind: 'asset', type: 'image', order: 'a0', url: '' };
  user.domain.store.transact('outside', (tx) => tx.create(asset));
  user.undo();
  expect(user.editor.model.get(id)).toMatchObject({ derived: true });
  expect(user.editor.model.get(id).layer).toBeUndefined();
});
