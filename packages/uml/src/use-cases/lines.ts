// The lines of a use case diagram, which run straight.

import type { EdgeType, ElementRecord } from '@armature/api';
import { elementOf, elementsOf, type Reader } from '../model';
import { association } from '../notation/associations';
import { lineLabel } from '../notation/labels';
import { DASHED, TRIANGLE, line } from '../notation/relationships';
import { orReason } from '../text/syntax';
import { oneLine } from '../text/values';
import { completePoint, extendConditionText, extendEdits, extendText } from './extend-text';

const STRAIGHT = { router: 'straight', diagrams: ['useCase'] } as const;

/** Where there is only the one extension point, the line need not say which. */
function detailsOf(model: Reader, extend: ElementRecord): string {
  const base = elementOf(model, extend, 'extendedCase');
  const hasChoice = base !== undefined && elementsOf(model, base, 'extensionPoint').length > 1;
  const points = hasChoice ? elementsOf(model, extend, 'extensionLocation') : [];
  const names = points.map(({ name = '' }) => oneLine(name)).join(', ');
  const condition = extendConditionText(model, extend);
  return [oneLine(extend.name ?? ''), names && `(${names})`, condition && `[${condition}]`]
    .filter(Boolean)
    .join('\n');
}

const extend: EdgeType = {
  ...line('uml.extend', 'Extend', 'Extend', DASHED),
  router: 'straight',
  // What is extended comes first.
  leadsBack: true,
  present: (element, { model }) => ({
    label: lineLabel(model, element, detailsOf(model, element), 'extend'),
    text: extendText(model, element),
  }),
  parseLabel: (text, element, model) => orReason(() => extendEdits(text, element, model)),
  complete: completePoint,
};

export const USE_CASE_LINES: readonly EdgeType[] = [
  { ...association, id: 'uml.useCaseAssociation', ...STRAIGHT },
  {
    ...line('uml.useCaseGeneralization', 'Generalization', 'Generalization', TRIANGLE),
    ...STRAIGHT,
  },
  { ...line('uml.include', 'Include', 'Include', DASHED), router: 'straight' },
  extend,
];
