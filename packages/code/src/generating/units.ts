import type { ElementRecord } from '@armature/model';
import { isMerelyImplied } from '@armature/uml/editing';
import {
  elementOf,
  elementsOf,
  flagOf,
  isA,
  metaclassOf,
  ownedElementsOf,
  textOf,
  type Reader,
} from '@armature/uml/model';
import { kebabCase } from '../names/paths';
import { remember } from '../names/remember';
import type { LanguageName } from '../syntax/outline';
import { libraryType } from './library';
import { capitalized, claim, freeName, identifier, portable, unreserved } from './naming';
import { chainOf, type Unit, type Warn } from './plan';

const KINDS = new Map<string | undefined, Unit['kind']>([
  ['Class', 'class'],
  ['AssociationClass', 'class'],
  ['Component', 'class'],
  ['Stereotype', 'class'],
  ['Signal', 'class'],
  ['DataType', 'class'],
  ['PrimitiveType', 'class'],
  ['Interface', 'interface'],
  ['Enumeration', 'enum'],
]);

export function documentationOf(model: Reader, element: ElementRecord): string {
  const comments = new Set([
    ...elementsOf(model, element, 'ownedComment'),
    ...model.referrersOf(element.id),
  ]);
  return [...comments]
    .flatMap((comment) => {
      if (comment.kind !== 'element' || !isA(comment, 'Comment')) return [];
      const annotated = elementsOf(model, comment, 'annotatedElement');
      const isAboutIt = annotated.length === 0 || annotated.some(({ id }) => id === element.id);
      return (isAboutIt && textOf(model, comment, 'body')?.trim()) || [];
    })
    .join('\n\n');
}

/** The elements that stand for a template's parameters. */
export function templateParametersOf(model: Reader, template: ElementRecord): ElementRecord[] {
  const signature = elementOf(model, template, 'ownedTemplateSignature');
  return signature ? elementsOf(model, signature, 'parameter') : [];
}

/** Finds the classifiers that get source, and gives each a name and a place. It has no members yet. */
export class UnitFinder {
  readonly units = new Map<ElementRecord, Unit>();
  /** The names of the files in each folder, in one case. */
  private readonly files = new Map<string, Set<string>>();

  constructor(
    private readonly model: Reader,
    private readonly language: LanguageName,
    private readonly warn: Warn,
  ) {
    const roots = ownedElementsOf(model);
    for (const root of roots) {
      // A sole model that only holds packages is the folder itself.
      const isFolder =
        roots.length === 1 &&
        isA(root, 'Model') &&
        !ownedElementsOf(model, root).some((each) => this.kindOf(each));
      for (const element of isFolder ? ownedElementsOf(model, root) : [root])
        this.visit(element, [], undefined);
    }
  }

  private kindOf(element: ElementRecord): Unit['kind'] | undefined {
    const isBuiltIn = isA(element, 'PrimitiveType') && libraryType(element.name ?? '');
    if (isBuiltIn || isMerelyImplied(this.model, element)) return undefined;
    return KINDS.get(metaclassOf(element)?.name);
  }

  private visit(
    element: ElementRecord,
    packagePath: readonly string[],
    outer: Unit | undefined,
  ): void {
    if (isA(element, 'TemplateSignature')) return;
    const kind = this.kindOf(element);
    const isPackage = isA(element, 'Package');
    const path = isPackage ? [...packagePath, ...this.stepsOf(element, packagePath)] : packagePath;
    const unit = kind && this.add(element, kind, packagePath, outer);
    for (const child of ownedElementsOf(this.model, element)) {
      // What a component packages lies beside it, and what a class nests lies in it.
      const nests = unit && unit.kind !== 'enum' && !isA(element, 'Component');
      this.visit(child, path, nests ? unit : isPackage ? undefined : outer);
    }
  }

  private stepsOf({ name = '' }: ElementRecord, above: readonly string[]): string[] {
    return name.split('.').map((step, index) => {
      const legal = identifier(step, 'unnamed');
      if (this.language === 'typescript')
        return portable(kebabCase(legal).replace(/^node_modules$/, '$&_'));
      const lower = portable(unreserved(legal.toLowerCase(), 'java'));
      return above.length + index === 0 && /^(?:javax?|jdk|sun)$/.test(lower) ? `${lower}_` : lower;
    });
  }

  private add(
    element: ElementRecord,
    kind: Unit['kind'],
    path: readonly string[],
    outer: Unit | undefined,
  ): Unit {
    const { model, language } = this;
    // Java cannot import from the unnamed package.
    const packagePath = path.length === 0 && language === 'java' ? ['model'] : path;
    const siblings = remember(
      this.files,
      [...packagePath, ...(outer ? chainOf(outer) : []).map(({ name }) => name)].join('/'),
      () => new Set(),
    );
    const enclosing = outer ? chainOf(outer).flatMap((each) => [each.name, ...each.variables]) : [];
    const wanted = portable(unreserved(capitalized(identifier(element.name, 'Unnamed')), language));
    const name = freeName(
      wanted,
      (each) => siblings.has(each.toLowerCase()) || enclosing.includes(each) || each === 'Object',
    );
    siblings.add(name.toLowerCase());

    const taken = new Set([name, ...enclosing]);
    const variables = (kind === 'enum' ? [] : templateParametersOf(model, element)).map(
      (parameter) =>
        claim(
          capitalized(identifier(elementOf(model, parameter, 'parameteredElement')?.name, 'T')),
          taken,
        ),
    );
    const literalNames = new Set<string>();
    const unit: Unit = {
      name,
      kind,
      packagePath,
      outer,
      variables,
      documentation: documentationOf(model, element),
      literals: elementsOf(model, element, 'ownedLiteral').map((literal) => ({
        name: claim(unreserved(identifier(literal.name, 'UNNAMED'), language), literalNames),
        documentation: documentationOf(model, literal),
      })),
      isAbstract: kind === 'class' && flagOf(model, element, 'isAbstract'),
      nested: [],
      superclass: undefined,
      interfaces: [],
      members: [],
    };
    if (name !== element.name)
      this.warn(
        unit,
        `It is written for "${element.name ?? ''}", a name that cannot be used here.`,
      );
    outer?.nested.push(unit);
    this.units.set(element, unit);
    return unit;
  }
}
