import type { ElementRecord } from '../records';
import type { ModelReader } from '../store/reader';

/** What comparing and merging cannot tell of an element from its record. */
export interface MergeRules {
  /** Whether a reference may have only one value, though it is stored as a list. */
  holdsOne?(element: ElementRecord, reference: string): boolean;
  /**
   * Names a place that only one element can take, such as a gate's input or an attribute's default.
   * If each side gives it to another element, those conflict.
   */
  seatOf?(element: ElementRecord, model: Pick<ModelReader, 'get'>): string | undefined;
  /**
   * Whether an attribute, or with none the element itself, is bookkeeping. No diff tells of that,
   * and a list of it is a set, which never conflicts.
   */
  isIncidental?(element: ElementRecord, attribute?: string): boolean;
}

const SINGLE_PARTS: readonly unknown[] = ['lowerValue', 'upperValue', 'defaultValue'];

/** For a merge that has no language to ask. They cover the commonest cases. */
export const USUAL_RULES: MergeRules = {
  holdsOne: (_, reference) => reference === 'type',
  seatOf({ parent, attributes }) {
    const ownedAs = attributes?.['$ownedAs'];
    return SINGLE_PARTS.includes(ownedAs) ? `${parent} ${String(ownedAs)}` : undefined;
  },
};
