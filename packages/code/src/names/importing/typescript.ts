import type { ImportOutline, Span } from '../../syntax/outline';
import { hasModifier } from '../java-names';
import { isRelative } from '../modules';
import { remember } from '../remember';
import { declared, typeOf, type Scope } from '../sources';
import { insertion, type TextEdit } from '../text-edits';
import { namespacesOf } from '../typescript-names';
import { joining, specifiersOf, unmarking, withoutMark } from './braces';
import { habitsOf, type Habits } from './habits';
import {
  taken,
  type FileImports,
  type Importer,
  type Naming,
  type Need,
  type PlannedType,
} from './needs';
import { amongNeighbours, atTop } from './placing';
import { specifierFor } from './specifiers';

/** A name to be imported. */
interface Binding {
  readonly path: string;
  /** What its file exports it as. */
  readonly exported: string;
  /** Whether a module gives it under that name, as a package's entry may. */
  readonly isOfferedBy: (path: string) => boolean;
  isValue: boolean;
}

/** Packages come before relative paths, and of those the farthest first. */
const sortKey = (specifier: string): string =>
  isRelative(specifier) ? `~/${specifier.replace(/^\.\//, '~/')}` : `!/${specifier}`;

/** `export` goes after a class's decorators, or before them: both are allowed. */
const exporting = ({ from }: Span): TextEdit => insertion(from, 'export ');

class ImportPlan {
  private readonly bindings = new Map<string, Binding>();
  /** The local names that must become values, by the statement that imports them as types. */
  private readonly promotions = new Map<Span, Set<string>>();
  private readonly exportEdits = new Map<string, TextEdit & { readonly path: string }>();

  constructor(private readonly importer: Importer) {}

  meet({ type, isValue = false }: Need): Naming {
    if (typeof type === 'string') return { name: type.slice(type.lastIndexOf('.') + 1) };
    return 'file' in type ? this.meetDeclared(type, isValue) : this.meetPlanned(type, isValue);
  }

  edits(): FileImports['edits'] {
    const { text, scope } = this.importer;
    const promoting = [...this.promotions].flatMap(([span, names]) => unmarking(text, span, names));
    const own = [...(this.bindings.size > 0 ? this.importing() : []), ...promoting];
    return [
      ...own.map((edit) => ({ ...edit, path: scope.file.path })),
      ...this.exportEdits.values(),
    ];
  }

  private meetPlanned({ path, name }: PlannedType, isValue: boolean): Naming {
    if (path === this.importer.scope.file.path) return { name };
    return this.bind(name, name, {
      path,
      exported: name,
      isValue,
      isOfferedBy: (other) => other === path,
    });
  }

  private meetDeclared(target: Scope, isValue: boolean): Naming {
    const { resolver, scope } = this.importer;
    const [type, { file }] = [typeOf(target), target];
    if (!type) return { name: '' };
    const steps = [...namespacesOf(type, file), type.name.text];
    const isTarget = (found: Scope | undefined): boolean =>
      found?.file.path === file.path &&
      typeOf(found)?.signature.replace(/~\d+$/, '') === type.signature.replace(/~\d+$/, '');

    // A file that exports nothing yet is global in name only, unless it is written among scripts.
    const isAmongScripts = scope.file.isScript && scope.file.types.length > 0;
    const isMeantAsModule =
      file.isScript &&
      file.path !== scope.file.path &&
      !isAmongScripts &&
      !/\.d\.[cm]?ts$/.test(file.path);
    for (let count = 1; count <= steps.length && !isMeantAsModule; count++) {
      const name = steps.slice(-count).join('.');
      if (!isTarget(declared(resolver.meaningOf(name, scope)))) continue;
      if (isValue) this.promote(steps.at(-count));
      return { name };
    }

    const [first = '', ...rest] = steps;
    const name = steps.join('.');
    const exportedAs = [...file.exports].filter(([, local]) => local === first).map(([as]) => as);
    const exported = exportedAs.includes(first) ? first : exportedAs[0];
    if (first === 'default' || file.path === scope.file.path) return taken(name, scope.file.path);
    if (rest.length > 0 && exported === undefined) {
      return { name, refusal: `${file.path} does not export the namespace ${first}.` };
    }

    const naming = this.bind(first, name, {
      path: file.path,
      exported: exported ?? first,
      isValue,
      isOfferedBy: (path) =>
        path === file.path ||
        isTarget(resolver.exportOf(path, [exported ?? first, ...rest].join('.'))),
    });
    const isHidden = rest.length > 0 ? !hasModifier(type, 'export') : exported === undefined;
    if (isHidden && !naming.refusal) {
      // Merged declarations are exported together or not at all.
      for (const each of file.types) {
        if (!isTarget({ file, types: [each] })) continue;
        this.exportEdits.set(each.signature, { ...exporting(each.span), path: file.path });
      }
    }
    return naming;
  }

