import type { ElementReader, ElementRecord, Finding, Validator } from '@armature/api';
import { checkSyntax, OclError } from '@armature/ocl';
import {
  APPLICATION,
  applicationsOn,
  extendedMetaclassesOf,
  flagOf,
  isA,
  lineageOf,
  metaclassNamed,
  metaclassOf,
  ownerOf,
  ownersOf,
  stereotypeOf,
} from '../model';
import { oclTextOf } from '../ocl/constraint-text';
import {
  constrainsMetaclasses,
  ProfileConstraints,
  type ProfileConstraint,
} from '../ocl/constraints';
import { inWords, isKnown, kindOf, rule, warning, withArticle } from './rule';
import { taggedValueRules } from './tagged-values';

const compileConstraints = (model: ElementReader): ProfileConstraints =>
  new ProfileConstraints(model);

const LONGEST_QUOTED = 80;

function titleOf({ record, source, context }: ProfileConstraint): string {
  const text = source.text.trim().replace(/\s+/g, ' ');
  const start = text.length > LONGEST_QUOTED ? `${text.slice(0, LONGEST_QUOTED)}…` : text;
  const subject = context.isRoleOf ? `«${context.name}»` : context.name;
  return `The constraint “${record.name || start}” of ${subject}`;
}

/** The same for whichever element comes upon it, so it is listed once. */
function faultIn(constraint: ProfileConstraint, reason: string): Finding {
  return {
    element: constraint.record.id,
    message: `${titleOf(constraint)} cannot be checked: ${reason}`,
    severity: constraint.source.isDeclaredOcl ? 'error' : 'warning',
  };
}

function findingsOf(constraint: ProfileConstraint, element: ElementRecord): Finding[] {
  const verdict = constraint.check(element);
  switch (verdict.status) {
    case 'holds':
      return [];
    case 'broken':
      return [{ message: `${titleOf(constraint)} is violated.` }];
    case 'undefined':
      return [{ message: `${titleOf(constraint)} is not met: ${verdict.reason}` }];
    case 'faulty':
      return [faultIn(constraint, verdict.reason)];
  }
}

const profileConstraints: Validator = {
  id: 'uml.profileConstraints',
  check(element, { model, shared }) {
    if (!metaclassOf(element)) return undefined;
    const isConstrained =
      applicationsOn(model, element).length > 0 || shared(constrainsMetaclasses);
    const applied = isConstrained ? shared(compileConstraints).on(element) : [];
    const findings = applied.flatMap((constraint) => findingsOf(constraint, element));

    const isInProfile =
      isA(element, 'Constraint') && ownersOf(model, element).some((one) => isA(one, 'Profile'));
    const own = isInProfile ? shared(compileConstraints).all : [];
    for (const constraint of own.filter(({ record }) => record.id === element.id)) {
      if (constraint.fault) findings.push(faultIn(constraint, constraint.fault.message));
    }
    return findings;
  },
};

const fittingStereotypes: Validator = {
  id: 'uml.stereotypeFits',
  check(application, { model }) {
    if (application.type !== APPLICATION) return undefined;
    const [element, stereotype] = [ownerOf(model, application), stereotypeOf(model, application)];
    if (!element || !stereotype || !lineageOf(model, stereotype).every(isKnown)) return undefined;
    const extended = extendedMetaclassesOf(model, stereotype);
    const mayFit = (name: string): boolean => !metaclassNamed(name) || isA(element, name);
    if (extended.length === 0 || extended.some(mayFit)) return undefined;
    const kinds = extended.map((name) => withArticle(inWords(name))).join(' or ');
    const message = `«${stereotype.name}» is for ${kinds}, not for ${withArticle(kindOf(element))}.`;
    return [{ element: element.id, message }];
  },
};

export const profileRules = [
  profileConstraints,
  fittingStereotypes,
  ...taggedValueRules,

  rule('stereotypeExtends', 'Stereotype', (stereotype, model) => {
    const isUsable =
      flagOf(model, stereotype, 'isAbstract') ||
      extendedMetaclassesOf(model, stereotype).length > 0 ||
      !lineageOf(model, stereotype).every(isKnown);
    return !isUsable && warning('It extends no metaclass, so nothing can carry it.');
  }),

  // A model's own constraints are about its instances, so only their syntax can be checked here.
  rule('constraintSyntax', 'Constraint', (constraint, model) => {
    const source = oclTextOf(model, constraint);
    if (!source?.isDeclaredOcl) return undefined;
    if (ownersOf(model, constraint).some((one) => isA(one, 'Profile'))) return undefined;
    try {
      checkSyntax(source.text);
      return undefined;
    } catch (error) {
      if (!(error instanceof OclError)) throw error;
      return warning(`It is not an OCL expression: ${error.message}`);
    }
  }),
];
