// Scripts, fields and menus edit views. An edit of a derived one is put to its layout as a gesture.

import { NO_SIZE, rectAt } from '@armature/geometry';
import {
  EDGE_ENDS,
  create,
  find,
  isView,
  set,
  type DiagramRecord,
  type EdgeRecord,
  type Edit,
  type Fields,
  type ModelReader,
  type NewRecord,
  type RecordId,
  type ViewRecord,
} from '@armature/model';
import { lockRefusal } from '../arranging/lock-refusal';
import { diagramHolding } from '../diagram/location';
import type { ViewAdvice } from '../elements/view-rules';
import { gestureContext } from './placing';
import type { DerivedGesture, DerivedLayout, Interpretation, LineEnd } from './types';

type Replacement = readonly Edit[] | string | undefined;
type NewView = Extract<NewRecord, { kind: 'node' | 'edge' }>;

const FIXED: readonly string[] = [
  'parent',
  'x',
  'y',
  'width',
  'height',
  'rotation',
  'collapsed',
  'container',
  'bendpoints',
  'router',
];
const FIXED_REFUSAL = 'Its place and size follow from the model. Drag it to change its order.';
const FOREIGN_REFUSAL = 'That belongs on another kind of diagram.';
const LOOSE_REFUSAL = 'It needs an element at each end.';

function elementShownBy(model: ModelReader, id: RecordId | undefined): RecordId | undefined {
  const view = model.get(id ?? '');
  return isView(view) ? view.element : undefined;
}

function endOn(model: ModelReader, view: RecordId | undefined): LineEnd | undefined {
  const element = elementShownBy(model, view);
  return element === undefined ? undefined : { element };
}

function making(record: NewView, model: ModelReader): DerivedGesture | undefined {
  const { type, elementType } = record;
  if (record.kind === 'node') {
    const box = rectAt(record, NO_SIZE);
    return { kind: 'create', type, elementType, box, inside: elementShownBy(model, record.parent) };
  }
  const [from, to] = EDGE_ENDS.map((end) => {
    const point = record[`${end}Point`];
    return endOn(model, record[end]) ?? (point && { point });
  });
  return from && to && { kind: 'connect', type, elementType, from, to };
}

class Translator {
  constructor(
    private readonly layout: DerivedLayout,
    private readonly model: ModelReader,
    private readonly diagram: DiagramRecord,
  ) {}

  /** The view is made as it was asked for, so that the asker finds it, and is then put in its place. */
  creating(record: NewView): Replacement {
    const { layout, model, diagram } = this;
    if (record.element !== undefined) {
      const { element } = record;
      return record.kind === 'node'
        ? this.editsFor({ kind: 'show', element, point: record })
        : undefined;
    }
    if (!layout.viewTypes.includes(record.type)) return undefined;
    const gesture = making(record, model);
    const answer = gesture ? this.interpret(gesture) : LOOSE_REFUSAL;
    if (typeof answer !== 'object') return answer ?? FOREIGN_REFUSAL;
    const { label, elementType: _, ...view } = record;
    if (answer.made === undefined) return answer.edits;
    return [
      ...answer.edits,
      create({ ...view, parent: diagram.id, element: answer.made, derived: true }),
      ...(label ? [set(view.id, { label })] : []),
    ];
  }

  setting(view: ViewRecord, fields: Fields): Replacement {
    const stored = new Map(Object.entries(view));
    const changed = Object.entries(fields).filter(([field, value]) => value !== stored.get(field));
    if (changed.some(([field]) => FIXED.includes(field))) return FIXED_REFUSAL;
    const ends: Partial<EdgeRecord> = Object.fromEntries(changed);
    const [end, other] = EDGE_ENDS.filter((one) => one in ends);
    if (!end) return undefined;
    if (other) return 'Reconnect one end at a time.';
    const to = endOn(this.model, ends[end]);
    const element = view.element ?? '';
    return to ? (this.editsFor({ kind: 'reconnect', element, end, to }) ?? []) : LOOSE_REFUSAL;
  }

  editsFor(gesture: DerivedGesture): Replacement {
    const answer = this.interpret(gesture);
    return typeof answer === 'object' ? answer.edits : answer;
  }

  private interpret(gesture: DerivedGesture): Interpretation | string | undefined {
    return this.layout.interpret(gesture, gestureContext(this.model, this.diagram));
  }
}

export function derivedViewAdvice(layout: DerivedLayout): ViewAdvice {
  const { id, viewTypes, alsoShows = [], diagramType } = layout;

  function replace(edit: Edit, model: ModelReader): Replacement {
    const view = edit.kind === 'create' ? edit.record : model.get(edit.id);
    if (view?.kind !== 'node' && view?.kind !== 'edge') return undefined;
    const diagram = find(model, 'diagram', diagramHolding(model, view.parent));
    if (diagram?.type !== diagramType) {
      const isStray = edit.kind === 'create' && viewTypes.includes(view.type);
      return isStray ? FOREIGN_REFUSAL : undefined;
    }
    const translator = new Translator(layout, model, diagram);
    if (edit.kind === 'create') return translator.creating(view);
    const stored = model.get(edit.id);
    if (!isView(stored) || !stored.derived || stored.element === undefined) return undefined;
    if (edit.kind === 'set') return translator.setting(stored, edit.fields);
    if (edit.isDependent) return undefined;
    const deleting = { kind: 'delete', elements: [stored.element] } as const;
    return lockRefusal(model, stored.id) ?? translator.editsFor(deleting) ?? [];
  }

  return { id, viewTypes: [...viewTypes, ...alsoShows], replace };
}
