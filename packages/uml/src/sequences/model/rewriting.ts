// Makes an interaction's elements say what a list of rows does, and touches as few as it can.

import { derivedId, keysInOrder, type ElementRecord, type RecordId } from '@armature/api';
import { newElement } from '../../editing/writing';
import { elementOf, isA, type Reader } from '../../model';
import { callOf } from './executions';
import { fragmentElements, messageElements, noteFields, referring, sortFields } from './parts';
import { EVENTS, holdsNotes } from './reading';
import { Revision } from './revision';
import {
  closingAfter,
  lifelinesOn,
  messageBefore,
  type ExecutionStep,
  type MessageStep,
  type NoteStep,
  type Row,
} from './steps';

type EventName = (typeof EVENTS)[number];

const DESTRUCTION = 'DestructionOccurrenceSpecification';

/** For each row, the id of the element that would own a note there. */
function holdersIn(rows: readonly Row[], interaction: RecordId): RecordId[] {
  let holder = interaction;
  return rows.map((row) => (holder = holdsNotes(row) ? row.id : holder));
}

class Rewriter {
  private readonly unchanged: ReadonlySet<Row>;
  /** The interaction, and the fragments and operands round the row in hand. */
  private readonly around: ElementRecord[];
  /** By owner, the elements of each of its rows. */
  private readonly groups = new Map<RecordId, RecordId[][]>();
  private readonly events = new Map<string, RecordId | undefined>();

  constructor(
    private readonly model: Reader,
    private readonly revision: Revision,
    private readonly interaction: ElementRecord,
    private readonly before: readonly Row[],
    private readonly after: readonly Row[],
  ) {
    this.unchanged = new Set(before);
    this.around = [interaction];
  }

  private get owner(): ElementRecord {
    return this.around.at(-1) ?? this.interaction;
  }

  rewrite(): void {
    const { before, after, interaction } = this;
    const holders = holdersIn(after, interaction.id);
    const former = new Map(holdersIn(before, interaction.id).map((id, at) => [before[at], id]));
    after.forEach((row, index) => {
      if (row.kind === 'message') this.writeMessage(row);
      else if (row.kind === 'start' || row.kind === 'finish') this.writeExecution(row, index);
      else if (row.kind === 'note') this.writeNote(row, holders[index], former.get(row));
      else if (row.kind === 'close') this.leave(row.id);
      else this.writeFragment(row, index);
    });
    for (const [owner, groups] of this.groups) this.putInOrder(owner, groups);
    const kept = new Set(after.map(({ id }) => id));
    for (const { id } of before) if (!kept.has(id)) this.revision.drop(id);
  }

  private place(ids: readonly RecordId[], owner = this.owner.id): void {
    if (ids.length === 0) return;
    const groups = this.groups.get(owner) ?? [];
    groups.push([...ids]);
    this.groups.set(owner, groups);
  }

  private leave(fragment: RecordId): void {
    this.around.length = this.around.findLastIndex(({ id }) => id === fragment);
  }

  private writeFragment(row: Row, index: number): void {
    const { revision, after, around } = this;
    if (row.kind === 'operand' && isA(this.owner, 'InteractionOperand')) around.pop();
    if (!revision.get(row.id)) revision.add(fragmentElements(row, this.owner));
    this.place([row.id]);
    const element = revision.get(row.id);
    if (row.kind === 'operand' || row.kind === 'open') {
      const opening = after.findIndex(
        ({ id }) => id === (row.kind === 'open' ? row : this.owner).id,
      );
      const held = after.slice(opening, closingAfter(after, index));
      const covered = held.filter(({ kind }) => kind !== 'note').flatMap(lifelinesOn);
      revision.set(row.id, referring({ covered: [...new Set(covered)] }));
      if (element) around.push(element);
    } else if (!this.unchanged.has(row)) {
      revision.set(row.id, referring({ covered: lifelinesOn(row) }));
    }
  }

  private writeMessage(row: MessageStep): void {
    const { revision } = this;
    if (!revision.get(row.id)) revision.add(messageElements(row, this.interaction));
    if (!this.unchanged.has(row)) revision.set(row.id, sortFields(row));
    const ids = EVENTS.map((name) => this.writeEvent(row, name));
    EVENTS.forEach((name, index) => this.events.set(`${row.id} ${name}`, ids[index]));
    const isFragment = (id: RecordId): boolean => isA(revision.get(id), 'InteractionFragment');
    this.place(ids.filter((id) => id !== undefined).filter(isFragment));
  }

