import type { ElementRecord } from '@armature/model';
import { elementOf, elementsOf, type Reader } from '@armature/uml/model';
import { ARRAY, libraryType } from './library';
import type { Reference, Supertype, Unit, Warn } from './plan';
import { templateParametersOf } from './units';

const ANYTHING = /^(?:\?.*|(?:java\.lang\.)?Object|object|any|unknown|void|never)$/;

/** Where a type is used. A static member sees none of its unit's type parameters. */
export interface Site {
  readonly element: ElementRecord;
  readonly unit: Unit;
  readonly isStatic: boolean;
}

/** Splits at the commas that are in no brackets. */
function argumentsIn(list: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of list) {
    depth += Number('<([{'.includes(character)) - Number('>)]}'.includes(character));
    if (character === ',' && depth === 0) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return list ? parts : [];
}

const sized = <Item>(length: number, items: readonly Item[]): (Item | undefined)[] =>
  Array.from({ length }, (_, index) => items[index]);

/** Turns the model's types into those of the source. */
export class References {
  private readonly byName = new Map<string, Unit | undefined>();

  constructor(
    private readonly model: Reader,
    private readonly units: ReadonlyMap<ElementRecord, Unit>,
    private readonly warn: Warn,
  ) {
    for (const [{ name = '' }, unit] of units)
      this.byName.set(name, this.byName.has(name) ? undefined : unit);
  }

  to(type: ElementRecord | undefined, site: Site): Reference | undefined {
    return type && (this.toUnit(type) ?? this.named(type.name ?? '', site));
  }

  toUnit(type: ElementRecord | undefined): Supertype | undefined {
    const unit = type && this.units.get(type);
    return unit && { is: 'unit', unit, arguments: sized(unit.variables.length, []) };
  }

  /** The template that a binding fills in, with its actual parameters. */
  bound(binding: ElementRecord, site: Site): Supertype | undefined {
    const { model } = this;
    const template = elementOf(model, elementOf(model, binding, 'signature'), 'template');
    const unit = template && this.units.get(template);
    if (!unit) return undefined;
    const substitutions = elementsOf(model, binding, 'parameterSubstitution');
    const actuals = templateParametersOf(model, template).map((formal) => {
      const substitution = substitutions.find(
        (each) => elementOf(model, each, 'formal') === formal,
      );
      return this.to(elementOf(model, substitution, 'actual'), site);
    });
    return { is: 'unit', unit, arguments: sized(unit.variables.length, actuals) };
  }

  /** For a type that the model knows only by a name, such as `Map<String, Order[]>`. */
  private named(written: string, site: Site): Reference | undefined {
    const text = written.trim().replace(/^(?:readonly|\? extends) /, '');
    const [, element] = /^(.+)(?:\[\]|\.\.\.)$/.exec(text) ?? [];
    if (element) return { is: 'library', type: ARRAY, arguments: [this.named(element, site)] };

    const [, name = text, list = ''] = /^([^<]+)<(.*)>$/.exec(text) ?? [];
    const given = (count: number): (Reference | undefined)[] =>
      sized(count, argumentsIn(list)).map((each) =>
        each === undefined ? undefined : this.named(each, site),
      );
    const index = templateParametersOf(this.model, site.element).findIndex(
      (parameter) => elementOf(this.model, parameter, 'parameteredElement')?.name === name,
    );
    const variable = site.unit.variables[index];
    if (variable) return site.isStatic ? undefined : { is: 'variable', name: variable };

    const [type, unit] = [libraryType(name), this.byName.get(name)];
    if (unit && (list || !type))
      return { is: 'unit', unit, arguments: given(unit.variables.length) };
    if (type) return { is: 'library', type, arguments: given(type.arity) };
    if (!ANYTHING.test(text))
      this.warn(site.unit, `The type "${text}" has no source, so any value stands for it.`);
    return undefined;
  }
}
