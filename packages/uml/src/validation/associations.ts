import type { ElementRecord } from '@armature/api';
import { elementOf, elementsOf, isA, ownerOf, textOf, valuesOf, type Reader } from '../model';
import { mayInherit } from './classifiers';
import { isKnown, named, rule, warning } from './rule';

function aggregationOf(model: Reader, end: ElementRecord): string {
  return textOf(model, end, 'aggregation') ?? 'none';
}

export const associationRules = [
  rule('associationEnds', 'Association', (association, model) => {
    const ends = elementsOf(model, association, 'memberEnd');
    if (ends.length < 2) return `It needs two ends, and has ${ends.length === 0 ? 'none' : 'one'}.`;
    const untyped = ends.find((end) => isKnown(end) && !elementOf(model, end, 'type'));
    return untyped && `One of its ends, ${named(untyped)}, has no type.`;
  }),

  rule('aggregation', 'Association', (association, model) => {
    const ends = elementsOf(model, association, 'memberEnd');
    const aggregated = ends.filter((end) => aggregationOf(model, end) !== 'none');
    if (aggregated.length === 0) return undefined;
    if (ends.length > 2) return 'Only an association with two ends can be an aggregation.';
    if (aggregated.length > 1) return 'Only one of its ends can be the whole.';
    const whole = ends.find((end) => !aggregated.includes(end));
    const isComposite = aggregated.some((end) => aggregationOf(model, end) === 'composite');
    const isShared = isComposite && whole && Number(valuesOf(model, whole, 'upper')[0]) > 1;
    return isShared && 'A part can belong to only one composite, but this allows several.';
  }),
];

export const instanceRules = [
  rule('slotOfClassifier', 'Slot', (slot, model) => {
    const instance = ownerOf(model, slot);
    const feature = elementOf(model, slot, 'definingFeature');
    const holder = isKnown(feature) ? ownerOf(model, feature) : undefined;
    if (!instance || !feature || !holder) return undefined;
    const holders = [holder, ...elementsOf(model, feature, 'association')];
    const classifiers = elementsOf(model, instance, 'classifier');
    const isHeld = classifiers.some((one) => holders.some((any) => mayInherit(model, one, any)));
    // Some tools give an object a slot for the far end of each of its links.
    if (isHeld || isA(holder, 'Association')) return undefined;
    return `No classifier of ${named(instance)} has the feature ${named(feature)}.`;
  }),

  rule('slotValues', 'Slot', (slot, model) => {
    const feature = elementOf(model, slot, 'definingFeature');
    const most = isKnown(feature) ? Number(valuesOf(model, feature, 'upper')[0]) : Infinity;
    const { length } = elementsOf(model, slot, 'value');
    return length > most && warning(`It has ${length} values, and its feature allows ${most}.`);
  }),

  rule('oneSlotPerFeature', 'InstanceSpecification', (instance, model) => {
    const features = elementsOf(model, instance, 'slot').flatMap(
      (slot) => elementOf(model, slot, 'definingFeature') ?? [],
    );
    const seen = new Set<ElementRecord>();
    const repeated = features.find((feature) => seen.has(feature) || !seen.add(feature));
    return repeated && `It has more than one slot for ${named(repeated)}.`;
  }),
];
