import type { ElementRecord, RecordId } from '@armature/api';
import { INPUT, OUTPUT, PART_KINDS, PASSAGE, pinOf, storedValueOf, type Level } from './parts';

type Levels = ReadonlyMap<RecordId, Level>;

const TERMINAL_TYPES = new Set([INPUT, OUTPUT, PASSAGE]);

/** What feeds what. */
export class Netlist {
  /** Each comes after all that feeds it, but for where a loop closes. */
  readonly terminals: ElementRecord[] = [];

  private readonly byId: ReadonlyMap<RecordId, ElementRecord>;
  private readonly wireInto = new Map<RecordId, ElementRecord>();
  private readonly inputs = new Map<RecordId, ElementRecord[]>();
  private readonly closingWires = new Set<RecordId>();

  constructor(elements: readonly ElementRecord[]) {
    this.byId = new Map(elements.map((element) => [element.id, element]));
    for (const element of elements) {
      const { type, target, parent = '' } = element;
      if (target !== undefined) this.wireInto.set(target, element);
      if (type === INPUT) this.inputs.set(parent, [...this.inputsOf(parent), element]);
    }
    this.putInOrder(elements.filter(({ type }) => TERMINAL_TYPES.has(type)));
  }

  get loopCount(): number {
    return this.closingWires.size;
  }

  closesLoop(wire: RecordId): boolean {
    return this.closingWires.has(wire);
  }

  inputsOf(part: RecordId): readonly ElementRecord[] {
    return this.inputs.get(part) ?? [];
  }

  /** What a part puts out, given the levels on its inputs. */
  valueOf(part: ElementRecord, levels: Levels): number {
    const kind = PART_KINDS.get(part.type);
    if (!kind) return 0;
    const wired = this.inputsOf(part.id).filter(({ id }) => this.wireInto.has(id));
    const inputs = kind.inputs.map((_, pin) =>
      levels.get(wired.find((input) => pinOf(input) === pin)?.id ?? ''),
    );
    return kind.evaluate(inputs, storedValueOf(part));
  }

  /** The level that a terminal takes next. */
  levelOf(terminal: ElementRecord, levels: Levels): Level {
    if (terminal.type !== OUTPUT) {
      return levels.get(this.wireInto.get(terminal.id)?.source ?? '') ?? 0;
    }
    const part = this.byId.get(terminal.parent ?? '');
    return part && (this.valueOf(part, levels) >> pinOf(terminal)) & 1 ? 1 : 0;
  }

  private feedersOf({ id, type, parent = '' }: ElementRecord): ElementRecord[] {
    if (type === OUTPUT) return [...this.inputsOf(parent)];
    const source = this.byId.get(this.wireInto.get(id)?.source ?? '');
    return source && TERMINAL_TYPES.has(source.type) ? [source] : [];
  }

  /** Depth first, with a stack of its own: a chain of gates can be longer than the call stack. */
  private putInOrder(roots: readonly ElementRecord[]): void {
    const [seen, open] = [new Set<ElementRecord>(), new Set<ElementRecord>()];
    const path: { terminal: ElementRecord; feeders: ElementRecord[] }[] = [];
    const enter = (terminal: ElementRecord): void => {
      if (seen.has(terminal)) return;
      seen.add(terminal);
      open.add(terminal);
      path.push({ terminal, feeders: this.feedersOf(terminal) });
    };

    for (const root of roots) {
      enter(root);
      for (let step = path.at(-1); step; step = path.at(-1)) {
        const feeder = step.feeders.pop();
        if (!feeder) {
          path.pop();
          open.delete(step.terminal);
          this.terminals.push(step.terminal);
        } else if (open.has(feeder)) {
          const wire = this.wireInto.get(step.terminal.id) ?? this.wireInto.get(feeder.id);
          if (wire) this.closingWires.add(wire.id);
        } else {
          enter(feeder);
        }
      }
    }
  }
}
