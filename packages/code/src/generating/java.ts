import { LIST, SET } from './library';
import {
  chainOf,
  qualifiedName,
  typeKey,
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

const INDENT = '    ';

const keywordOf = (visibility: string): string => (visibility === 'package' ? '' : visibility);

/** Writes the file of one top-level unit. */
class JavaFile {
  private readonly imports = new Set<string>();

  constructor(
    private readonly top: Unit,
    private readonly census: Census,
  ) {}

  text(): string {
    const body = this.unit(this.top);
    const imports = [...this.imports].sort().map((name) => `import ${name};`);
    return `${paragraphs([[`package ${this.top.packagePath.join('.')};`], imports, body]).join('\n')}\n`;
  }

  /** The simple name if nothing else in the whole model has it, and else the qualified one. */
  private nameOf(qualified: string, isOfModel: boolean): string {
    const dot = qualified.lastIndexOf('.');
    const [owner, name] = [qualified.slice(0, dot), qualified.slice(dot + 1)];
    if (dot < 0 || (this.census.names.get(name) ?? 0) > Number(isOfModel)) return qualified;
    if (owner !== 'java.lang' && owner !== this.top.packagePath.join('.'))
      this.imports.add(qualified);
    return name;
  }

  private type(type: Reference | undefined, isBoxed = true): string {
    if (!type) return this.nameOf('java.lang.Object', false);
    if (type.is === 'variable') return type.name;
    if (type.is === 'library' && type.type.java === '[]')
      return `${this.type(type.arguments[0], false)}[]`;
    const given = angled(type.arguments.map((each) => this.type(each)));
    if (type.is === 'library')
      return this.nameOf((isBoxed && type.type.boxed) || type.type.java, false) + given;
    const [top = type.unit, ...nested] = chainOf(type.unit);
    return (
      [this.nameOf(qualifiedName(top), true), ...nested.map(({ name }) => name)].join('.') + given
    );
  }

  private slot({ type, isOptional }: Slot): string {
    return this.type(type, isOptional);
  }

  private unit(unit: Unit): Lines {
    const { kind, superclass, interfaces, members } = unit;
    const head = words(
      'public',
      unit.outer && kind === 'class' && 'static',
      unit.isAbstract && 'abstract',
      kind,
      unit.name + angled(unit.variables),
      superclass && `extends ${this.type(superclass)}`,
      interfaces.length > 0 &&
        `${kind === 'interface' ? 'extends' : 'implements'} ${interfaces.map((each) => this.type(each)).join(', ')}`,
    );
    const fields = members.filter((member) => member.is === 'field');
    const methods = members.filter((member) => member.is !== 'field');
    const body = paragraphs([
      kind === 'enum' ? this.literals(unit) : [],
      fields.flatMap((field) => this.field(field)),
      this.constructorForHeirs(unit, methods),
      ...methods.map((method) => this.method(method, unit)),
      ...unit.nested.map((nested) => this.unit(nested)),
    ]);
    return [...docComment(unit.documentation, 'java'), ...block(head, body, INDENT)];
  }

  private literals({ literals, members }: Unit): Lines {
    const end = members.length > 0 ? ';' : '';
    if (literals.length === 0) return end ? [end] : [];
    return literals.flatMap(({ name, documentation }, index) => [
      ...docComment(documentation, 'java'),
      name + (index < literals.length - 1 ? ',' : end),
    ]);
  }

  private initializer(field: Field, literal: string | undefined): string | undefined {
    const { type } = field;
    if (type?.is === 'unit' && literal) {
      const name = this.type(type);
      // In an expression, a field of that name would obscure the type or its package.
      return this.census.fields.has(name.split('.')[0] ?? '') ? undefined : `${name}.${literal}`;
    }
    if (type?.is !== 'library' || (type.type !== LIST && type.type !== SET)) return literal;
    return `new ${this.nameOf(type.type === LIST ? 'java.util.ArrayList' : 'java.util.LinkedHashSet', false)}<>()`;
  }

  private field(field: Field): Lines {
    const literal = literalOf(field, 'java');
    const value = this.initializer(field, literal);
    const declaration = words(
      keywordOf(field.visibility),
      field.isStatic && 'static',
      field.isReadOnly && value && 'final',
      this.slot(field),
      field.name,
      value && `= ${value}`,
    );
    return [...docComment(defaultNote(field, value && literal), 'java'), `${declaration};`];
  }

  /** A subclass's constructors call the one that takes nothing. */
  private constructorForHeirs(unit: Unit, methods: readonly Method[]): Lines {
    const constructors = methods.filter(({ is }) => is === 'constructor');
    const isLacking =
      constructors.length > 0 && constructors.every(({ parameters }) => parameters.length > 0);
    return isLacking && this.census.extended.has(unit) ? [`protected ${unit.name}() {}`] : [];
  }

  private method(method: Method, unit: Unit): Lines {
    const list = method.parameters.map((each) => `${this.slot(each)} ${each.name}`).join(', ');
    const comment = docComment(method.documentation, 'java');
    if (method.is === 'constructor') {
      const isForHeirs = this.census.extended.has(unit) && method.visibility !== 'public';
      const head = words(
        isForHeirs ? 'protected' : keywordOf(method.visibility),
        `${unit.name}(${list})`,
      );
      const assigned = method.parameters.filter(({ name, type }) =>
        unit.members.some(
          (each) =>
            each.is === 'field' &&
            each.name === name &&
            typeKey(each.type) === typeKey(type) &&
            !(each.isReadOnly && this.initializer(each, literalOf(each, 'java'))),
        ),
      );
      return [
        ...comment,
        ...block(
          head,
          assigned.map(({ name }) => `this.${name} = ${name};`),
          INDENT,
        ),
      ];
    }

    const isInClass = unit.kind !== 'interface';
    const head = words(
      isInClass && keywordOf(method.visibility),
      isInClass && method.isAbstract && 'abstract',
      method.isStatic && 'static',
      method.result ? this.slot(method.result) : 'void',
      `${method.name}(${list})`,
    );
    const marks =
      method.overrides && !method.isStatic && method.visibility !== 'package'
        ? [`@${this.nameOf('java.lang.Override', false)}`]
        : [];
    if (method.isAbstract) return [...comment, ...marks, `${head};`];
    const failure = `throw new ${this.nameOf('java.lang.UnsupportedOperationException', false)}("Not implemented");`;
    return [...comment, ...marks, ...block(head, [failure], INDENT)];
  }
}

/** What each file must know of all the others. */
interface Census {
  /** How many types and type parameters have each simple name. */
  readonly names: ReadonlyMap<string, number>;
  readonly fields: ReadonlySet<string>;
  readonly extended: ReadonlySet<Unit | undefined>;
}

export function javaFiles(units: readonly Unit[]): Map<string, string> {
  const names = new Map<string, number>();
  for (const name of units.flatMap((unit) => [unit.name, ...unit.variables]))
    names.set(name, (names.get(name) ?? 0) + 1);
  const census = {
    names,
    fields: new Set(
      units.flatMap(({ members }) =>
        members.flatMap((each) => (each.is === 'field' ? each.name : [])),
      ),
    ),
    extended: new Set(units.map(({ superclass }) => superclass?.unit)),
  };
  return new Map(
    units
      .filter(({ outer }) => !outer)
      .map((top) => [
        `${[...top.packagePath, top.name].join('/')}.java`,
        new JavaFile(top, census).text(),
      ]),
  );
}
