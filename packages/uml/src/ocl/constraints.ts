// The OCL constraints that profiles put on stereotypes and on metaclasses.

import type { ElementReader, ElementRecord, RecordId } from '@armature/api';
import {
  explain,
  Invalid,
  OclError,
  typeName,
  typeOf,
  type ClassType,
  type Expression,
} from '@armature/ocl';
import {
  elementsOf,
  elementsWithin,
  isA,
  metaclassNamed,
  ownerOf,
  ownersOf,
  typeIdOf,
  type Reader,
} from '../model';
import { oclTextOf, type ConstraintText } from './constraint-text';
import { UmlOcl } from './uml-ocl';

/** It is evaluated for many elements, and while the user works. */
const LIMITS = { steps: 3_000_000, seconds: 5 };

/**
 * - `holds` and `broken`: the constraint is true, or false.
 * - `undefined`: it is null or invalid for this element.
 * - `faulty`: it is wrong, or has run away, and says nothing about any element.
 */
export type Verdict =
  | { readonly status: 'holds' | 'broken' }
  | { readonly status: 'undefined' | 'faulty'; readonly reason: string };

export class ProfileConstraint {
  private compiled: Expression | OclError;

  constructor(
    readonly record: ElementRecord,
    readonly source: ConstraintText,
    /** A stereotype's role, or a metaclass. */
    readonly context: ClassType,
    private readonly ocl: UmlOcl,
  ) {
    this.compiled = caught(() => ocl.compile(source.text, context));
  }

  get fault(): OclError | undefined {
    return this.compiled instanceof OclError ? this.compiled : undefined;
  }

  /** Once it has run away it is not tried again, since it might for every element. */
  check(element: ElementRecord): Verdict {
    const { compiled } = this;
    const self = this.ocl.objectOf(element);
    const value =
      compiled instanceof OclError ? compiled : caught(() => compiled.evaluate({ self }, LIMITS));
    if (value instanceof OclError) {
      this.compiled = value;
      return { status: 'faulty', reason: value.message };
    }
    if (typeof value === 'boolean') return { status: value ? 'holds' : 'broken' };
    if (value instanceof Invalid) {
      return { status: 'undefined', reason: explain(value, this.source.text).message };
    }
    if (value === null) return { status: 'undefined', reason: 'its value is null.' };
    return { status: 'faulty', reason: `it gives ${typeName(typeOf(value))}, not Boolean.` };
  }
}

function caught<T>(work: () => T): T | OclError {
  try {
    return work();
  } catch (error) {
    if (error instanceof OclError) return error;
    throw error;
  }
}

const isMetaclass = (element: ElementRecord): boolean =>
  element.type === typeIdOf('Class') && metaclassNamed(element.name ?? '') !== undefined;

/** The stereotype that owns a constraint, or else the stereotypes and metaclasses that it names. */
function subjectsOf(model: Reader, constraint: ElementRecord): ElementRecord[] {
  const owner = ownerOf(model, constraint);
  if (owner && isA(owner, 'Stereotype')) return [owner];
  return elementsOf(model, constraint, 'constrainedElement').filter(
    (one) => isA(one, 'Stereotype') || (isMetaclass(one) && isA(owner, 'Package')),
  );
}

function constraintsOfProfiles(model: ElementReader): ElementRecord[] {
  const within = model
    .elementsOfType(typeIdOf('Profile'))
    .flatMap((profile) => [...elementsWithin(model, profile)]);
  return [...new Set(within.filter((element) => isA(element, 'Constraint')))];
}

/** If not, an element without a stereotype has no constraint to meet. */
export function constrainsMetaclasses(model: ElementReader): boolean {
  return constraintsOfProfiles(model).some((one) => subjectsOf(model, one).some(isMetaclass));
}

/** The packages that a profile round this constraint is applied to. */
function packagesBoundBy(model: ElementReader, constraint: ElementRecord): Set<RecordId> {
  const packages = ownersOf(model, constraint)
    .flatMap((owner) => model.referrersOf(owner.id))
    .filter((referrer) => isA(referrer, 'ProfileApplication'));
  return new Set(packages.flatMap(({ parent }) => parent ?? []));
}

/** All of a document's, compiled. It is out of date when a profile changes. */
export class ProfileConstraints {
  readonly all: ProfileConstraint[] = [];
  private readonly packages = new Map<ProfileConstraint, ReadonlySet<RecordId>>();
  private readonly ocl: UmlOcl;

  constructor(private readonly model: ElementReader) {
    this.ocl = new UmlOcl(model);
    for (const record of constraintsOfProfiles(model)) this.add(record);
  }

  /** Those of its stereotypes, inherited ones too, and those of its metaclass in applied profiles. */
  on(element: ElementRecord): ProfileConstraint[] {
    const object = this.ocl.objectOf(element);
    if (!object) return [];
    return this.all.filter((constraint) => {
      const { isRoleOf, name } = constraint.context;
      if (isRoleOf) return isRoleOf(object, false);
      const isBound = ({ id }: ElementRecord): boolean =>
        this.packages.get(constraint)?.has(id) ?? false;
      return isA(element, name) && [element, ...ownersOf(this.model, element)].some(isBound);
    });
  }

  private add(record: ElementRecord): void {
    const { model, ocl } = this;
    const source = oclTextOf(model, record);
    if (!source) return;
    for (const { id, name = '' } of subjectsOf(model, record)) {
      const context = ocl.profiles.roleOf(id) ?? ocl.metaclasses.classes.get(name);
      const constraint = context && new ProfileConstraint(record, source, context, ocl);
      const isProse = !source.isDeclaredOcl && constraint?.fault?.kind === 'syntax';
      if (!constraint || isProse) continue;
      this.all.push(constraint);
      if (!context.isRoleOf) this.packages.set(constraint, packagesBoundBy(model, record));
    }
  }
}
