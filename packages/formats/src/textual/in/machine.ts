// Makes the elements of a UML state machine from a state chart.

import type { ElementRecord, RecordId } from '@armature/model';
import {
  STATE_BEHAVIORS,
  TIMED,
  clausesText,
  kindOfPseudostate,
  parseClauses,
  type Clauses,
} from '@armature/uml/behaviors';
import { IMPLIED } from '@armature/uml/editing';
import { isA } from '@armature/uml/model';
import type { ChartNode } from '../state-chart';
import type { Elements } from './elements';

const opaque = (body: string): { attributes: { body: string[] } } => ({
  attributes: { body: [body] },
});

/** Nothing for a text that is not in UML's notation, or would not read the same in it. */
function clausesIn(text: string): Clauses | undefined {
  if (/["\n]/.test(text.split(/[[/]/, 1)[0] ?? '') || text.includes('\n')) return undefined;
  let clauses: Clauses;
  try {
    clauses = parseClauses(text);
  } catch {
    return undefined;
  }
  const { triggers, guard, effect } = clauses;
  const written = clausesText([...new Set(triggers)].join(', '), guard, effect);
  const unspaced = (one: string): string => one.replaceAll(' ', '');
  return written === text || (guard && unspaced(written) === unspaced(text)) ? clauses : undefined;
}

export class Machine {
  readonly element: ElementRecord;
  /** By the keys of their nodes. */
  readonly made = new Map<string | undefined, ElementRecord>();
  private readonly regions = new Map<string, ElementRecord>();
  private readonly counts = new Map<RecordId, number>();
  private readonly owners = new Map<RecordId | undefined, ElementRecord>();
  private readonly events = new Map<string, ElementRecord>();

  constructor(
    private readonly elements: Elements,
    name: string,
  ) {
    this.element = elements.add('StateMachine', elements.root, { name });
    this.regionOf(undefined, 0);
  }

  /** Its parent must have been added. Gives the region that it lies in. */
  addNode({ key, type, label, lines, parent, region: index }: ChartNode): ElementRecord {
    const region = this.regionOf(parent, index);
    const add = (metaclass: string, fields: Parameters<Elements['add']>[2]): ElementRecord => {
      const element = this.elements.add(metaclass, region, fields);
      this.made.set(key, element);
      this.owners.set(element.id, region);
      return element;
    };
    if (type === 'note') add('Comment', { attributes: { body: label } });
    else if (type === 'final') add('FinalState', {});
    else if (type === 'initial') add('Pseudostate', {});
    else if (type === 'state' || type === 'container')
      this.addLines(add('State', { name: label }), region, lines);
    else add('Pseudostate', { name: label, attributes: { kind: type } });
    return region;
  }

  /** Bare words after a choice are the guard. A label that UML would misread is kept as the name. */
  addTransition(source: ElementRecord, target: ElementRecord, label: string): ElementRecord {
    const kind = kindOfPseudostate(source);
    const isGuard = kind === 'choice' && /^[^[\]/\n]+$/.test(label);
    const clauses = isGuard ? { triggers: [], guard: label, effect: '' } : clausesIn(label);
    // No event is waited for at a pseudostate.
    const fits = !kind || clauses?.triggers.length === 0;
    const outer = new Set(this.regionsRound(target));
    const region = this.regionsRound(source).find((one) => outer.has(one));
    return this.transition(region, source, target, label, fits ? clauses : undefined);
  }

  private regionsRound(vertex: ElementRecord): ElementRecord[] {
    const region = this.owners.get(vertex.id);
    const state = region && this.owners.get(region.id);
    return region ? [region, ...(state ? this.regionsRound(state) : [])] : [];
  }

  private regionOf(parent: string | undefined, index: number): ElementRecord {
    const owner = this.made.get(parent) ?? this.element;
    const known = this.regions.get(`${owner.id} ${index}`);
    if (known) return known;
    const count = (this.counts.get(owner.id) ?? 0) + 1;
    this.counts.set(owner.id, count);
    const region = this.elements.add('Region', owner, { name: `Region${count}` });
    this.regions.set(`${owner.id} ${index}`, region);
    if (isA(owner, 'State')) this.owners.set(region.id, owner);
    return region;
  }

  private addLines(state: ElementRecord, region: ElementRecord, lines: readonly string[]): void {
    const { elements } = this;
    const taken = new Set<string>();
    const isFirst = (property: string): boolean => !taken.has(property) && !!taken.add(property);
    for (const line of lines) {
      const [, first = '', body = ''] = /^(\w+) ?\/(.+)$/.exec(line) ?? [];
      const [, property] = STATE_BEHAVIORS.find(([word]) => word === first.toLowerCase()) ?? [];
      const clauses = clausesIn(line);
      if (property && isFirst(property))
        elements.add('OpaqueBehavior', state, opaque(body.trim()), property);
      else if (clauses && line === `[${clauses.guard}]` && isFirst('stateInvariant'))
        this.addCondition(state, 'stateInvariant', clauses.guard);
      else if (clauses?.effect === 'defer' && !clauses.guard && clauses.triggers.length > 0)
        this.addTriggers(state, 'deferrableTrigger', clauses.triggers);
      else this.transition(region, state, state, line, property ? undefined : clauses, 'internal');
    }
  }

  private transition(
    region: ElementRecord | undefined,
    source: ElementRecord,
    target: ElementRecord,
    label: string,
    clauses: Clauses | undefined,
    kind?: string,
  ): ElementRecord {
    const transition = this.elements.add('Transition', region, {
      name: clauses ? undefined : label,
      attributes: { kind },
      references: { source: [source.id], target: [target.id] },
      source: source.id,
      target: target.id,
    });
    const { triggers = [], guard, effect } = clauses ?? {};
    this.addTriggers(transition, 'trigger', triggers);
    if (guard) this.addCondition(transition, 'guard', guard);
    if (effect) this.elements.add('OpaqueBehavior', transition, opaque(effect), 'effect');
    return transition;
  }

  private addCondition(owner: ElementRecord, property: string, text: string): void {
    const constraint = this.elements.add('Constraint', owner, {}, property);
    this.elements.add('OpaqueExpression', constraint, opaque(text), 'specification');
  }

  private addTriggers(owner: ElementRecord, property: string, texts: readonly string[]): void {
    for (const text of new Set(texts)) {
      const event = this.events.get(text) ?? this.eventFor(text);
      this.events.set(text, event);
      this.elements.add('Trigger', owner, { references: { event: [event.id] } }, property);
    }
  }

  private eventFor(text: string): ElementRecord {
    const { elements } = this;
    const implied = { [IMPLIED]: true };
    const [, word, expression = ''] = TIMED.exec(text) ?? [];
    if (!word || expression === '' || text !== `${word}(${expression.trim()})`) {
      const signal = elements.add('Signal', elements.root, { name: text, attributes: implied });
      const references = { signal: [signal.id] };
      return elements.add('SignalEvent', elements.root, { attributes: implied, references });
    }
    const attributes = { ...implied, isRelative: word === 'after' || undefined };
    const event = elements.add(word === 'when' ? 'ChangeEvent' : 'TimeEvent', elements.root, {
      attributes,
    });
    if (word === 'when')
      elements.add('OpaqueExpression', event, opaque(expression), 'changeExpression');
    else {
      const time = elements.add('TimeExpression', event, {}, 'when');
      elements.add('OpaqueExpression', time, opaque(expression), 'expr');
    }
    return event;
  }
}
