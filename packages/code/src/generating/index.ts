import { elementOf, elementsOf, metaclassOf, type Reader } from '@armature/uml/model';
import type { LanguageName } from '../syntax/outline';
import { Inheritance } from './inheritance';
import { javaFiles } from './java';
import { MemberReader } from './members';
import { qualifiedName, type Supertype, type Unit, type Warn } from './plan';
import { References, type Site } from './references';
import { typeScriptFiles } from './typescript';
import { UnitFinder } from './units';

export { archiveOf } from './archive';

export interface Generated {
  /** Texts by relative path. Every step of a path is an identifier, so none leads out of a folder. */
  readonly files: ReadonlyMap<string, string>;
  /** What the language could not say as the model does. */
  readonly warnings: readonly string[];
}

/** What a classifier specializes, binds or realizes. */
function supertypesOf(model: Reader, site: Site, references: References, warn: Warn): Supertype[] {
  const along = (relationship: string, end: string): Supertype[] =>
    elementsOf(model, site.element, relationship).flatMap((each) => {
      const general = elementOf(model, each, end) ?? elementOf(model, each, 'supplier');
      const reference = references.toUnit(general);
      if (!reference)
        warn(site.unit, `It does not inherit from "${general?.name ?? ''}", which has no source.`);
      return reference ?? [];
    });
  const realized = elementsOf(model, site.element, 'clientDependency')
    .filter((dependency) => metaclassOf(dependency)?.name === 'Realization')
    .flatMap((realization) => references.toUnit(elementOf(model, realization, 'supplier')) ?? [])
    .filter(({ unit }) => unit.kind === 'interface');
  return [
    ...elementsOf(model, site.element, 'templateBinding').flatMap(
      (binding) => references.bound(binding, site) ?? [],
    ),
    ...along('generalization', 'general'),
    ...along('interfaceRealization', 'contract'),
    ...realized,
  ];
}

/** Source for the classifiers that a model itself defines. The same model gives the same text. */
export function generateSource(model: Reader, language: LanguageName): Generated {
  const warnings = new Set<string>();
  const warn: Warn = (unit, message) => warnings.add(`${qualifiedName(unit)}: ${message}`);
  const { units } = new UnitFinder(model, language, warn);
  const references = new References(model, units, warn);
  const reader = new MemberReader(model, language, references);

  const supertypes = new Map<Unit, Supertype[]>();
  for (const [element, unit] of units) {
    const site = { element, unit, isStatic: false };
    supertypes.set(unit, supertypesOf(model, site, references, warn));
    const members = reader.membersOf(site);
    if (unit.kind !== 'enum' || language === 'java') unit.members = members;
    else if (members.length > 0)
      warn(unit, 'Its attributes and operations are left out, since an enum has none.');
  }
  const inheritance = new Inheritance(language, supertypes, warn);
  for (const unit of units.values()) inheritance.settle(unit);

  const filesOf = language === 'java' ? javaFiles : typeScriptFiles;
  return { files: filesOf([...units.values()]), warnings: [...warnings] };
}
