import { kebabCase, relativePath } from '../names/paths';
import { remember } from '../names/remember';
import { SET } from './library';
import { claim } from './naming';
import {
  chainOf,
  typeKey,
  withNested,
  type Field,
  type Method,
  type Reference,
  type Slot,
  type Unit,
} from './plan';
import {
  angled,
  block,
  defaultNote,
  docComment,
  literalOf,
  paragraphs,
  words,
  type Lines,
} from './text';

const INDENT = '  ';
const GLOBALS = ['Date', 'Error', 'Iterable', 'Iterator', 'Map', 'Promise', 'RegExp', 'Set'];

const keywordOf = (visibility: string): string =>
  /^(?:private|protected)$/.test(visibility) ? visibility : '';

const ancestorsOf = ({ superclass }: Unit): Unit[] =>
  superclass ? [superclass.unit, ...ancestorsOf(superclass.unit)] : [];

/** A class must come after its superclass, even one that is nested in a sibling. */
function inOrderOfUse(siblings: readonly Unit[]): Unit[] {
  const [ordered, seen] = [[] as Unit[], new Set<Unit>()];
  const add = (unit: Unit): void => {
    if (seen.has(unit) || !siblings.includes(unit)) return;
    seen.add(unit);
    withNested(unit).flatMap(ancestorsOf).flatMap(chainOf).forEach(add);
    ordered.push(unit);
  };
  siblings.forEach(add);
  return ordered;
}

/** Writes the module of one top-level unit. What it nests goes in a namespace of its name. */
class TypeScriptFile {
  private readonly imports = new Map<Unit, { readonly name: string; isValue: boolean }>();
  private readonly declared: ReadonlySet<string>;
  private readonly taken: Set<string>;

  constructor(
    private readonly top: Unit,
    private readonly paths: ReadonlyMap<Unit, string>,
  ) {
    this.declared = new Set(withNested(top).flatMap((unit) => [unit.name, ...unit.variables]));
    this.taken = new Set([...this.declared, ...GLOBALS]);
  }

  text(): string {
    const body = this.unit(this.top);
    const imports = [...this.imports]
      .map(([unit, { name, isValue }]) => ({
        clause: words(
          !isValue && 'type',
          `{ ${name === unit.name ? name : `${unit.name} as ${name}`} }`,
        ),
        specifier: relativePath(this.paths.get(this.top) ?? '', this.paths.get(unit) ?? ''),
      }))
      .sort((a, b) => (a.specifier < b.specifier ? -1 : 1))
      .map(({ clause, specifier }) => `import ${clause} from "${specifier}.js";`);
    return `${paragraphs([imports, body]).join('\n')}\n`;
  }

  private global(name: string): string {
    return this.declared.has(name) ? `globalThis.${name}` : name;
  }

  private nameOf(unit: Unit, isValue: boolean): string {
    const [top = unit, ...nested] = chainOf(unit);
    const entry =
      top === this.top
        ? { name: top.name, isValue }
        : remember(this.imports, top, () => ({ name: claim(top.name, this.taken), isValue }));
    entry.isValue ||= isValue;
    return [entry.name, ...nested.map(({ name }) => name)].join('.');
  }

  private type(type: Reference | undefined, isValue = false): string {
    if (!type) return 'unknown';
    if (type.is === 'variable') return type.name;
    const given = type.arguments.map((each) => this.type(each));
    if (type.is === 'unit') return this.nameOf(type.unit, isValue) + angled(given);
    return type.type.typescript === '[]'
      ? `${given[0]}[]`
      : this.global(type.type.typescript) + angled(given);
  }

  private slot({ type, isOptional }: Slot): string {
    return this.type(type) + (isOptional && type ? ' | undefined' : '');
  }

