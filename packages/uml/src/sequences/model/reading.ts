// From an interaction's elements to its steps. Tools leave much out, and put much in odd places.

import type { ElementRecord, RecordId } from '@armature/api';
import {
  KEYWORD,
  elementOf,
  elementsOf,
  isA,
  ownedElementsOf,
  ownerOf,
  ownersOf,
  textOf,
  type Reader,
} from '../../model';
import { withFinishes } from './executions';
import {
  MESSAGE_SORTS,
  OPERATORS,
  lifelinesOn,
  stepsFrom,
  type GateEnd,
  type MessageSort,
  type MessageStep,
  type NoteStep,
  type Participant,
  type Row,
  type Scenario,
} from './steps';
import { conditionText, invocationOf, invocationText } from './texts';

/** The attribute of a comment that says on which side of its lifeline it is. */
export const PLACEMENT = '$placement';

export const EVENTS = ['sendEvent', 'receiveEvent'] as const;

export function ownedOfKind(model: Reader, owner: ElementRecord, kind: string): ElementRecord[] {
  return ownedElementsOf(model, owner).filter((one) => isA(one, kind));
}

export function interactionAround(
  model: Reader,
  element: ElementRecord,
): ElementRecord | undefined {
  return ownersOf(model, element).find((one) => isA(one, 'Interaction'));
}

/** The class or actor of what a lifeline represents. */
export function classOf(
  model: Reader,
  lifeline: ElementRecord | undefined,
): ElementRecord | undefined {
  return elementOf(model, elementOf(model, lifeline, 'represents'), 'type');
}

export function participantOf(model: Reader, lifeline: ElementRecord): Participant {
  const type = classOf(model, lifeline);
  const keyword = lifeline.attributes?.[KEYWORD];
  return {
    id: lifeline.id,
    name: lifeline.name ?? elementOf(model, lifeline, 'represents')?.name ?? '',
    ...(type?.name && { type: type.name }),
    ...(isA(type, 'Actor') && { isActor: true }),
    ...(typeof keyword === 'string' && { keyword }),
  };
}

/** The lifeline of one of a message's ends. */
export function lifelineAt(
  model: Reader,
  message: ElementRecord,
  event: (typeof EVENTS)[number],
): ElementRecord | undefined {
  return elementOf(model, elementOf(model, message, event), 'covered');
}

/** Whatever it says of itself, one that arrives at a destruction deletes. */
export function sortOf(model: Reader, message: ElementRecord): MessageSort {
  const receive = elementOf(model, message, 'receiveEvent');
  if (isA(receive, 'DestructionOccurrenceSpecification')) return 'deleteMessage';
  return MESSAGE_SORTS.find((one) => one === textOf(model, message, 'messageSort')) ?? 'synchCall';
}

class RowReader {
  private readonly rows: Row[] = [];
  private readonly lifelines: ReadonlySet<RecordId>;
  /** By the id of each of their events. */
  private readonly messages = new Map<RecordId, ElementRecord>();
  /** The executions that start or finish at each occurrence. */
  private readonly executions = new Map<RecordId, Row[]>();
  /** Those that name no start that could be met. */
  private readonly unstarted = new Map<RecordId, Row>();
  private readonly placed = new Set<RecordId>();

  constructor(
    private readonly model: Reader,
    private readonly interaction: ElementRecord,
  ) {
    this.lifelines = new Set(ownedOfKind(model, interaction, 'Lifeline').map(({ id }) => id));
  }

  read(): Row[] {
    const { model, interaction } = this;
    const messages = ownedOfKind(model, interaction, 'Message');
    for (const message of messages) {
      for (const { id } of this.eventsOf(message)) this.messages.set(id, message);
    }
    const fragments = this.fragmentsWithin(interaction);
    const known = new Set(fragments.map(({ id }) => id));
    for (const one of fragments) if (isA(one, 'ExecutionSpecification')) this.index(one, known);
    this.readContents(interaction);
    for (const message of messages) this.readMessage(message);
    return withFinishes(this.rows);
  }

