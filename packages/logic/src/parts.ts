// What each kind of part is: its pins, and what it makes of the levels on them.

import type { ElementRecord, ModelReader } from '@armature/api';

export const PART = 'logic.part';
export const AND = 'logic.and';
export const OR = 'logic.or';
export const XOR = 'logic.xor';
export const LED = 'logic.led';
export const CONSTANT = 'logic.constant';
export const ZERO = 'logic.zero';
export const ONE = 'logic.one';
export const HALF_ADDER = 'logic.halfAdder';
export const FULL_ADDER = 'logic.fullAdder';
export const CIRCUIT = 'logic.circuit';

export const TERMINAL = 'logic.terminal';
export const INPUT = 'logic.input';
export const OUTPUT = 'logic.output';
/** A circuit's terminal. It takes one wire from either side, and feeds any number. */
export const PASSAGE = 'logic.passage';
export const WIRE = 'logic.wire';

export type Level = 0 | 1;

/** An input that has no wire has no level, which all parts but the LED read as 0. */
type Inputs = readonly (Level | undefined)[];

export interface PartKind {
  readonly name: string;
  /** The pins' names, from the top down. A sole output needs none. */
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  /** For a part that stores a number: how many it can be. */
  readonly range?: number;
  /** The outputs as one number, whose lowest bit is the first of them. */
  evaluate(inputs: Inputs, stored: number): number;
}

const WEIGHTS = ['1', '2', '4', '8'];

function countOf(inputs: Inputs): number {
  return inputs.filter((level) => level === 1).length;
}

function gate(name: string, isOn: (count: number) => boolean): PartKind {
  return {
    name,
    inputs: ['A', 'B'],
    outputs: [''],
    evaluate: (inputs) => Number(isOn(countOf(inputs))),
  };
}

function ledValue(inputs: Inputs, stored: number): number {
  if (inputs.every((level) => level === undefined)) return stored;
  return inputs.reduce<number>((sum, level = 0, pin) => sum + (level << pin), 0);
}

/** By element type. A circuit is not among them, since it only passes levels on. */
export const PART_KINDS: ReadonlyMap<string, PartKind> = new Map([
  [AND, gate('AND gate', (count) => count === 2)],
  [OR, gate('OR gate', (count) => count > 0)],
  [XOR, gate('XOR gate', (count) => count === 1)],
  [LED, { name: 'LED', inputs: WEIGHTS, outputs: WEIGHTS, range: 16, evaluate: ledValue }],
  [
    CONSTANT,
    { name: 'Constant', inputs: [], outputs: [''], range: 2, evaluate: (_, stored) => stored },
  ],
  // The count of the inputs that are on has the sum as its low bit, and the carry as its high one.
  [HALF_ADDER, { name: 'Half adder', inputs: ['A', 'B'], outputs: ['S', 'C'], evaluate: countOf }],
  [
    FULL_ADDER,
    { name: 'Full adder', inputs: ['C', 'A', 'B'], outputs: ['S', 'C'], evaluate: countOf },
  ],
]);

/** On each of a circuit's two sides. */
export const PASSAGES_A_SIDE = 4;

export function isWithinRange(value: unknown, range: number): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value >= 0 && value < range;
}

/** A file may hold anything. What is no number of the part's range counts as 0. */
export function storedValueOf({ type, attributes }: ElementRecord): number {
  const value = attributes?.['value'];
  return isWithinRange(value, PART_KINDS.get(type)?.range ?? 0) ? value : 0;
}

/** A terminal's place among those of its type. */
export function pinOf({ attributes }: ElementRecord): number {
  const pin = attributes?.['pin'];
  return isWithinRange(pin, Infinity) ? pin : 0;
}

/** Whether any of a part's inputs has a wire. */
export function isWired(part: ElementRecord, model: ModelReader): boolean {
  return model
    .ownedBy(part.id)
    .filter(({ type }) => type === INPUT)
    .some(({ id }) =>
      model.referrersOf(id).some(({ type, kind }) => kind === 'element' && type === WIRE),
    );
}
