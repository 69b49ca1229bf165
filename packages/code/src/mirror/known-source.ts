import type {
  FieldFacts,
  FileProblem,
  MethodFacts,
  ProjectFacts,
  TypeFacts,
  TypeUse,
} from '../service/facts';
import { classUrlOf } from './marks';
import type { DeclaredType } from './matching';

/** A package's name may have any sign in it, as that of an ambient module does. */
export function pathKey(path: readonly string[]): string {
  return path.join('\n');
}

/** Each before those nested in it. */
function declaredIn(
  path: string,
  types: readonly TypeFacts[],
  outer?: DeclaredType,
): DeclaredType[] {
  return types.flatMap((facts) => {
    const declared = { facts, path, outer };
    const nested = facts.members.filter((member) => member.feature === 'class');
    return [declared, ...declaredIn(path, nested, declared)];
  });
}

export function plainMembersOf({ members }: TypeFacts): (FieldFacts | MethodFacts)[] {
  return members.filter((member) => member.feature !== 'class');
}

function usesIn(type: TypeFacts): (TypeUse | undefined)[] {
  const ofMembers = plainMembersOf(type).flatMap((member) =>
    member.feature === 'field'
      ? member.type
      : [member.result, ...member.parameters.map((one) => one.type)],
  );
  return [...type.extended, ...type.implemented, ...ofMembers];
}

/** The facts of a whole project, kept up to date. */
export class KnownSource {
  readonly files = new Map<string, readonly DeclaredType[]>();
  problems: readonly FileProblem[] = [];

  private readonly types = new Map<string, DeclaredType>();

  constructor(facts?: ProjectFacts) {
    if (facts) this.absorb(facts);
  }

  absorb({ files, problems }: ProjectFacts): void {
    this.problems = problems;
    for (const path of files.keys()) {
      for (const { facts } of this.files.get(path) ?? []) this.types.delete(facts.url);
      this.files.delete(path);
    }
    for (const [path, types] of files) {
      const declared = declaredIn(path, types);
      if (declared.length > 0) this.files.set(path, declared);
      for (const one of declared) this.types.set(one.facts.url, one);
    }
  }

  get allTypes(): Iterable<DeclaredType> {
    return this.types.values();
  }

  /** The type with this URL, or the one that has the member with it. */
  typeAt(url: string): DeclaredType | undefined {
    return this.types.get(classUrlOf(url));
  }

  memberAt(url: string): FieldFacts | MethodFacts | undefined {
    const type = this.typeAt(url);
    return type && plainMembersOf(type.facts).find((member) => member.url === url);
  }

  has(url: string): boolean {
    return this.types.has(url) || this.memberAt(url) !== undefined;
  }

  /** For each of these packages, by the key of its path: the keys of the others that its types name. */
  dependenciesOf(packages: ReadonlySet<string>): Map<string, Set<string>> {
    const found = new Map([...packages].map((path) => [path, new Set<string>()]));
    const names = new Set([...packages].map((key) => key.split('\n').at(-1)));
    for (const { facts } of this.types.values()) {
      if (!names.has(facts.packagePath.at(-1) ?? '')) continue;
      const own = pathKey(facts.packagePath);
      const suppliers = found.get(own);
      for (const use of suppliers ? usesIn(facts) : []) {
        const path = this.types.get(use?.headUrl ?? '')?.facts.packagePath;
        const other = path && pathKey(path);
        if (other !== undefined && other !== own) suppliers?.add(other);
      }
    }
    return found;
  }
}
