// From the name of a type to the type, and the names to offer while one is typed.

import {
  ancestorsOf,
  resourceOf,
  type Completions,
  type Edit,
  type ElementRecord,
  type ModelReader,
} from '@armature/api';
import { add, newElement } from '../editing/writing';
import {
  METACLASSES,
  METAMODEL,
  PRIMITIVES,
  PRIMITIVE_TYPES,
  isA,
  ownerOf,
  ownersOf,
  rootPackageOf,
  stockRecordsFor,
  typeIdOf,
  type Reader,
} from '../model';
import { spelled } from './syntax';

/** The attribute that marks a type which was made only because its name was typed. */
export const IMPLIED = '$implied';

const TYPE_IDS = [...METACLASSES.values()]
  .filter((one) => one.conformsTo('Classifier') && !one.conformsTo('Behavior'))
  .filter((one) => !one.conformsTo('Association') || one.conformsTo('Class'))
  .map(({ name }) => typeIdOf(name));

const STOCK_TYPES = PRIMITIVE_TYPES.flatMap((name) =>
  stockRecordsFor(PRIMITIVES.idOf(name)).slice(-1),
);

/** How far off a type counts as, where one level of nesting is 1. */
const FAR = { outerScope: 1e3, otherRoot: 5e5, primitive: 1e6, otherFile: 2e6 };

/** The types that an element can name and that pass a test, those nearest to it first. */
export function typesSeenFrom(
  model: ModelReader,
  context: ElementRecord,
  isWanted: (name: string) => boolean,
): ElementRecord[] {
  const around = [context, ...ownersOf(model, context)];
  const scopes = around.map(({ id }) => id);
  const isInProfile = around.some((one) => isA(one, 'Profile'));
  function isSeen(type: ElementRecord): boolean {
    if (type.parent === METAMODEL.root || isA(type, 'Stereotype')) return isInProfile;
    const [parameter, , template] = ownersOf(model, type);
    return !isA(parameter, 'TemplateParameter') || scopes.includes(template?.id ?? '');
  }
  function distanceTo(type: ElementRecord): number {
    if (type.parent === PRIMITIVES.root) return FAR.primitive;
    const path = ancestorsOf(model, type.id);
    const shared = scopes.findIndex((scope) => path.includes(scope));
    if (shared < 0) return resourceOf(model, type.id) ? FAR.otherFile : FAR.otherRoot;
    return shared * FAR.outerScope + path.indexOf(scopes[shared] ?? '');
  }
  const stored = TYPE_IDS.flatMap((id) => model.elementsOfType(id));
  return [...stored.filter(({ parent }) => parent !== PRIMITIVES.root), ...STOCK_TYPES]
    .filter((type) => type.name !== undefined && isWanted(type.name) && isSeen(type))
    .map((type) => ({ type, distance: distanceTo(type) }))
    .sort((a, b) => a.distance - b.distance)
    .map(({ type }) => type);
}

/** The name may be qualified, as far as is needed: `billing::Item`. */
function typeNamed(
  model: ModelReader,
  context: ElementRecord,
  text: string,
): ElementRecord | undefined {
  const [name, ...qualifiers] = text
    .split('::')
    .map((step) => step.trim())
    .reverse();
  return typesSeenFrom(model, context, (one) => one === name || one === text).find((type) => {
    const owners = ownersOf(model, type);
    return type.name === text || qualifiers.every((step, index) => owners[index]?.name === step);
  });
}

/** The package that an element is, or lies in. */
export function packageAround(model: Reader, element: ElementRecord): ElementRecord | undefined {
  return [element, ...ownersOf(model, element)].find((one) => isA(one, 'Package'));
}

/** Finds the types that one typed text names, and makes each of those that there are not. */
export class TypeFinder {
  private readonly made = new Map<string, ElementRecord>();

  constructor(
    private readonly model: ModelReader,
    private readonly context: ElementRecord,
  ) {}