  private bind(localName: string, name: string, binding: Binding): Naming {
    const { resolver, scope } = this.importer;
    const { file } = scope;
    const imported = file.imports.find((each) => each.localName === localName);
    const source =
      imported &&
      resolver.modules.including([binding.path]).resolve(imported.module.text, file.path);
    if (source === binding.path && imported?.name === binding.exported) {
      if (binding.isValue) this.promote(localName);
      return { name };
    }

    const meaning = resolver.meaningOf(localName, scope);
    const isLocal = meaning === 'other' || meaning?.file === file;
    const isExportedValue = [...file.exports.values()].includes(localName);
    if (imported || isLocal || isExportedValue) return taken(localName, file.path);
    const bound = remember(this.bindings, localName, () => binding);
    if (bound.path !== binding.path) return taken(localName, file.path);
    bound.isValue ||= binding.isValue;
    return { name };
  }

  private promote(name: string | undefined): void {
    const imported = this.importer.scope.file.imports.find(({ localName }) => localName === name);
    if (name && imported?.isTypeOnly)
      remember(this.promotions, imported.span, () => new Set()).add(name);
  }

  /** An import with braces that can take one more name. */
  private hostFor(binding: Binding): ImportOutline | undefined {
    const { resolver, scope, text } = this.importer;
    if (binding.exported === 'default') return undefined;
    const hosts = scope.file.imports.filter(({ module, span }) => {
      const path = resolver.modules.resolve(module.text, scope.file.path);
      return path !== undefined && binding.isOfferedBy(path) && specifiersOf(text, span).length > 0;
    });
    const ofTypes = hosts.filter(({ span }) => this.importsOnlyTypes(span));
    const ofValues = hosts.filter((host) => !ofTypes.includes(host));
    return binding.isValue ? ofValues[0] : (ofTypes[0] ?? ofValues[0]);
  }

  private importsOnlyTypes(span: Span): boolean {
    return (
      !this.promotions.has(span) &&
      /^import\s+type\s*\{/.test(this.importer.text.slice(span.from, span.to))
    );
  }

  private importing(): TextEdit[] {
    const { text } = this.importer;
    const habits = habitsOf(this.importer);
    const edits: TextEdit[] = [];
    const lists = new Map<string, string[]>();
    const statements: [specifier: string, clause: string][] = [];

    for (const [name, binding] of [...this.bindings].sort(([a], [b]) => (a < b ? -1 : 1))) {
      const mark = habits.marksTypes && !binding.isValue ? 'type ' : '';
      const plain = binding.exported === name ? name : `${binding.exported} as ${name}`;
      const host = this.hostFor(binding);
      if (host) {
        const written = this.importsOnlyTypes(host.span) ? plain : mark + plain;
        edits.push(joining(text, specifiersOf(text, host.span), written));
        continue;
      }
      const specifier = specifierFor(binding.path, binding.isOfferedBy, this.importer, habits);
      if (binding.exported === 'default') statements.push([specifier, mark + name]);
      else remember(lists, specifier, () => []).push(mark + plain);
    }

    for (const [specifier, list] of lists) {
      const areTypes = list.every((each) => each !== withoutMark(each));
      const names = (areTypes ? list.map(withoutMark) : list).join(', ');
      statements.push([
        specifier,
        `${areTypes ? 'type ' : ''}{${habits.padding}${names}${habits.padding}}`,
      ]);
    }
    return [...edits, ...this.placing(statements, habits)];
  }

  private placing(clauses: readonly [string, string][], { quote, semicolon }: Habits): TextEdit[] {
    const { text, scope } = this.importer;
    const statements = clauses
      .map(([specifier, clause]) => {
        const literal = quote + specifier.replaceAll(quote, `\\${quote}`) + quote;
        return {
          key: sortKey(specifier),
          statement: `import ${clause} from ${literal}${semicolon}`,
          separator: '/',
        };
      })
      .sort((a, b) => (a.key < b.key ? -1 : 1));
    const neighbours = scope.file.imports.map(({ module, span }) => ({
      key: sortKey(module.text),
      span,
    }));
    if (neighbours.length === 0)
      return [
        atTop(
          text,
          statements.map(({ statement }) => statement),
        ),
      ];
    return statements.map((each) => amongNeighbours(text, neighbours, each));
  }
}

export function typeScriptImports(importer: Importer, needs: readonly Need[]): FileImports {
  const plan = new ImportPlan(importer);
  const namings = needs.map((need) => plan.meet(need));
  return { namings, edits: plan.edits() };
}
