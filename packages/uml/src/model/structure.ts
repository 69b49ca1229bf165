// The insides of a structured classifier: its parts, its ports, and what its connectors join.

import type { ElementRecord } from '@armature/api';
import { elementOf, elementsOf, textOf } from './reading';
import { lineageOf } from './stereotypes';
import { isA, ownedElementsOf, type Reader } from './stored-form';

/** What one end of a connector is on: a part, a port of the whole, or the port of a part. */
export interface Attachment {
  readonly role: ElementRecord;
  readonly partWithPort?: ElementRecord | undefined;
}

export function isPart(element: ElementRecord | undefined): boolean {
  return isA(element, 'Property') && !isA(element, 'Port');
}

/** The classifier whose insides a shape shows: itself, or the type of a part. */
export function structureShownBy(
  model: Reader,
  element: ElementRecord | undefined,
): ElementRecord | undefined {
  const shown = isPart(element) ? elementOf(model, element, 'type') : element;
  return isA(shown, 'StructuredClassifier') ? shown : undefined;
}

/** With those that it inherits and does not redefine. */
function featuresOf(model: Reader, element: ElementRecord, metaclass: string): ElementRecord[] {
  const classifier = structureShownBy(model, element);
  const all = (classifier ? lineageOf(model, classifier) : [])
    .flatMap((one) => ownedElementsOf(model, one))
    .filter((one) => isA(one, metaclass));
  const redefined = new Set(all.flatMap((one) => elementsOf(model, one, 'redefinedElement')));
  return all.filter((one) => !redefined.has(one));
}

/** Of a classifier, or of a part's type. */
export function portsOf(model: Reader, element: ElementRecord): ElementRecord[] {
  return featuresOf(model, element, 'Port');
}

export function connectorsOf(model: Reader, element: ElementRecord): ElementRecord[] {
  return featuresOf(model, element, 'Connector');
}

/** The ends of connectors that are on a part or a port, or on a port of that part. */
export function connectorEndsAt(model: Reader, { id }: ElementRecord): ElementRecord[] {
  return model.referrersOf(id).filter((one): one is ElementRecord => isA(one, 'ConnectorEnd'));
}

/** Those that are connected, or are held as wholes hold their parts. Plain values are left out. */
export function partsOf(model: Reader, element: ElementRecord): ElementRecord[] {
  const isRole = isA(structureShownBy(model, element), 'Collaboration');
  const isHeld = (part: ElementRecord): boolean =>
    textOf(model, part, 'aggregation') === 'composite' &&
    !isA(elementOf(model, part, 'type'), 'DataType');
  return featuresOf(model, element, 'Property')
    .filter(isPart)
    .filter((part) => isRole || isHeld(part) || connectorEndsAt(model, part).length > 0);
}

/** One for each end that has a role. */
export function attachmentsOf(model: Reader, connector: ElementRecord): Attachment[] {
  return elementsOf(model, connector, 'end').flatMap((end) => {
    const role = elementOf(model, end, 'role');
    const partWithPort = isA(role, 'Port') ? elementOf(model, end, 'partWithPort') : undefined;
    return role ? { role, partWithPort } : [];
  });
}
