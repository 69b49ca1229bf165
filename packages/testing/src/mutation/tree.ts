import type { Dice } from '../random/dice';
import { ODD_NUMBERS, ODD_WORDS, mutatedText } from './text';

/** An XML element, as far as it is changed here. */
interface Tree {
  readonly attributes: Record<string, string>;
  readonly children: Tree[];
}

const DEPTHS = [20, 190, 900];

function descendantsOf({ children }: Tree): Tree[] {
  return children.flatMap((child) => [child, ...descendantsOf(child)]);
}

function nestWithinItself(element: Tree, depth: number): void {
  const idKey = Object.keys(element.attributes).find((key) => /(?:^|:)id$/.test(key)) ?? 'id';
  for (let level = 0, outer = element; level < depth; level++) {
    const inner = {
      ...element,
      attributes: { ...element.attributes, [idKey]: `level${level}` },
      children: [],
    };
    outer.children.push(inner);
    outer = inner;
  }
}

/**
 * Damages an XML tree in so many places, and leaves it well formed. Without `isDrastic` no value
 * is made long and nothing is nested deeply, so that the tree stays within every limit.
 */
export function mutateTree(
  root: Tree,
  dice: Dice,
  { count = dice.between(1, 6), isDrastic = true } = {},
): void {
  const elements = descendantsOf(root).slice(1);
  for (let done = 0; done < count; done++) {
    const [{ attributes, children }, other] = [dice.oneOf(elements), dice.oneOf(elements)];
    const anyKeyOf = (some: object): string =>
      Object.keys(some)[dice.below(Object.keys(some).length || 1)] ?? 'name';
    const [key, otherKey] = [anyKeyOf(attributes), anyKeyOf(other.attributes)];
    const idOf = (some: Tree['attributes']): string => some['xmi:id'] ?? some['id'] ?? '';
    dice.oneOf([
      () => Reflect.deleteProperty(attributes, key),
      () => (attributes[key] = dice.oneOf([...ODD_WORDS, ...ODD_NUMBERS])),
      () => (attributes[key] = idOf(other.attributes)),
      () => (attributes[key] = idOf(attributes)),
      () => (attributes[otherKey] = other.attributes[otherKey] ?? ''),
      () => isDrastic && (attributes[key] = mutatedText([attributes[key] ?? ''], dice)),
      () => children.push({ ...other, attributes: { ...other.attributes }, children: [] }),
      () => children.pop(),
    ])();
  }
  if (isDrastic && dice.oneIn(15)) nestWithinItself(dice.oneOf(elements), dice.oneOf(DEPTHS));
}
