import type { HeadlessEditor } from '../../headless';
import { bench, place, wire } from '../../logic/bench';
import type { Hands } from '../hands';
import { creates } from '../moves/aims';
import { actionMove } from '../moves/commands';
import type { Profile } from '../types';

const TERMINAL_COUNTS = new Map([
  ['logic.and', 3],
  ['logic.xor', 3],
  ['logic.or', 3],
  ['logic.led', 8],
  ['logic.constant', 1],
]);

function twoGates(): HeadlessEditor {
  const user = bench();
  place(user, 'one', 'one', 100, 60);
  place(user, 'and', 'and', 100, 200);
  place(user, 'xor', 'xor', 300, 350);
  wire(user, 'one.out0', 'and.in0');
  wire(user, 'and.out0', 'xor.in1');
  return user;
}

function circuit(): HeadlessEditor {
  const user = bench();
  place(user, 'circuit', 'circuit', 300, 200, { width: 220, height: 200 });
  place(user, 'and', 'and', 80, 80, { parent: 'circuit' });
  place(user, 'one', 'one', 100, 60);
  wire(user, 'one.out0', 'circuit.pass0');
  wire(user, 'circuit.pass0', 'and.in0');
  return user;
}

function* partsAreWhole({ domain: { store } }: HeadlessEditor): Iterable<string> {
  const fed = store.elementsOfType('logic.wire').map(({ target }) => target);
  if (new Set(fed).size < fed.length) yield 'an input has two wires';
  for (const [type, count] of TERMINAL_COUNTS) {
    for (const { id } of store.elementsOfType(type)) {
      const terminals = store.ownedBy(id).filter((one) => one.type !== 'logic.wire');
      if (terminals.length !== count) yield `the ${type} ${id} has ${terminals.length} terminals`;
    }
  }
}

/** A loop can hold a bit, which is not saved. */
function hasLoop({ domain: { store } }: HeadlessEditor): boolean {
  const junctionAt = (terminal = ''): string | undefined =>
    store.get(terminal)?.type === 'logic.passage' ? terminal : store.get(terminal)?.parent;
  let wires = store
    .elementsOfType('logic.wire')
    .map(({ source, target }) => ({ from: junctionAt(source), to: junctionAt(target) }));
  for (let count = Infinity; wires.length < count;) {
    count = wires.length;
    const fed = new Set(wires.map(({ to }) => to));
    wires = wires.filter(({ from }) => fed.has(from));
  }
  return wires.length > 0;
}

async function wireTerminals(hands: Hands): Promise<void> {
  const from = hands.anyNode(({ model }) => /output|passage/.test(model.type));
  const to = hands.anyNode(({ model }) => /input|passage/.test(model.type));
  await hands.do('choose', 'logic.wire').drag(hands.on(from), hands.on(to));
}

export const logicProfile: Profile = {
  name: 'logic',
  editor: bench,
  starts: [twoGates, circuit],
  shapes: ['and', 'or', 'xor', 'led', 'one', 'zero', 'circuit', 'flow', 'flow', 'label']
    .map((type) => `logic.${type}`)
    .concat('container'),
  lines: ['logic.wire', 'logic.wire', 'connector'],
  container: 'logic.circuit',
  texts: ['0', '1', '7', '15', '99', 'Carry', ''],
  moves: [
    { name: 'wire', weight: 3, isAim: creates('edge'), make: wireTerminals },
    actionMove('count', 1, ['logic.increment', 'logic.decrement'], (hands) =>
      hands.select(hands.anyNode(({ model }) => /led|constant/.test(model.type))),
    ),
  ],
  rules: [partsAreWhole],
  hasMemory: hasLoop,
};
