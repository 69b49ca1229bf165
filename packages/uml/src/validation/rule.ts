import {
  find,
  type ElementRecord,
  type Finding,
  type RecordId,
  type Validator,
} from '@armature/api';
import { FEATURE, isA, isUnresolved, type Reader } from '../model';

/** A string is the message of an error on the element. */
type Answer = string | Finding | false | undefined;

/** Source has rules of its own, by which a static and an instance field may share a name. */
function followsSource(model: Reader, id: RecordId): boolean {
  const element = find(model, 'element', id);
  const declaration = find(model, 'element', element?.source) ?? element;
  return declaration?.attributes?.[FEATURE] !== undefined;
}

/** A validator for the elements of one metaclass, and of its subtypes. */
export function rule(
  name: string,
  metaclass: string,
  check: (element: ElementRecord, model: Reader) => Answer | readonly Answer[],
): Validator {
  return {
    id: `uml.${name}`,
    check(element, { model }) {
      if (!isA(element, metaclass)) return undefined;
      return [check(element, model)]
        .flat()
        .flatMap((answer): Finding | [] =>
          typeof answer === 'string' ? { message: answer } : answer || [],
        )
        .filter((finding) => !followsSource(model, finding.element ?? element.id));
    },
  };
}

export function warning(message: string): Finding {
  return { message, severity: 'warning' };
}

/** `InterfaceRealization` gives `interface realization`. */
export function inWords(name: string): string {
  return name.replaceAll(/(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase();
}

export const kindOf = ({ type }: ElementRecord): string => inWords(type.slice('uml.'.length));

export const withArticle = (noun: string): string => `${/^[aeio]/.test(noun) ? 'an' : 'a'} ${noun}`;

export function named(element: ElementRecord): string {
  return element.name ? `“${element.name}”` : `an unnamed ${kindOf(element)}`;
}

/** Nothing can be said of what an element is like if it was not found. */
export function isKnown(element: ElementRecord | undefined): element is ElementRecord {
  return element !== undefined && !isUnresolved(element);
}
