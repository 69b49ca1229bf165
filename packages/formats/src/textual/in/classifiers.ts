// The UML elements of a class diagram's boxes.

import type { ElementRecord, RecordId } from '@armature/model';
import { unquote } from '@armature/uml/editing';
import { KEYWORD } from '@armature/uml/model';
import { VISIBILITIES, type Box, type Member, type Variable } from '../classes';
import { boundsIn, type Elements } from './elements';
import { cutAt } from './members';

const METACLASSES = { class: 'Class', interface: 'Interface', enumeration: 'Enumeration' };

export function addBox(elements: Elements, box: Box, owner: ElementRecord): ElementRecord {
  const { kind, name, keywords, isAbstract } = box;
  if (kind === 'note')
    return elements.add('Comment', owner, { attributes: { body: name || undefined } });
  if (kind === 'package') return elements.add('Package', owner, { name });
  const words = keywords.length > 0 && kind !== 'class' ? [kind, ...keywords] : keywords;
  const classifier = elements.add(METACLASSES[kind], owner, {
    name,
    attributes: { isAbstract: isAbstract || undefined, [KEYWORD]: words.join(', ') || undefined },
  });
  elements.offerAsType(classifier);
  return classifier;
}

/** Gives the types that the parameters stand for, by name. */
function addTemplate(
  elements: Elements,
  classifier: ElementRecord,
  generics: string | undefined,
): Map<string, RecordId> {
  const types = new Map<string, RecordId>();
  if (!generics) return types;
  const signature = elements.add('RedefinableTemplateSignature', classifier);
  for (const written of cutAt(generics, ',')) {
    const parts = cutAt(written.replace(/^([^"]*) extends /, '$1:'), ':').map((one) => one.trim());
    const [name = '', bound] = parts.map((one) => unquote(one) ?? one);
    const parameter = elements.add('ClassifierTemplateParameter', signature);
    types.set(name, elements.add('Class', parameter, { name }, 'ownedParameteredElement').id);
    if (bound) elements.refer(parameter, 'constrainingClassifier', [elements.typeNamed(bound)]);
  }
  return types;
}

function isLiteral({ sign, type, parameters }: Member): boolean {
  return !parameters && !(sign && type);
}

/** Gives the element of each member. */
export function addContents(
  elements: Elements,
  box: Box,
  classifier: ElementRecord,
): ElementRecord[] {
  const ownTypes = addTemplate(elements, classifier, box.generics);

  function describe(element: ElementRecord, { type = '', value }: Omit<Variable, 'name'>): void {
    const [, stem = '', bracketed = ''] = /^(.*[^ ]) ?\[([\d.* ]+)\]$/.exec(type) ?? [];
    const bounds = boundsIn(bracketed);
    const name = bounds ? stem : type;
    if (name) elements.refer(element, 'type', [ownTypes.get(name) ?? elements.typeNamed(name)]);
    elements.bound(element, bounds);
    if (value)
      elements.add('OpaqueExpression', element, { attributes: { body: [value] } }, 'defaultValue');
  }

  return box.members.map((member) => {
    const { name, sign, type, value, parameters, isStatic, isAbstract } = member;
    const attributes = { visibility: VISIBILITIES[sign], isStatic: isStatic || undefined };
    if (box.kind === 'enumeration' && isLiteral(member)) {
      const whole = name + (type ? `: ${type}` : '') + (value ? ` = ${value}` : '');
      return elements.add('EnumerationLiteral', classifier, { name: whole });
    }
    if (!parameters) {
      const property = elements.add('Property', classifier, { name, attributes }, 'ownedAttribute');
      describe(property, member);
      return property;
    }
    const operation = elements.add('Operation', classifier, {
      name,
      attributes: { ...attributes, isAbstract: isAbstract || undefined },
    });
    for (const one of parameters)
      describe(elements.add('Parameter', operation, { name: one.name }), one);
    const result = { attributes: { direction: 'return' } };
    if (type) describe(elements.add('Parameter', operation, result), { type });
    return operation;
  });
}