  private unit(unit: Unit): Lines {
    const { kind, superclass, interfaces, members } = unit;
    const head = words(
      'export',
      unit.isAbstract && 'abstract',
      kind,
      unit.name + angled(unit.variables),
      superclass && `extends ${this.type(superclass, true)}`,
      interfaces.length > 0 &&
        `${kind === 'interface' ? 'extends' : 'implements'} ${interfaces.map((each) => this.type(each)).join(', ')}`,
    );
    const body = paragraphs([
      unit.literals.flatMap(({ name, documentation }) => [
        ...docComment(documentation, 'typescript'),
        `${name} = "${name}",`,
      ]),
      members.flatMap((member) => (member.is === 'field' ? this.field(member, unit) : [])),
      ...members.map((member) => (member.is === 'field' ? [] : this.method(member, unit))),
    ]);
    const nested = paragraphs(inOrderOfUse(unit.nested).map((each) => this.unit(each)));
    return paragraphs([
      [...docComment(unit.documentation, 'typescript'), ...block(head, body, INDENT)],
      nested.length > 0 ? block(`export namespace ${unit.name}`, nested, INDENT) : [],
    ]);
  }

  private initializer({ type, isStatic }: Field, literal: string | undefined): string | undefined {
    if (type?.is === 'unit' && literal) {
      // A static field is set before the enums below it exist.
      const isTooEarly = isStatic && chainOf(type.unit)[0] === this.top;
      return isTooEarly ? undefined : `${this.nameOf(type.unit, true)}.${literal}`;
    }
    if (type?.is !== 'library') return undefined;
    if (type.type === SET) return `new ${this.global('Set')}()`;
    return type.type.typescript === '[]' ? '[]' : literal;
  }

  private field(field: Field, unit: Unit): Lines {
    const literal = literalOf(field, 'typescript');
    const value = field.isAbstract ? undefined : this.initializer(field, literal);
    const isUnset = !value && !field.isAbstract && !field.isStatic;
    const declaration = words(
      keywordOf(field.visibility),
      field.isStatic && 'static',
      field.isAbstract && unit.kind === 'class' && 'abstract',
      field.isReadOnly && 'readonly',
      `${field.name}${field.isOptional ? '?' : isUnset ? '!' : ''}: ${this.type(field.type)}`,
      value && `= ${value}`,
    );
    return [...docComment(defaultNote(field, value && literal), 'typescript'), `${declaration};`];
  }

  /** It passes on, and stores, the parameters that have a namesake of their type. */
  private constructorBody({ parameters }: Method, unit: Unit): Lines {
    const isGiven = (wanted: Slot): boolean =>
      parameters.some(
        ({ name, type, isOptional }) =>
          name === wanted.name &&
          typeKey(type) === typeKey(wanted.type) &&
          (wanted.isOptional || !isOptional),
      );
    const inherited = ancestorsOf(unit)
      .flatMap(({ members }) => members)
      .find((member): member is Method => member.is === 'constructor');
    const passed =
      inherited?.parameters.map((each) =>
        isGiven(each) && !typeKey(each.type).includes('$') ? each.name : 'undefined as never',
      ) ?? [];
    const stored = unit.members.filter(
      (member) =>
        member.is === 'field' && !member.isStatic && !member.isAbstract && isGiven(member),
    );
    return [
      ...(unit.superclass ? [`super(${passed.join(', ')});`] : []),
      ...stored.map(({ name }) => `this.${name} = ${name};`),
    ];
  }

  private method(method: Method, unit: Unit): Lines {
    const list = method.parameters.map((each) => `${each.name}: ${this.slot(each)}`).join(', ');
    const comment = docComment(method.documentation, 'typescript');
    if (method.is === 'constructor') {
      // A class with a private one could not be extended.
      const head = words(keywordOf(method.visibility) && 'protected', `constructor(${list})`);
      return [...comment, ...block(head, this.constructorBody(method, unit), INDENT)];
    }
    const head = words(
      keywordOf(method.visibility),
      method.isStatic && 'static',
      method.isAbstract && unit.kind === 'class' && 'abstract',
      `${method.name}(${list}): ${method.result ? this.slot(method.result) : 'void'}`,
    );
    const failure = `throw new ${this.global('Error')}("Not implemented");`;
    return [...comment, ...(method.isAbstract ? [`${head};`] : block(head, [failure], INDENT))];
  }
}

export function typeScriptFiles(units: readonly Unit[]): Map<string, string> {
  const taken = new Set<string>();
  const paths = new Map(
    units
      .filter(({ outer }) => !outer)
      .map((top) => [top, claim([...top.packagePath, kebabCase(top.name)].join('/'), taken)]),
  );
  return new Map(
    [...paths].map(([top, path]) => [`${path}.ts`, new TypeScriptFile(top, paths).text()]),
  );
}
