import {
  featureUrl,
  type ChildSource,
  type Feature,
  type FeatureAddress,
  type FeatureConstructor,
  type FeatureFactory,
} from '@armature/features';
import type { FeatureType } from '../rewriting/dialect';
import type { MemberOutline, TypeKind } from '../syntax/outline';
import { fileOf, rulesOf, type Code } from './code';
import { DeclarationBehavior } from './declaration';
import { FileBehavior } from './file';
import { declarationsOf, memberOf, urlOf } from './lookup';
import { valuesOf } from './values';

/** The type of resource that source files are. */
const SOURCES = 'code';

/** The kinds that can be added, of those that outlines have. The first that fits is the default. */
const KINDS: Readonly<Record<FeatureType, readonly string[]>> = {
  field: ['field', 'constant'],
  method: ['method', 'constructor'],
  class: ['class', 'interface', 'enum', 'record', 'annotation', 'alias'],
};

/** Finds files under the root, classes in files, and members in classes. */
export class SourceFactory implements FeatureFactory {
  private keys = 0;

  constructor(private readonly code: Code) {}

  sourcesFor(parent: Feature): ChildSource[] {
    switch (parent.type) {
      case 'root':
        return [this.filesUnder(parent)];
      case 'file':
        return [this.declarationsUnder(parent, 'class')];
      case 'class':
        return (['field', 'method', 'class'] as const).map((type) =>
          this.declarationsUnder(parent, type),
        );
      default:
        return [];
    }
  }

  parentsOf({ type, signature }: FeatureAddress): string[] {
    if (type === 'file') return [featureUrl('root')];
    if (signature === undefined) return [];
    const { reader } = this.code;
    return reader.pathsDeclaring(signature).flatMap((path) => {
      const declared = declarationsOf(reader.outlineOf(path)).get(featureUrl(type, signature));
      const owner = declared?.owners.at(-1);
      return owner ? urlOf(owner) : declared ? featureUrl('file', path) : [];
    });
  }

  private filesUnder(root: Feature): ChildSource {
    const files = root.model.repository.set(SOURCES);
    const behavior = (): FileBehavior => new FileBehavior(this.code);
    return {
      type: 'file',
      dependencies: () => [files],
      find: () => files.references.map((signature) => ({ signature, behavior })),
      // A file is added for the sake of a type, which says what it is called.
      constructors: [{ ...this.constructorOf('file', 'file', behavior), hasAction: false }],
    };
  }

  private declarationsUnder(parent: Feature, type: FeatureType): ChildSource {
    const { signature: path } = fileOf(parent);
    const behavior = (): DeclarationBehavior => new DeclarationBehavior(this.code, type);
    const constructors = (): FeatureConstructor[] =>
      kindsUnder(parent, type).map((kind) => this.constructorOf(type, kind, behavior));
    return {
      type,
      dependencies: () => (path === undefined ? [] : [parent.model.repository.adapter(path)]),
      find: () =>
        this.membersOf(parent)
          .filter((member) => member.feature === type)
          .map(({ signature, name }) => ({ signature, position: name.from, behavior })),
      get constructors() {
        return constructors();
      },
    };
  }

  private membersOf(parent: Feature): readonly MemberOutline[] {
    const { reader } = this.code;
    if (parent.type === 'file') return reader.outlineOf(parent.signature ?? '')?.types ?? [];
    const member = memberOf(parent, reader);
    return member?.feature === 'class' ? member.members : [];
  }

  private constructorOf(
    type: string,
    kind: string,
    behavior: () => FileBehavior | DeclarationBehavior,
  ): FeatureConstructor {
    return {
      type,
      displayType: kind,
      construct: (_, values) => ({
        behavior: behavior(),
        values: { key: `new:${type}:${++this.keys}`, kind, ...values },
      }),
    };
  }
}

function kindsUnder(parent: Feature, type: FeatureType): string[] {
  const rules = rulesOf(parent);
  const allowed: readonly string[] =
    parent.type === 'file'
      ? rules.typeKinds
      : rules.memberKindsOf(valuesOf(parent).kind as TypeKind);
  return KINDS[type].filter((kind) => allowed.includes(kind));
}
