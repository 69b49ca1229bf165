// A use case that lies in the shape of a classifier has that as a subject.

import {
  elementAdvice,
  elementTypes,
  resourceOf,
  viewAdvice,
  type Edit,
  type ElementAdvice,
  type ElementRecord,
  type Extension,
  type ModelReader,
} from '@armature/api';
import { ICONS } from '../editing/icons';
import { freeName } from '../editing/ownership';
import { setReferences } from '../editing/writing';
import { elementsOf, isA, typeIdOf } from '../model';
import { evictions, nestingAdvice } from '../notation/containers';
import { useCase } from './shapes';

function exchanging(
  model: ModelReader,
  guest: ElementRecord,
  from?: ElementRecord,
  to?: ElementRecord,
): Edit[] {
  const kept = elementsOf(model, guest, 'subject').filter((one) => one !== from);
  const all = [...new Set(to ? [...kept, to] : kept)];
  return resourceOf(model, guest.id) ? [] : setReferences(model, guest, 'subject', all);
}

/** A use case that loses a subject in its properties is put out of that one's shape. */
const leavingSubjects: ElementAdvice = {
  id: 'uml.leavingSubjects',
  type: typeIdOf('UseCase'),
  before(request, model) {
    const references = request.kind === 'set' ? (request.fields.references ?? {}) : {};
    const former = 'subject' in references ? elementsOf(model, request.element, 'subject') : [];
    return former
      .filter(({ id }) => !references['subject']?.includes(id))
      .flatMap((subject) => evictions(model, request.element, subject));
  },
};

export const subjects: Extension = [
  elementTypes.of({
    id: typeIdOf('Subject'),
    name: 'Subject',
    icon: ICONS['Subject'],
    specializes: [typeIdOf('Component')],
    matches: (component, model) =>
      isA(component, 'Component') && elementsOf(model, component, 'useCase').length > 0,
    advice: {
      amend: ({ kind, element: { name, parent } }, model) =>
        kind === 'createElement' && /^(Component\d+)?$/.test(name ?? '')
          ? { name: freeName(model, parent, 'System', 1) }
          : undefined,
    },
  }),
  elementAdvice.of(leavingSubjects),
  viewAdvice.of(
    nestingAdvice({
      id: 'uml.subjects',
      viewTypes: [useCase.id],
      host: 'Classifier',
      move: exchanging,
    }),
  ),
];
