// Gathers a sequence diagram's statements, in either language, as the rows of an interaction.

import { checkLimit } from '@armature/model';
import {
  messageBefore,
  type MessageSort,
  type MessageStep,
  type NotePlacement,
  type Operator,
  type Participant,
  type Row,
} from '@armature/uml/scenarios';
import { excerptOf, faultAt, neverClosed, type Line, type Remarks } from './source';

export interface SequenceChart {
  readonly kind: 'sequence';
  readonly title: string | undefined;
  readonly lifelines: readonly Participant[];
  readonly rows: readonly Row[];
}

/** `name: Type` or `:Type`, but not `Step 1: log in` or `localhost:8080`. */
const TYPED = /^([^\s:]*) ?: ?([^\s:\d/][^\s:]*)$/;
/** UML lets these have only one operand. */
const SINGLE: readonly Operator[] = ['opt', 'loop', 'break', 'neg', 'assert'];

interface Block {
  readonly line: Line;
  /** Of its opening among the rows. A block that only groups or colours has none. */
  readonly index?: number;
}

interface Activation {
  readonly id: string;
  readonly lifeline: string;
  /** The message that began it. */
  readonly call: MessageStep | undefined;
}

export function placementOf(word: string): NotePlacement {
  return (['left', 'right'] as const).find((side) => side === word.toLowerCase()) ?? 'over';
}

export class Storyboard {
  title: string | undefined;
  private readonly lifelines = new Map<string, Participant>();
  private readonly rows: Row[] = [];
  private readonly blocks: Block[] = [];
  private readonly active: Activation[] = [];
  /** Those that the next message to them creates. */
  private readonly unborn = new Set<string>();

  /** `decode` gives the plain text of what is written in the language. */
  constructor(
    private readonly remarks: Remarks,
    private readonly decode: (written: string) => string,
  ) {}

  /** The message that nothing but activations has followed. */
  get latest(): MessageStep | undefined {
    return messageBefore(this.rows, this.rows.length);
  }

  get lastMessage(): MessageStep | undefined {
    return this.rows.findLast((row) => row.kind === 'message');
  }

  /** The latest to begin of the executions that have not ended. */
  get innermost(): Activation | undefined {
    return this.active.at(-1);
  }

  finished(): SequenceChart {
    const [unclosed] = this.blocks;
    if (unclosed) throw neverClosed(unclosed.line);
    const { title, rows } = this;
    return { kind: 'sequence', title, lifelines: [...this.lifelines.values()], rows };
  }

  /** Gives the id of its lifeline. One that is declared again keeps its place. */
  declare(key: string, label?: string, traits?: Pick<Participant, 'isActor' | 'keyword'>): string {
    const id = `lifeline ${key}`;
    const known = this.lifelines.get(id);
    if (known && label === undefined && !traits) return id;
    const [, name, type] = TYPED.exec(label ?? key) ?? [];
    const named =
      type === undefined
        ? { name: this.decode(label ?? key) }
        : { name: this.decode(name ?? ''), type: this.decode(type) };
    this.lifelines.set(id, { ...(known && label === undefined ? known : named), id, ...traits });
    checkLimit('textItems', this.lifelines.size);
    return id;
  }

  /** From left to right. */
  inOrder(ids: readonly (string | undefined)[]): string[] {
    return [...this.lifelines.keys()].filter((id) => ids.includes(id));
  }

  create(lifeline: string): void {
    this.unborn.add(lifeline);
  }

  /** With no sender it is found, and with no receiver it is lost. */
  message(from: string | undefined, to: string | undefined, sort: MessageSort, text = ''): void {
    const creates = to !== undefined && this.unborn.delete(to) && from !== to;
    const step = { from, to, sort: creates ? 'createMessage' : sort, text: this.decode(text) };
    this.add({ kind: 'message', id: this.newId(), ...step });
  }

  activate(lifeline: string): void {
    const [id, { latest }] = [this.newId(), this];
    this.active.push({ id, lifeline, call: latest?.to === lifeline ? latest : undefined });
    this.add({ kind: 'start', id, lifeline });
  }

  /** Authors often end one execution in each branch of a fragment. The first counts. */
  deactivate(lifeline: string, line: Line): void {
    if (!this.finish(lifeline)) this.remarks.about('inactive', line);
  }

  /** A message that has just reached it is what deletes it. */
  destroy(lifeline: string): void {
    const { latest, rows } = this;
    const isDeleted = latest?.to === lifeline && /synch/.test(latest.sort);
    if (isDeleted) rows[rows.lastIndexOf(latest)] = { ...latest, sort: 'deleteMessage' };
    while (this.finish(lifeline));
    if (!isDeleted) this.add({ kind: 'destruction', id: this.newId(), lifeline });
  }

  note(text: string, placement: NotePlacement, covered: readonly string[]): void {
    this.add({ kind: 'note', id: this.newId(), text, placement, covered });
  }

  invariant(text: string, lifeline: string): void {
    this.add({ kind: 'invariant', id: this.newId(), text, lifeline });
  }

  use(text: string, covered: readonly string[]): void {
    this.add({ kind: 'use', id: this.newId(), text, covered });
  }

  /** With no operator, what the block holds is read as if it were not there. */
  open(line: Line, operator?: Operator, guard = ''): void {
    this.blocks.push({ line, index: operator && this.rows.length });
    // A fragment and its operand are two levels, within a model and its interaction.
    checkLimit('recordNesting', 2 * this.blocks.length + 6);
    if (!operator) return;
    this.add({ kind: 'open', id: this.newId(), operator, covered: [] });
    this.addOperand(guard);
  }

  /** A fragment of a kind that can have only one operand becomes an `alt`, or else a `seq`. */
  divide(line: Line, guard = ''): void {
    const { index = -1 } = this.blocks.at(-1) ?? {};
    const opening = this.rows[index];
    if (opening?.kind !== 'open')
      throw faultAt(line, `“${excerptOf(line.text)}” is in no fragment`);
    if (SINGLE.includes(opening.operator)) {
      this.rows[index] = { ...opening, operator: opening.operator === 'opt' ? 'alt' : 'seq' };
      this.remarks.about('approximated', line);
    }
    this.addOperand(guard);
  }

  close(line: Line): void {
    const block = this.blocks.pop();
    if (!block) throw faultAt(line, `“${excerptOf(line.text)}” closes nothing`);
    const opening = this.rows[block.index ?? -1];
    if (opening) this.add({ kind: 'close', id: opening.id });
  }

  private finish(lifeline: string): boolean {
    const index = this.active.findLastIndex((one) => one.lifeline === lifeline);
    const [{ id } = {}] = index < 0 ? [] : this.active.splice(index, 1);
    if (id !== undefined) this.add({ kind: 'finish', id, lifeline });
    return id !== undefined;
  }

  private addOperand(guard: string): void {
    const bare = guard.trim().replace(/^\[([^[\]]*)\]$/, '$1');
    this.add({ kind: 'operand', id: this.newId(), guard: this.decode(bare) });
  }

  private newId(): string {
    return `row ${this.rows.length}`;
  }

  private add(row: Row): void {
    checkLimit('textSteps', this.rows.push(row));
  }
}