  private writeEvent(row: MessageStep, name: EventName): RecordId | undefined {
    const { revision, model } = this;
    const present = elementOf(model, revision.get(row.id), name);
    if (this.unchanged.has(row)) return present?.id;
    const [lifeline, gate] = name === 'sendEvent' ? [row.from, row.fromGate] : [row.to, row.toGate];
    if (gate && isA(present, 'Gate')) return present?.id;

    const destroys = name === 'receiveEvent' && row.sort === 'deleteMessage';
    const isFit = present && !isA(present, 'Gate') && isA(present, DESTRUCTION) === destroys;
    const kind = destroys ? DESTRUCTION : 'MessageOccurrenceSpecification';
    let event = isFit && lifeline !== undefined ? present : undefined;
    if (present && !event) revision.drop(present.id);
    if (!event && (lifeline ?? gate) !== undefined) {
      const made = gate
        ? newElement('Gate', this.interaction, { name: gate.name || undefined }, 'formalGate')
        : newElement(kind, this.owner);
      event = { ...made, id: derivedId(row.id, name, made.type) };
      revision.add([event]);
    }
    const message = isA(event, 'MessageEnd') ? { message: row.id } : {};
    if (event) revision.set(event.id, referring({ covered: lifeline, ...message }));
    revision.set(row.id, referring({ [name]: event?.id }));
    return event?.id;
  }

  /** The event of the message before it at which an execution starts or finishes, if any. */
  private sharedEvent(row: ExecutionStep, index: number, present?: RecordId): RecordId | undefined {
    const message = messageBefore(this.after, index);
    if (!message) return undefined;
    const [send, receive] = EVENTS.map((name) => this.events.get(`${message.id} ${name}`));
    const onLifeline = [
      message.from === row.lifeline && send,
      message.to === row.lifeline && receive,
    ];
    if (present !== undefined && onLifeline.includes(present)) return present;
    if (row.kind === 'start') return callOf(this.after, index) && receive;
    const isAnswer = message.sort === 'reply' && message.from === row.lifeline;
    return isAnswer && this.after[index - 1] === message ? send : undefined;
  }

  private writeExecution(row: ExecutionStep, index: number): void {
    const { revision, model } = this;
    if (!revision.get(row.id)) revision.add(fragmentElements(row, this.owner));
    const present = elementOf(model, revision.get(row.id), row.kind);
    const isOwn = present && isA(present, 'ExecutionOccurrenceSpecification');
    // An occurrence of its own is kept, as Papyrus has one also where a message starts it.
    const staysOwn = isOwn && (row.kind === 'start' || this.unchanged.has(row));
    const shared = staysOwn ? undefined : this.sharedEvent(row, index, present?.id);
    const own = isOwn ? present.id : derivedId(row.id, row.kind);
    if (shared === undefined) {
      const occurrence = newElement('ExecutionOccurrenceSpecification', this.owner);
      if (!revision.get(own)) revision.add([{ ...occurrence, id: own }]);
      revision.set(own, referring({ covered: row.lifeline, execution: row.id }));
    } else if (isOwn) {
      revision.drop(own);
    }
    revision.set(row.id, referring({ covered: row.lifeline, [row.kind]: shared ?? own }));
    this.place([...(shared === undefined ? [own] : []), ...(row.kind === 'start' ? [row.id] : [])]);
  }

  private writeNote(row: NoteStep, holder = this.interaction.id, former?: RecordId): void {
    const { revision } = this;
    if (!revision.get(row.id)) {
      const fields = { attributes: { body: row.text || undefined } };
      revision.add([{ ...newElement('Comment', revision.get(holder), fields), id: row.id }]);
    }
    // One of the interaction's that follows what it is about is left there.
    if (holder === former && revision.get(row.id)?.parent !== holder) return;
    if (holder !== former) revision.set(row.id, noteFields(row));
    this.place([row.id], holder);
  }

  private putInOrder(owner: RecordId, groups: readonly RecordId[][]): void {
    const { revision, model } = this;
    const isHere = (id: RecordId): boolean =>
      !revision.isNew(id) && revision.get(id)?.parent === owner;
    const isComment = ([id]: readonly RecordId[]): boolean => isA(revision.get(id), 'Comment');
    for (const list of [groups.filter(isComment), groups.filter((one) => !isComment(one))]) {
      const runs = list.map((ids) => ({
        order: ids.every(isHere) ? revision.get(ids[0])?.order : undefined,
        count: ids.length,
      }));
      keysInOrder(runs, model.ownedBy(owner)).forEach((keys, index) => {
        const ids = list[index] ?? [];
        keys?.forEach((order, at) => revision.set(ids[at] ?? '', { parent: owner, order }));
      });
    }
  }
}

/**
 * `before` is as it was read. A row of `after` that is one of those very objects keeps its elements
 * as they are, but for their place. The text of an element that exists is left alone.
 */
export function rewritten(
  model: Reader,
  interaction: ElementRecord,
  before: readonly Row[],
  after: readonly Row[],
  revision = new Revision(model),
): Revision {
  new Rewriter(model, revision, interaction, before, after).rewrite();
  return revision;
}
