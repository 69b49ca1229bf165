// What `imported.attributes` holds for the sake of export. Saved files depend on these names.

import type { ElementRecord } from '@armature/model';

export const FORMAT = 'xmi';

export interface Kept {
  /**
   * A `<kept>` element with the attributes and children that are not UML's. It declares the
   * prefixes that they use.
   */
  xml?: string;
  /** On a root: the same for what stood beside the roots. */
  beside?: string;
  /** On a root: what its `.notation` holds that is not drawn, in a `<kept>`. */
  notation?: string;
  /** On a root: the language that its `.di` names. */
  architecture?: string;
  /** On a root from Eclipse: how its `.uml` and its `.notation` were spelled. */
  habits?: string;
  notationHabits?: string;
  /** On such a root: the order of things in its `.uml`, as the JSON of an `Arrangement`. */
  arrangement?: string;
  /** On a package of stereotypes: how their applications are tagged, and where that is defined. */
  prefix?: string;
  namespace?: string;
  location?: string;
  /** On an application: its `base_` attributes, and its tag if the stereotype's name does not give it. */
  bases?: string;
  tag?: string;
}

export function keptOf(element: ElementRecord | undefined): Kept {
  const imported = element?.imported;
  return imported?.format === FORMAT ? (imported.attributes ?? {}) : {};
}

/** The extension in which an export puts what its dialect has no place for, inside a `<more>`. */
export const OWN_EXTENDER = 'Armature';

/** Stands for `xmi:type` in the extensions of a `.uml`, where EMF would take that at its word. */
export const INERT_TYPE = 'xmi-type';

export const ECORE = 'http://www.eclipse.org/emf/2002/Ecore';
