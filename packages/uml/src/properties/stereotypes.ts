// The Stereotypes tab: which ones an element carries, and the values of their attributes.

import {
  destroy,
  find,
  set,
  type Edit,
  type ElementRecord,
  type FieldSpec,
  type ModelReader,
} from '@armature/api';
import {
  METAMODEL,
  applicationsOn,
  elementOf,
  elementsOf,
  isA,
  lineageOf,
  stereotypeOf,
  stereotypesOn,
  taggedValuesOf,
  tagsOf,
  valuesOf,
  APPLICATION,
  type Value,
} from '../model';
import { applicableStereotypes, applicationOf, stereotypeEdits } from '../profiles/applying';
import { orReason } from '../text/syntax';
import { dataFrom, elementsFrom, instancesOf, namesOf, valuesAsText } from './values';

function appliedField(stereotype: ElementRecord): FieldSpec {
  return {
    id: stereotype.id,
    label: `«${stereotype.name ?? ''}»`,
    command: 'Change stereotypes',
    control: 'flag',
    read: (element, model) => applicationOf(model, element, stereotype.id) !== undefined,
    write(element, text, model) {
      const application = applicationOf(model, element, stereotype.id);
      if (text === 'true') return stereotypeEdits(model, element, stereotype);
      return application ? [destroy(application.id)] : [];
    },
  };
}

/** The elements that an attribute of this type can refer to. Nothing if it holds data. */
function candidatesFor(
  model: ModelReader,
  type: ElementRecord | undefined,
): (() => ElementRecord[]) | undefined {
  if (type?.parent === METAMODEL.root) return () => instancesOf(model, type.name ?? '');
  if (!type || !isA(type, 'Stereotype')) return undefined;
  const carries = (one: ElementRecord): boolean =>
    stereotypesOn(model, one).some((applied) => lineageOf(model, applied).includes(type));
  return () => instancesOf(model, 'NamedElement').filter(carries);
}

/** What is known of the values that one name can have. With no attribute of that name, they are text. */
class Tag {
  readonly isMany: boolean;
  readonly type: ElementRecord | undefined;
  readonly literals: string[] | undefined;
  readonly candidates: (() => ElementRecord[]) | undefined;

  constructor(
    private readonly model: ModelReader,
    private readonly application: ElementRecord,
    private readonly name: string,
  ) {
    const stereotype = stereotypeOf(model, application);
    const attribute = stereotype && tagsOf(model, stereotype).findLast((one) => one.name === name);
    this.type = elementOf(model, attribute, 'type');
    this.isMany =
      this.values.length > 1 ||
      (attribute !== undefined && Number(valuesOf(model, attribute, 'upper')[0]) > 1);
    this.literals =
      this.type && isA(this.type, 'Enumeration')
        ? namesOf(elementsOf(model, this.type, 'ownedLiteral'))
        : undefined;
    this.candidates = candidatesFor(model, this.type);
  }

  /** A value that is another stereotype's application stands for the element that carries that. */
  get values(): Value[] {
    return taggedValuesOf(this.model, this.application, this.name).map((value) =>
      typeof value === 'object' && value.type === APPLICATION
        ? (find(this.model, 'element', value.parent) ?? value)
        : value,
    );
  }

  edits(text: string): Edit[] {
    const { model, application, name, isMany, type, candidates } = this;
    if (!candidates) {
      const value = dataFrom(text, isMany, type?.name, this.literals);
      return [
        set(application.id, { attributes: { [name]: value }, references: { [name]: undefined } }),
      ];
    }
    const present = this.values.filter((value) => typeof value === 'object');
    const chosen = elementsFrom(model, text, isMany, present, candidates(), type?.name ?? '');
    const ids = chosen.map((one) => this.referenceTo(one).id);
    return [
      set(application.id, {
        attributes: { [name]: undefined },
        references: { [name]: ids.length > 0 ? ids : undefined },
      }),
    ];
  }

  private referenceTo(element: ElementRecord): ElementRecord {
    const { model, type } = this;
    const isOfType = (one: ElementRecord): boolean => {
      const stereotype = stereotypeOf(model, one);
      return !!stereotype && !!type && lineageOf(model, stereotype).includes(type);
    };
    return applicationsOn(model, element).find(isOfType) ?? element;
  }
}

/** The edits that give an application's attribute the values that a text names, or why there are none. */
export function tagEdits(
  model: ModelReader,
  application: ElementRecord,
  name: string,
  text: string,
): Edit[] | string {
  return orReason(() => new Tag(model, application, name).edits(text));
}

function tagField(
  given: ModelReader,
  application: ElementRecord,
  stereotype: ElementRecord,
  name: string,
): FieldSpec {
  const { isMany, type, literals, candidates } = new Tag(given, application, name);
  const isFlag = !isMany && type?.name === 'Boolean';
  const on = (element: ElementRecord, model: ModelReader): ElementRecord =>
    applicationOf(model, element, stereotype.id) ?? application;
  return {
    id: `${stereotype.id} ${name}`,
    label: name,
    group: `«${stereotype.name ?? ''}»`,
    control: isFlag ? 'flag' : literals && !isMany ? 'choice' : undefined,
    choices: () => (literals ? ['', ...literals] : namesOf(candidates?.() ?? [])),
    read: (element, model) =>
      valuesAsText(model, new Tag(model, on(element, model), name).values, isMany) ||
      (isFlag ? false : ''),
    write: (element, text, model) => tagEdits(model, on(element, model), name, text),
  };
}

/** A value whose attribute the profile no longer has is still shown, until it is cleared. */
function tagFields(model: ModelReader, application: ElementRecord): FieldSpec[] {
  const stereotype = stereotypeOf(model, application);
  if (!stereotype) return [];
  const stored = Object.keys({ ...application.attributes, ...application.references }).filter(
    (name) => !name.startsWith('$'),
  );
  const names = new Set([...namesOf(tagsOf(model, stereotype)), ...stored]);
  return [...names].map((name) => tagField(model, application, stereotype, name));
}

export function stereotypeFields(element: ElementRecord, model: ModelReader): FieldSpec[] {
  const offered = new Set([
    ...applicableStereotypes(model, element),
    ...stereotypesOn(model, element),
  ]);
  return [
    ...[...offered].map(appliedField),
    ...applicationsOn(model, element).flatMap((one) => tagFields(model, one)),
  ];
}
