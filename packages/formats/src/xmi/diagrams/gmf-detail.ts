// Whether a view leaves out what a shape of its kind can do without.

import { childrenNamed, type XmlElement } from '../../xml';
import type { Draft } from '../model/draft';
import { isVisible, styleValue, viewTypeOf } from './gmf-views';

/** Small shapes, whose names stand beside them. */
const MARKERS = ['Pseudostate', 'FinalState', 'ControlNode', 'Pin'];
/** As `InitialNode1` or `Choice2`. */
const MADE_UP_NAME =
  /^(?:[A-Z][a-z]+)*(?:Node|[sS]tate|Pin|Initial|Choice|Join|Fork|Junction|History|Point)\d+$/;
/** In early Papyrus, a name's type is its shape's plus one. */
const NAME_LABEL = /NameLabel$|^\d+1$/;
const STATE_ROW = /^(?:Behavior_|Transition_|6[89]\d$)/;

function shows(view: XmlElement, types: RegExp): boolean {
  return childrenNamed(view, 'children').some(
    (one) => types.test(viewTypeOf(one)) && isVisible(one),
  );
}

export function isBrief(view: XmlElement, element: Draft | undefined, isPapyrus: boolean): boolean {
  const parts = childrenNamed(view, 'children');
  if (MARKERS.some((kind) => element?.isA(kind))) {
    const isNameHidden = parts.some((one) => NAME_LABEL.test(viewTypeOf(one)) && !isVisible(one));
    return isNameHidden || MADE_UP_NAME.test(element?.name ?? '');
  }
  if (element?.isA('Property')) {
    const details = childrenNamed(view, 'eAnnotations').flatMap(({ children }) => children);
    return details.some(({ attributes }) => attributes['value'] === 'Represents Name Only');
  }
  if (element?.isA('State')) {
    const does = ['entry', 'doActivity', 'exit'].some((one) => element.owned(one).length > 0);
    return isPapyrus && does && !shows(view, STATE_ROW);
  }
  const rows = parts.flatMap((one) => childrenNamed(one, 'children'));
  const hasMembers = element?.isA('Classifier') || element?.isA('InstanceSpecification');
  return (
    (hasMembers ?? false) &&
    !rows.some((row) => shows(row, /^StereotypeLabel$/)) &&
    styleValue(view, 'showListStereotype') !== 'Text'
  );
}
