// Types as source text.

import { find, type ModelReader } from '@armature/model';
import { allTypesIn, urlOf } from '../mirror/marks';
import type { TypeKey, Typing } from '../mirror/shapes';
import type { TypeUse } from '../service/facts';
import type { LanguageName } from '../syntax/outline';
import { isDeclaration } from './edited';

const IDENTIFIER = /(?<![.\p{L}\p{N}_$])[\p{L}_$][\p{L}\p{N}_$]*/gu;

/** What UML's own primitive types are written as, where that is not their name. */
const PRIMITIVES: Readonly<Record<LanguageName, ReadonlyMap<string, string>>> = {
  java: new Map([
    ['Real', 'double'],
    ['UnlimitedNatural', 'long'],
  ]),
  typescript: new Map([
    ['String', 'string'],
    ['Boolean', 'boolean'],
    ['Integer', 'number'],
    ['Real', 'number'],
    ['UnlimitedNatural', 'number'],
  ]),
};

const BOXES = new Map([
  ['boolean', 'Boolean'],
  ['byte', 'Byte'],
  ['char', 'Character'],
  ['double', 'Double'],
  ['float', 'Float'],
  ['int', 'Integer'],
  ['long', 'Long'],
  ['short', 'Short'],
]);

/** A type as the source has it, and as the model had it before the edit. */
export interface FormerType {
  readonly use: TypeUse | undefined;
  readonly typing: Typing;
}

/** Writes the types of one edit, and collects what must be imported for them. */
export class Speller {
  private readonly needed = new Set<string>();

  /** `newNames` are those of the types that are being renamed, by their old ones. */
  constructor(
    private readonly model: ModelReader,
    readonly language: LanguageName,
    private readonly newNames: ReadonlyMap<string, string>,
  ) {}

  get needs(): string[] {
    return [...this.needed];
  }

  /** Text that stays, as it will read after the renamings. */
  kept(text: string): string {
    return text.replaceAll(IDENTIFIER, (word) => this.newNames.get(word) ?? word);
  }

  /** An initializer, as it is typed. What it names with a capital may be a type to import. */
  code(text: string): string {
    const bare = text.replaceAll(/(["'`])(?:(?!\1)[^\\]|\\.)*\1/g, '');
    for (const [word] of bare.matchAll(IDENTIFIER)) if (/^\p{Lu}/u.test(word)) this.needWord(word);
    return text;
  }

  name({ id, name }: TypeKey): string {
    if (id !== undefined) {
      this.needed.add(urlOf(find(this.model, 'element', id)) ?? id);
      return name;
    }
    const primitive = PRIMITIVES[this.language].get(name);
    if (primitive) return primitive;
    for (const [word] of name.matchAll(IDENTIFIER)) this.needWord(word);
    return name;
  }

  /**
   * The container that the source had is kept if the multiplicity is. `canBeMarked` says that the
   * declaration can be marked as optional, so that its type need not be.
   */
  type(typing: Typing, former?: FormerType, canBeMarked = false): string | undefined {
    if (!typing.type) return undefined;
    const { count } = typing;
    const isSameItem =
      former?.typing.type !== undefined &&
      (former.typing.type.id ?? former.typing.type.name) === (typing.type.id ?? typing.type.name);
    const item = isSameItem && former.use ? this.kept(former.use.item) : this.name(typing.type);
    const fitsAsBefore =
      former?.typing.count === count &&
      (count !== 'many' || typing.allowsRepeats === former.typing.allowsRepeats || isPlain(typing));
    if (former?.use?.text.includes(former.use.item) && fitsAsBefore)
      return this.refilled(former.use, item);
    if (count === 'one' || (count === 'optional' && canBeMarked)) return item;
    const isSet = former?.typing.count === 'many' && !typing.allowsRepeats;
    if (this.language === 'typescript') {
      if (count === 'optional') return `${item} | undefined`;
      return isSet ? `Set<${item}>` : `${enclosed(item)}[]`;
    }
    if (count === 'many' && BOXES.has(item) && !isSet) return `${item}[]`;
    const container = count === 'optional' ? 'Optional' : isSet ? 'Set' : 'List';
    this.needed.add(`java.util.${container}`);
    return `${container}<${BOXES.get(item) ?? item}>`;
  }

  private refilled({ text, item: old }: TypeUse, item: string): string {
    const at = text.lastIndexOf(old);
    const [before, after] = [text.slice(0, at), text.slice(at + old.length)];
    const isArgument = after.trimStart().startsWith('>');
    const fitted =
      this.language === 'java'
        ? (isArgument && BOXES.get(item)) || item
        : after.startsWith('[')
          ? enclosed(item)
          : item;
    return this.kept(before) + fitted + this.kept(after);
  }

  /** A word in a typed text is one of the model's types, or else perhaps one of a library. */
  private needWord(word: string): void {
    const type = allTypesIn(this.model).find(
      (one) => one.name === word && isDeclaration(this.model, one),
    );
    if (type) this.needed.add(urlOf(type) ?? type.id);
    else if (this.language === 'java' && /^\p{Lu}/u.test(word)) this.needed.add(word);
  }
}

/** UML's default, which is also what a row that was typed without braces has. */
function isPlain({ isOrdered, allowsRepeats }: Typing): boolean {
  return !isOrdered && !allowsRepeats;
}

function enclosed(item: string): string {
  return /[|&]|=>/.test(item) ? `(${item})` : item;
}
