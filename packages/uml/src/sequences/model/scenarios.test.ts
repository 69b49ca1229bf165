import { describe, expect, test } from 'vitest';
import { newElement } from '../../editing/writing';
import { withFinishes, withoutNaturalFinishes } from './executions';
import { scenarioOf, scenarioRecords } from './index';

const owner = { ...newElement('Model', undefined), id: 'root', order: 'a0' };

function readerOf(records) {
  const sorted = records.toSorted((a, b) => (a.order < b.order ? -1 : 1));
  return {
    get: (id) => sorted.find((one) => one.id === id),
    ownedBy: (id) => sorted.filter((one) => one.parent === id),
    referrersOf: (id) => sorted.filter((one) => JSON.stringify(one.references ?? {}).includes(id)),
  };
}

const SORTS = { '>': 'synchCall', '~': 'asynchCall', '<': 'reply' };

/** `a>b` calls, `a~b` sends and `a<b` is a's reply to b. `+b` starts an execution, `-b` ends the last. */
function rows(text) {
  const open = [];
  return text.split(' ').map((word, index) => {
    const id = `r${index}`;
    const [first, second, third] = word;
    if (word === '[') return { kind: 'open', id: 'f', operator: 'alt', covered: [] };
    if (word === '|') return { kind: 'operand', id, guard: '' };
    if (word === ']') return { kind: 'close', id: 'f' };
    if (first === '-')
      return { ...open.findLast((one) => one.lifeline === second), kind: 'finish' };
    if (first === '+') return open[open.push({ kind: 'start', id, lifeline: second }) - 1];
    return { kind: 'message', id, sort: SORTS[second], from: first, to: third, text: word };
  });
}

const SIGNS = { open: '[', operand: '|', close: ']', start: '+', finish: '-' };
const spelled = (all) =>
  all.map((row) => row.text ?? SIGNS[row.kind] + (row.lifeline ?? '')).join(' ');

describe('an execution with no finish', () => {
  test.each([
    'a>b +b -b a>c +c -c',
    'a>b +b b>c +c -c -b a>c',
    'a>b +b b>c +c c<b -c b<a -b a~c',
    'a>b +b b~c c~b b<a -b',
    'a>b +b b>a +a a>b +b b<a -b a<b -a b<a -b',
    'a>b +b b>b +b -b b~c -b',
    'a>b +b b>b +b b~c b<b -b b<a -b',
    'a>b +b [ | b<a | b<a ] -b a~b',
    '[ | a>b +b -b | b~c ]',
    '[ | a>b +b | b~c ] b<a -b',
    'a>b +b -b c>b +b b~d -b',
  ])('lasts as in %s', (text) => {
    const loose = rows(text).filter(({ kind }) => kind !== 'finish');
    const finished = withFinishes(loose);
    expect(spelled(finished)).toBe(text);
    expect(withoutNaturalFinishes(finished)).toEqual(loose);
  });

  test('is told from one that was made longer', () => {
    const longer = rows('a>b +b a~c -b');
    expect(withoutNaturalFinishes(longer)).toEqual(longer);
  });
});

describe('a scenario', () => {
  const call = { kind: 'message', id: 'm1', sort: 'synchCall', from: 'u', to: 's' };
  const scenario = {
    name: 'Pay',
    lifelines: [
      { id: 'u', name: 'User', type: 'User', isActor: true },
      { id: 's', name: 'shop', type: 'Shop' },
      { id: 'd', name: 'orders', keyword: 'database' },
    ],
    steps: [
      { kind: 'note', id: 'n0', text: 'First', placement: 'over', covered: [] },
      { ...call, text: 'pay(1.50, "cash", 2)' },
      { kind: 'start', id: 'e', lifeline: 's' },
      { kind: 'note', id: 'n1', text: 'Slow', placement: 'left', covered: ['s'] },
      {
        kind: 'fragment',
        id: 'f',
        operator: 'alt',
        covered: ['s', 'd'],
        operands: [
          {
            id: 'o1',
            guard: 'paid',
            steps: [{ ...call, id: 'm2', from: 's', to: 'd', text: 'a(b,c)' }],
          },
          {
            id: 'o2',
            guard: '',
            steps: [{ kind: 'use', id: 'r', text: 'Refund', covered: ['d'] }],
          },
        ],
      },
      { kind: 'invariant', id: 'i', lifeline: 's', text: 'open' },
      { ...call, id: 'm3', sort: 'deleteMessage', from: 's', to: 'd', text: 'close()' },
      { ...call, id: 'm4', sort: 'reply', from: 's', to: 'u', text: 'pay(): true' },
      { kind: 'finish', id: 'e', lifeline: 's' },
      { ...call, id: 'm5', sort: 'asynchCall', to: undefined, text: 'lost (perhaps' },
      { kind: 'destruction', id: 'x', lifeline: 's' },
    ],
  };
  const records = scenarioRecords(scenario, { id: 'pay', owner });

  /** Ids are numbered as they are met. */
  function shapeOf(value) {
    const ids = new Map();
    const numbered = (id) => id && (ids.get(id) ?? ids.set(id, ids.size + 1).get(id));
    const text = JSON.stringify(value, (key, field) => {
      if (key === 'covered') return field.map(numbered);
      return ['id', 'from', 'to', 'lifeline'].includes(key) ? numbered(field) : field;
    });
    return JSON.parse(text);
  }

  test('is read back from its records as it was given', () => {
    expect(shapeOf(scenarioOf(readerOf([owner, ...records]), records[0]))).toEqual(
      shapeOf(scenario),
    );
  });

  test('gives the same records each time, each after its owner', () => {
    expect(scenarioRecords(scenario, { id: 'pay', owner })).toEqual(records);
    const ids = ['root', ...records.map(({ id }) => id)];
    expect(records.filter(({ parent }, at) => ids.indexOf(parent) > at)).toEqual([]);
  });

  test('is read as far as it goes when events are missing', () => {
    const rest = records.filter(({ type }) => type !== 'uml.MessageOccurrenceSpecification');
    const { steps } = scenarioOf(readerOf([owner, ...rest]), records[0]);
    expect(steps.filter(({ kind }) => kind === 'message')).toMatchObject([
      { sort: 'deleteMessage', from: undefined },
    ]);
    const kinds = steps.map(({ kind }) => kind);
    expect(kinds.filter((kind) => kind === 'start' || kind === 'finish')).toEqual([
      'start',
      'finish',
    ]);
  });
});