  /** They go before any edit that refers to the types. */
  get edits(): Edit[] {
    return [...this.made.values()].map(add);
  }

  /** `present` is kept if it has this name, whatever else has. An unknown name implies a data type. */
  find(name: string, present?: ElementRecord, metaclass?: string): ElementRecord {
    if (present?.name === name) return present;
    const known = this.made.get(name) ?? typeNamed(this.model, this.context, name);
    if (known) return known;
    const [home, ownName] = this.homeFor(name, metaclass === undefined);
    const type = metaclass
      ? newElement(metaclass, home, { name: ownName })
      : newElement(/^\p{Ll}/u.test(ownName) ? 'PrimitiveType' : 'DataType', home, {
          name: ownName,
          attributes: { [IMPLIED]: true },
        });
    this.made.set(name, type);
    return type;
  }

  /**
   * The package that a qualifier names, if there is one. Otherwise an implied type goes to the root,
   * where it outlives any one package that uses it.
   */
  private homeFor(name: string, isImplied: boolean): [ElementRecord | undefined, string] {
    const { model, context } = this;
    const [, qualifier, last = name] = /(?<![^:<])([^:<]+)::([^:<>]+)$/.exec(name) ?? [];
    const named = model
      .elementsOfType(typeIdOf('Package'))
      .find(
        (one) => qualifier !== undefined && one.name === qualifier && !resourceOf(model, one.id),
      );
    if (named) return [named, last];
    const packages = [context, ...ownersOf(model, context)].filter((one) => isA(one, 'Package'));
    return [packages.at(isImplied ? -1 : 0) ?? rootPackageOf(model), name];
  }
}

export function isImplied(type: ElementRecord): boolean {
  return type.attributes?.[IMPLIED] === true;
}

/** Whether nobody has made more of an implied type than a name. */
export function isMerelyImplied(model: Reader, type: ElementRecord): boolean {
  return (
    isImplied(type) &&
    model.ownedBy(type.id).length === 0 &&
    model.referrersOf(type.id).every((one) => isA(one, 'TypedElement'))
  );
}

/** Those of some names that hold the word before the caret, the ones that start with it first. */
export function completionsFor(
  word: string,
  caret: number,
  candidates: (isWanted: (name: string) => boolean) => Completions['options'],
): Completions {
  const wanted = word.toLowerCase();
  const all = candidates((name) => name.toLowerCase().includes(wanted));
  const starts = ({ text }: { readonly text: string }): boolean =>
    text.toLowerCase().startsWith(wanted);
  // A word that is complete needs no list, which would keep Tab from going on.
  const isComplete = all.some(({ text }) => text === word);
  const options = isComplete ? [] : [...all.filter(starts), ...all.filter((one) => !starts(one))];
  return { from: caret - word.length, to: caret, options };
}

const MOST_OFFERED = 50;

/** After a colon, or wherever `lead` matches the text before the word. */
export function completeType(
  text: string,
  caret: number,
  context: ElementRecord,
  model: ModelReader,
  lead = /(?<!:):\s*$/,
): Completions | undefined {
  const [word = ''] = /[\p{L}\p{N}_]*$/u.exec(text.slice(0, caret)) ?? [];
  if (!lead.test(text.slice(0, caret - word.length))) return undefined;
  const { from, to, options } = completionsFor(word, caret, (isWanted) => {
    const names = new Set<string | undefined>();
    return typesSeenFrom(model, context, isWanted).map((type) => {
      const owner = ownerOf(model, type)?.name;
      // The nearest of one name goes by it alone.
      const qualifier = names.has(type.name) && owner ? `${owner}::` : '';
      names.add(type.name);
      return {
        text: qualifier + spelled(type.name),
        detail: type.parent === PRIMITIVES.root ? 'UML' : owner,
      };
    });
  });
  return { from, to, options: options.slice(0, MOST_OFFERED) };
}
