import type { Derivation, ElementRecord, RecordId } from '@armature/api';
import { Netlist } from './netlist';
import { PART, TERMINAL, WIRE, type Level } from './parts';

export interface Signal {
  /** The level of a terminal or wire, or the number that a part puts out. */
  readonly value: number;
  /** Whether it goes on changing, being in a loop that never settles or fed by one. */
  readonly isUnsettled?: boolean;
  /** For a wire: whether it closes such a loop, which is cut off here. */
  readonly isCutOff?: boolean;
}

/** A loop that still changes after these sweeps, and two more for each loop there is, never rests. */
const LEAST_SWEEPS = 64;
/** The sweeps after that, which find all that is unsettled. A counting LED needs sixteen. */
const WATCHED_SWEEPS = 32;

type Levels = Map<RecordId, Level>;

/** Works out every terminal once, each after those that feed it. Returns those that changed. */
function sweep(netlist: Netlist, levels: Levels): RecordId[] {
  const changed: RecordId[] = [];
  for (const terminal of netlist.terminals) {
    const level = netlist.levelOf(terminal, levels);
    if (level !== levels.get(terminal.id)) changed.push(terminal.id);
    levels.set(terminal.id, level);
  }
  return changed;
}

/** Returns the terminals that never come to rest. */
function settle(netlist: Netlist, levels: Levels): Set<RecordId> {
  for (let left = LEAST_SWEEPS + 2 * netlist.loopCount; left > 0; left--) {
    if (sweep(netlist, levels).length === 0) return new Set();
  }
  return new Set(Array.from({ length: WATCHED_SWEEPS }, () => sweep(netlist, levels)).flat());
}

/** Every signal of the document. It goes on from the last levels, so that a latch holds its bit. */
export const signals: Derivation<Signal> = {
  id: 'logic.signals',
  inputs: [PART, TERMINAL, WIRE],

  compute(elements, previous) {
    const netlist = new Netlist(elements);
    const levels: Levels = new Map(
      netlist.terminals.map(({ id }) => [id, previous.get(id)?.value === 1 ? 1 : 0]),
    );
    const unsettled = settle(netlist, levels);

    function signalAt(terminal: RecordId): Signal {
      return { value: levels.get(terminal) ?? 0, isUnsettled: unsettled.has(terminal) };
    }

    function signalOf(element: ElementRecord): Signal {
      const { id, source } = element;
      if (source !== undefined) {
        return { ...signalAt(source), isCutOff: unsettled.has(source) && netlist.closesLoop(id) };
      }
      if (levels.has(id)) return signalAt(id);
      return {
        value: netlist.valueOf(element, levels),
        isUnsettled: netlist.inputsOf(id).some((input) => unsettled.has(input.id)),
      };
    }

    return new Map(elements.map((element) => [element.id, signalOf(element)]));
  },
};