  /** Another interaction that this one owns is a behavior of its own, and no part of this. */
  private fragmentsOf(owner: ElementRecord): ElementRecord[] {
    return ownedOfKind(this.model, owner, 'InteractionFragment').filter(
      (one) => !isA(one, 'Interaction'),
    );
  }

  private fragmentsWithin(owner: ElementRecord): ElementRecord[] {
    return this.fragmentsOf(owner).flatMap((one) => [one, ...this.fragmentsWithin(one)]);
  }

  private eventsOf(message: ElementRecord): ElementRecord[] {
    return EVENTS.flatMap((event) => elementOf(this.model, message, event) ?? []);
  }

  private covered(fragment: ElementRecord | undefined): RecordId[] {
    return (fragment?.references?.['covered'] ?? []).filter((id) => this.lifelines.has(id));
  }

  private index(execution: ElementRecord, known: ReadonlySet<RecordId>): void {
    const { id } = execution;
    const [start, finish] = ['start', 'finish'].map((end) => elementOf(this.model, execution, end));
    const [lifeline] = [execution, start, finish].flatMap((one) => this.covered(one));
    if (lifeline === undefined) return;
    const enter = (event: ElementRecord, row: Row): void =>
      void this.executions.set(event.id, [...(this.executions.get(event.id) ?? []), row]);
    if (start && known.has(start.id)) enter(start, { kind: 'start', id, lifeline });
    else this.unstarted.set(id, { kind: 'start', id, lifeline });
    if (finish) enter(finish, { kind: 'finish', id, lifeline });
  }

  private readContents(owner: ElementRecord): void {
    for (const fragment of this.fragmentsOf(owner)) {
      const message = this.messages.get(fragment.id);
      if (message) this.readMessage(message);
      else if (isA(fragment, 'CombinedFragment')) this.readCombined(fragment);
      else if (isA(fragment, 'InteractionOperand')) this.readContents(fragment);
      else this.rows.push(...(this.executions.get(fragment.id) ?? []), ...this.rowOf(fragment));
    }
  }

  private rowOf(fragment: ElementRecord): Row[] {
    const { model } = this;
    const { id, name = '' } = fragment;
    const covered = this.covered(fragment);
    const [lifeline] = covered;
    const start = this.unstarted.get(id);
    if (start) return [start];
    if (isA(fragment, 'Continuation')) return [{ kind: 'continuation', id, text: name, covered }];
    if (isA(fragment, 'InteractionUse'))
      return [{ kind: 'use', id, text: invocationText(invocationOf(model, fragment)), covered }];
    if (lifeline === undefined) return [];
    if (isA(fragment, 'DestructionOccurrenceSpecification'))
      return [{ kind: 'destruction', id, lifeline }];
    if (!isA(fragment, 'StateInvariant')) return [];
    const text = conditionText(model, elementOf(model, fragment, 'invariant')) || name;
    return [{ kind: 'invariant', id, lifeline, text }];
  }

  private readCombined(fragment: ElementRecord): void {
    const { model, rows } = this;
    const { id } = fragment;
    const operator = OPERATORS.find(
      (one) => one === textOf(model, fragment, 'interactionOperator'),
    );
    rows.push({ kind: 'open', id, operator: operator ?? 'seq', covered: this.covered(fragment) });
    for (const operand of ownedOfKind(model, fragment, 'InteractionOperand')) {
      const guard = conditionText(model, elementOf(model, operand, 'guard'));
      rows.push({ kind: 'operand', id: operand.id, guard });
      this.readContents(operand);
    }
    rows.push({ kind: 'close', id });
  }

  private gateAt(event: ElementRecord | undefined): GateEnd | undefined {
    const owner = event && isA(event, 'Gate') ? ownerOf(this.model, event) : undefined;
    return owner && { owner: owner.id, name: event?.name ?? '' };
  }

