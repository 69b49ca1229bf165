// The types that the languages come with, and the names that models know them by.

export interface LibraryType {
  /** Qualified, unless it is primitive. An array is `[]` in both languages. */
  readonly java: string;
  /** The class that stands for a Java primitive. */
  readonly boxed?: string;
  readonly typescript: string;
  readonly arity: number;
}

const TYPES = new Map<string, LibraryType>();

function define(
  names: string,
  java: string,
  typescript: string,
  more?: Partial<LibraryType>,
): LibraryType {
  const type = { java, typescript, arity: 0, ...more };
  for (const name of names.split(' ')) TYPES.set(name, type);
  return type;
}

const boxedAs = (name: string): Partial<LibraryType> => ({ boxed: `java.lang.${name}` });

define('boolean bool', 'boolean', 'boolean', boxedAs('Boolean'));
define('int integer unlimitednatural', 'int', 'number', boxedAs('Integer'));
define('real double number', 'double', 'number', boxedAs('Double'));
define('float', 'float', 'number', boxedAs('Float'));
define('long', 'long', 'number', boxedAs('Long'));
define('short', 'short', 'number', boxedAs('Short'));
define('byte', 'byte', 'number', boxedAs('Byte'));
define('char character', 'char', 'string', boxedAs('Character'));
define('string charsequence', 'java.lang.String', 'string');
define('biginteger bigint', 'java.math.BigInteger', 'bigint');
define('bigdecimal decimal', 'java.math.BigDecimal', 'number');
define('date localdate', 'java.time.LocalDate', 'Date');
define('datetime localdatetime', 'java.time.LocalDateTime', 'Date');
define('instant timestamp', 'java.time.Instant', 'Date');
define('uuid', 'java.util.UUID', 'string');
define('regexp pattern', 'java.util.regex.Pattern', 'RegExp');
define('iterable', 'java.lang.Iterable', 'Iterable', { arity: 1 });
define('iterator', 'java.util.Iterator', 'Iterator', { arity: 1 });
define('promise future completablefuture', 'java.util.concurrent.Future', 'Promise', { arity: 1 });
define('map hashmap treemap linkedhashmap readonlymap record', 'java.util.Map', 'Map', {
  arity: 2,
});

export const ARRAY = define('[]', '[]', '[]', { arity: 1 });
export const LIST = define(
  'list arraylist linkedlist collection array readonlyarray',
  'java.util.List',
  '[]',
  { arity: 1 },
);
export const SET = define('set hashset treeset linkedhashset readonlyset', 'java.util.Set', 'Set', {
  arity: 1,
});

/** In any case, with or without its package, and as Ecore's `EInt` or XML's `xs:int` too. */
export function libraryType(name: string): LibraryType | undefined {
  const simple = name.replace(/^.*[.:]/, '').replace(/^E(\p{Lu}\p{Ll}+?\w*?)(?:Object)?$/u, '$1');
  return TYPES.get(simple.toLowerCase());
}
