// UML allows much that a compiler refuses. This keeps what it can, and warns of the rest.

import type { LanguageName } from '../syntax/outline';
import { freeName } from './naming';
import {
  chainOf,
  qualifiedName,
  typeKey,
  type Member,
  type Reference,
  type Slot,
  type Supertype,
  type Unit,
  type Warn,
} from './plan';

/** Members by the key that no two of one type may share. */
type Table = Map<string, Member>;

const JAVA_OWN =
  /^(?:getClass|notify|notifyAll|clone|finalize|toString|hashCode)\(\)$|^wait\(|^equals\(\?\)$/;
const JAVA_OVERRIDABLE =
  /^(?:toString.*:java\.lang\.String<>|hashCode.*:int<>|equals.*:boolean<>)$/;
const ENUM_OWN = /^(?:name|ordinal|values|valueOf|compareTo|getDeclaringClass|describeConstable)\(/;

function substituted(type: Reference | undefined, through: Supertype): Reference | undefined {
  if (type?.is === 'variable') return through.arguments[through.unit.variables.indexOf(type.name)];
  return type && { ...type, arguments: type.arguments.map((each) => substituted(each, through)) };
}

function inheritedThrough(member: Member, through: Supertype): Member {
  const slot = <Kind extends Slot>(each: Kind): Kind => {
    const type = substituted(each.type, through);
    // In Java a type argument is never primitive.
    const boxed = each.type?.is === 'variable' && type?.is === 'library' && type.type.boxed;
    return { ...each, type: boxed ? { ...type, type: { ...type.type, java: boxed } } : type };
  };
  if (member.is === 'field') return slot(member);
  return {
    ...member,
    parameters: member.parameters.map(slot),
    result: member.result && slot(member.result),
  };
}

const slotKey = ({ type, isOptional }: Slot): string => typeKey(type) + (isOptional ? '?' : '');

/** Equal for two members of which one can stand for the other. */
function shapeOf(member: Member): string {
  if (member.is === 'field') return `${member.isStatic} ${slotKey(member)}`;
  return `${member.isStatic} (${member.parameters.map(slotKey).join()}):${member.result ? slotKey(member.result) : ''}`;
}

export class Inheritance {
  private readonly tables = new Map<Unit, Table>();
  private readonly open = new Set<Unit>();

  constructor(
    private readonly language: LanguageName,
    private readonly wanted: ReadonlyMap<Unit, readonly Supertype[]>,
    private readonly warn: Warn,
  ) {}

  /** Gives a unit the supertypes that it can have, names that do not clash, and its stubs. */
  settle(unit: Unit): Table {
    const settled = this.tables.get(unit);
    if (settled) return settled;
    this.open.add(unit);
    const table: Table = new Map();
    const classesFirst = (this.wanted.get(unit) ?? []).toSorted(
      (a, b) => Number(b.unit.kind === 'class') - Number(a.unit.kind === 'class'),
    );
    for (const supertype of classesFirst) {
      const obstacle = this.obstacleTo(unit, supertype) ?? this.inherit(unit, supertype, table);
      if (obstacle)
        this.warn(unit, `It does not inherit from ${qualifiedName(supertype.unit)}: ${obstacle}.`);
    }
    this.declare(unit, table);
    this.addStubs(unit, table);
    this.open.delete(unit);
    this.tables.set(unit, table);
    return table;
  }

  private keyOf(member: Member): string {
    const name = member.is === 'constructor' ? '<new>' : member.name;
    if (this.language === 'typescript' || member.is === 'field') return name;
    const erased = ({ type, isOptional }: Slot): string =>
      (isOptional && type?.is === 'library' && type.type.boxed) || typeKey(type, true);
    return `${name}(${member.parameters.map(erased).join()})`;
  }

  private obstacleTo(unit: Unit, { unit: general }: Supertype): string | undefined {
    if (chainOf(general).some((each) => this.open.has(each))) return 'that would be circular';
    if (general.kind === 'enum') return 'an enum has no subtypes';
    if (unit.kind === 'enum' && this.language === 'typescript') return 'an enum has no supertypes';
    if (general.kind === 'interface') return undefined;
    if (unit.kind !== 'class') return 'only a class can extend a class';
    return unit.superclass && 'a class has one superclass';
  }

  /** Says why not, if it cannot. */
  private inherit(unit: Unit, supertype: Supertype, table: Table): string | undefined {
    if ([unit.superclass, ...unit.interfaces].some((each) => each?.unit === supertype.unit))
      return undefined;
    const isPassedOn = (member: Member): boolean =>
      member.is !== 'constructor' &&
      (this.language === 'typescript' ||
        (member.is === 'method' && member.visibility !== 'private'));
    // The types round it come first, so that a circle through them is noticed.
    for (const outer of chainOf(supertype.unit)) this.settle(outer);
    const members = [...this.settle(supertype.unit).values()]
      .filter(isPassedOn)
      .map((member) => inheritedThrough(member, supertype));
    const conflict = members.find((member) => {
      const other = table.get(this.keyOf(member));
      return (
        other && (shapeOf(other) !== shapeOf(member) || other.visibility !== member.visibility)
      );
    });
    if (conflict) return `it already inherits another ${conflict.name}`;

    for (const member of members)
      if (!table.has(this.keyOf(member))) table.set(this.keyOf(member), member);
    if (supertype.unit.kind === 'class') unit.superclass = supertype;
    else unit.interfaces.push(supertype);
    return undefined;
  }

  private isBuiltIn(member: Member, unit: Unit): boolean {
    const key = this.keyOf(member);
    if (member.is === 'field' && unit.literals.some(({ name }) => name === key)) return true;
    if (this.language === 'typescript') {
      const isOfFunctions =
        /^(?:name|length|prototype|caller)$/.test(key) ||
        unit.nested.some(({ name }) => name === key);
      return key === 'constructor' || (member.isStatic && isOfFunctions);
    }
    const overrides =
      JAVA_OVERRIDABLE.test(member.name + shapeOf(member)) &&
      !member.isStatic &&
      member.visibility === 'public';
    return (JAVA_OWN.test(key) && !overrides) || (unit.kind === 'enum' && ENUM_OWN.test(key));
  }

  private declare(unit: Unit, table: Table): void {
    const own = new Set<string>();
    const isTaken = (member: Member): boolean => {
      const [key, inherited] = [this.keyOf(member), table.get(this.keyOf(member))];
      const isOpen =
        !inherited ||
        (shapeOf(inherited) === shapeOf(member) && inherited.visibility !== 'private');
      return own.has(key) || !isOpen || this.isBuiltIn(member, unit);
    };

    unit.members = unit.members.flatMap((declared) => {
      if (declared.is === 'constructor' && isTaken(declared)) {
        this.warn(unit, 'A constructor is left out, since it clashes with another.');
        return [];
      }
      const name = freeName(declared.name, (each) => isTaken({ ...declared, name: each }));
      if (name !== declared.name)
        this.warn(unit, `Its ${declared.name} is written as ${name}, since that name is taken.`);
      const key = this.keyOf({ ...declared, name });
      const inherited = table.get(key);
      // A field that a superclass has already is the same field.
      if (inherited?.is === 'field' && !inherited.isAbstract) return [];
      const visibility = inherited?.visibility ?? declared.visibility;
      const member = { ...declared, name, visibility, overrides: inherited !== undefined };
      own.add(key);
      table.set(key, member);
      unit.isAbstract ||= unit.kind === 'class' && member.isAbstract;
      return member;
    });
  }

  private addStubs(unit: Unit, table: Table): void {
    if (unit.kind === 'interface' || (unit.isAbstract && this.language === 'java')) return;
    const ofSuperclass = unit.superclass && this.settle(unit.superclass.unit);
    for (const [key, member] of table) {
      // An abstract TypeScript class must still declare what its interfaces do.
      if (
        !member.isAbstract ||
        unit.members.includes(member) ||
        (unit.isAbstract && ofSuperclass?.has(key))
      )
        continue;
      const stub = { ...member, documentation: '', isAbstract: unit.isAbstract, overrides: true };
      unit.members.push(stub);
      table.set(key, stub);
    }
  }
}