  /** It goes where the first of its events is. One that touches no lifeline cannot be placed. */
  private readMessage(message: ElementRecord): void {
    const { model } = this;
    if (this.placed.has(message.id)) return;
    this.placed.add(message.id);
    const [send, receive] = EVENTS.map((event) => elementOf(model, message, event));
    const [[from], [to]] = [this.covered(send), this.covered(receive)];
    const [fromGate, toGate] = [this.gateAt(send), this.gateAt(receive)];
    const step: MessageStep = {
      kind: 'message',
      id: message.id,
      sort: sortOf(model, message),
      from,
      to,
      ...(fromGate && { fromGate }),
      ...(toGate && { toGate }),
      text: invocationText(invocationOf(model, message)),
    };
    if ((from ?? to) !== undefined) this.rows.push(step);
    for (const { id } of this.eventsOf(message)) this.rows.push(...(this.executions.get(id) ?? []));
  }
}

/** The row whose element owns the notes that follow it. A fragment's come after its closing. */
export function holdsNotes({ kind }: Row): boolean {
  return kind !== 'open' && kind !== 'note' && kind !== 'start' && kind !== 'finish';
}

/** The ids of the rows that an element is, or is an event of. */
function rowIdsOf(element: ElementRecord): RecordId[] {
  const { message = [], execution = [] } = element.references ?? {};
  return [element.id, ...message, ...execution];
}

/** A comment follows the step that owns it. One of the interaction's follows what it is about. */
function withNotes(model: Reader, interaction: ElementRecord, rows: readonly Row[]): Row[] {
  const lifelines = new Set(ownedOfKind(model, interaction, 'Lifeline').map(({ id }) => id));
  const byId = new Map(rows.filter(({ kind }) => kind !== 'finish').map((row) => [row.id, row]));
  const following = new Map<Row | undefined, NoteStep[]>();

  function readNotesOf(owner: ElementRecord, holder: Row | undefined): void {
    for (const comment of ownedOfKind(model, owner, 'Comment')) {
      const subjects = elementsOf(model, comment, 'annotatedElement');
      const named = subjects.map(({ id }) => id).filter((id) => lifelines.has(id));
      const [about] = subjects.flatMap(rowIdsOf).flatMap((id) => byId.get(id) ?? []);
      const isDrawn = model.referrersOf(comment.id).some(({ kind }) => kind === 'node');
      const stated = comment.attributes?.[PLACEMENT];
      // Otherwise it is its owner's documentation.
      if (subjects.every(({ id }) => id === owner.id) && !isDrawn && !stated) continue;
      const beside = named.length === 0 && about ? lifelinesOn(about).slice(-1) : [];
      const usual = beside.length > 0 ? 'right' : 'over';
      const place = holder ?? about;
      const note: NoteStep = {
        kind: 'note',
        id: comment.id,
        text: (textOf(model, comment, 'body') ?? '').replaceAll('\r', ''),
        placement: stated === 'left' || stated === 'right' ? stated : usual,
        covered: [...named, ...beside],
      };
      following.set(place, [...(following.get(place) ?? []), note]);
    }
  }

  readNotesOf(interaction, undefined);
  for (const row of rows.filter(holdsNotes)) {
    const owner = model.get(row.id);
    if (owner?.kind === 'element') readNotesOf(owner, row);
  }
  // A note waits for the ends of executions that go with the message before it.
  let waiting = following.get(undefined) ?? [];
  const all = rows.flatMap((row, index) => {
    const isAttached = index > 0 && (row.kind === 'start' || row.kind === 'finish');
    const notes = isAttached ? [] : waiting;
    waiting = [...(isAttached ? waiting : []), ...(following.get(row) ?? [])];
    return [...notes, row];
  });
  return [...all, ...waiting];
}

/** All that happens in an interaction, from top to bottom. */
export function rowsOf(model: Reader, interaction: ElementRecord): Row[] {
  return withNotes(model, interaction, new RowReader(model, interaction).read());
}

export function scenarioOf(model: Reader, interaction: ElementRecord): Scenario {
  return {
    name: interaction.name ?? '',
    lifelines: ownedOfKind(model, interaction, 'Lifeline').map((one) => participantOf(model, one)),
    steps: stepsFrom(rowsOf(model, interaction)),
  };
}
