import type { ElementRecord } from '@armature/model';
import { boundsOf, parametersOf, valueText } from '@armature/uml/editing';
import { elementOf, elementsOf, flagOf, isA, textOf, type Reader } from '@armature/uml/model';
import type { LanguageName } from '../syntax/outline';
import { farEndsOf } from './ends';
import { LIST, SET } from './library';
import { capitalized, claim, identifier, unreserved } from './naming';
import type { Field, Member, Method, Slot } from './plan';
import type { References, Site } from './references';
import { documentationOf } from './units';

const uncapitalized = (name: string): string =>
  name.replace(/^\p{Lu}(?!\p{Lu})/u, (letter) => letter.toLowerCase());

/** Reads the members that a classifier itself declares. Their names may still clash. */
export class MemberReader {
  constructor(
    private readonly model: Reader,
    private readonly language: LanguageName,
    private readonly references: References,
  ) {}

  membersOf(site: Site): Member[] {
    const { model } = this;
    const attributes = [
      ...elementsOf(model, site.element, 'ownedAttribute'),
      ...farEndsOf(model, site.element),
    ];
    // An instance of an association class links one instance at each end.
    const links = elementsOf(model, site.element, 'memberEnd').map((end) => ({
      ...this.fieldOf(end, site),
      type: this.references.to(elementOf(model, end, 'type'), site),
      isOptional: false,
    }));
    const fields = [...links, ...attributes.map((attribute) => this.fieldOf(attribute, site))];
    const hasNoFields = site.unit.kind === 'interface' && this.language === 'java';
    return [
      ...(hasNoFields ? fields.map(getterOf) : fields),
      ...elementsOf(model, site.element, 'ownedOperation').map((operation) =>
        this.methodOf(operation, site),
      ),
    ];
  }

  private slotOf(element: ElementRecord, site: Site): Slot {
    const { model } = this;
    const modelType = elementOf(model, element, 'type');
    const name = element.name || uncapitalized(identifier(modelType?.name, 'value'));
    const type = this.references.to(modelType, site);
    const { lower, upper } = boundsOf(model, element) ?? { lower: 1, upper: 1 };
    const isSet = flagOf(model, element, 'isUnique') && !flagOf(model, element, 'isOrdered');
    return {
      name: unreserved(identifier(name, 'value'), this.language),
      type: upper > 1 ? { is: 'library', type: isSet ? SET : LIST, arguments: [type] } : type,
      isOptional: lower === 0 && upper <= 1,
    };
  }

  private featureOf(
    element: ElementRecord,
    { unit }: Site,
  ): Pick<Member, 'documentation' | 'visibility' | 'isStatic'> {
    const isInInterface = unit.kind === 'interface';
    return {
      documentation: documentationOf(this.model, element),
      visibility: (!isInInterface && textOf(this.model, element, 'visibility')) || 'public',
      isStatic: !isInInterface && flagOf(this.model, element, 'isStatic'),
    };
  }

  private fieldOf(attribute: ElementRecord, site: Site): Field {
    const { model } = this;
    const feature = this.featureOf(attribute, site);
    const value = elementOf(model, attribute, 'defaultValue');
    const literal =
      value && isA(value, 'LiteralString')
        ? JSON.stringify(textOf(model, value, 'value') ?? '')
        : undefined;
    return {
      is: 'field',
      ...feature,
      ...this.slotOf(attribute, { ...site, isStatic: feature.isStatic }),
      isAbstract: site.unit.kind === 'interface',
      isReadOnly: flagOf(model, attribute, 'isReadOnly'),
      initial: value && (literal ?? valueText(model, value)),
    };
  }

  private methodOf(operation: ElementRecord, site: Site): Method {
    const { model } = this;
    const isConstructor =
      site.unit.kind === 'class' &&
      (operation.name === site.element.name || operation.name === 'constructor');
    const feature = this.featureOf(operation, site);
    const isStatic = feature.isStatic && !isConstructor;
    const [parameters, result] = parametersOf(model, operation);
    const resultType = result && elementOf(model, result, 'type');
    const returns = resultType && !isConstructor && resultType.name?.toLowerCase() !== 'void';
    const isAbstract =
      site.unit.kind === 'class' &&
      !isStatic &&
      !isConstructor &&
      flagOf(model, operation, 'isAbstract');
    const names = new Set<string>();
    return {
      is: isConstructor ? 'constructor' : 'method',
      ...feature,
      name: unreserved(identifier(operation.name, 'operation'), this.language),
      visibility: isAbstract && feature.visibility === 'private' ? 'protected' : feature.visibility,
      isStatic,
      isAbstract: isAbstract || site.unit.kind === 'interface',
      parameters: parameters.map((parameter) => {
        const slot = this.slotOf(parameter, { ...site, isStatic });
        return { ...slot, name: claim(slot.name, names) };
      }),
      result: returns ? this.slotOf(result, { ...site, isStatic }) : undefined,
    };
  }
}

function getterOf(field: Field): Method {
  return {
    ...field,
    is: 'method',
    name: `get${capitalized(field.name)}`,
    parameters: [],
    result: field,
  };
}
