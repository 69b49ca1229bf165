import {
  BOOLEAN,
  Collection,
  collectionOf,
  EnumerationLiteral,
  INTEGER,
  Invalid,
  ModelObject,
  Ocl,
  STRING,
  toText,
} from '../src';

// A lending library: a metamodel that has nothing to do with UML.

class Thing extends ModelObject {
  constructor(
    readonly type,
    readonly values,
  ) {
    super();
  }

  toString() {
    return this.values.name;
  }
}

const define = (name, supertypes = []) => ({
  kind: 'class',
  name,
  supertypes,
  properties: [],
  operations: [],
});

const stored = (name, type) => ({
  name,
  type,
  body: ({ values }) =>
    type.kind === 'collection'
      ? new Collection(type.of, values[name] ?? [])
      : (values[name] ?? null),
});

const Genre = { kind: 'enumeration', name: 'Genre', literals: ['novel', 'poetry', 'if'] };
const Named = define('Named');
const Library = define('Library', [Named]);
const Writer = define('Writer', [Named]);
const Item = define('Item', [Named]);
const Book = define('Book', [Item]);
const Disc = define('Disc', [Item]);
const Rare = { ...define('Rare', [Item]), isRoleOf: ({ values }) => 'price' in values };

const n = [{ name: 'n', type: INTEGER }];
Named.properties.push(stored('name', STRING));
Named.operations.push({ name: 'label', parameters: [], type: STRING, body: 'name' });
Library.properties.push(stored('items', collectionOf('OrderedSet', Item)), stored('in', STRING));
Library.operations.push(
  {
    name: 'factorial',
    parameters: n,
    type: INTEGER,
    body: 'if n <= 1 then 1 else n * factorial(n - 1) endif',
  },
  { name: 'forever', parameters: n, type: INTEGER, body: 'forever(n + 1)' },
  {
    name: 'fork',
    parameters: n,
    type: INTEGER,
    body: 'if n = 0 then 1 else fork(n - 1) + fork(n - 1) endif',
  },
  { name: 'broken', parameters: [], type: INTEGER, body: '1 +\n nothing' },
  { name: 'undefined', parameters: [], type: INTEGER, body: '                     1.div(0)' },
  { name: 'twice', parameters: n, type: INTEGER, body: (_, value) => value * 2n },
);
Writer.properties.push(stored('teacher', Writer));
Book.properties.push(
  stored('pages', INTEGER),
  stored('genre', Genre),
  stored('authors', collectionOf('Set', Writer)),
  { name: 'isLong', type: BOOLEAN, body: 'pages > 300' },
);
Book.operations.push({
  name: 'label',
  parameters: [],
  type: STRING,
  body: "self.Named::label() + ' (book)'",
});
Rare.properties.push(stored('price', INTEGER));

const ann = new Thing(Writer, { name: 'Ann' });
const bo = new Thing(Writer, { name: 'Bo', teacher: ann });
const cy = new Thing(Writer, { name: 'Cy', teacher: bo });
const genre = (name) => new EnumerationLiteral(Genre, name);
const items = [
  new Thing(Book, { name: 'Tides', pages: 420n, genre: genre('novel'), authors: [bo, cy] }),
  new Thing(Book, { name: 'Odes', pages: 80n, genre: genre('poetry'), authors: [cy], price: 9n }),
  new Thing(Disc, { name: 'Airs' }),
];
const self = new Thing(Library, { name: 'Town', items, in: 'Leeds' });

const types = [Genre, Named, Library, Writer, Item, Book, Disc, Rare];
const inherits = (type, general) =>
  type === general || type.supertypes.some((each) => inherits(each, general));

const ocl = new Ocl({
  types,
  findType: (path) =>
    types.find(({ name }) => [name, `lending::${name}`].includes(path.join('::'))),
  instances: (type) =>
    [self, ann, bo, cy, ...items].filter(
      (thing) => type.isRoleOf?.(thing) ?? inherits(thing.type, type),
    ),
});

export const compile = (text) => ocl.compile(text, { self: Library });
export const evaluate = (text, limits?) => compile(text).evaluate({ self }, limits);
export const shown = (text) => toText(evaluate(text));

/** The cursor is where the text has a `‸`. */
export const complete = (text) =>
  ocl.complete(text.replace('‸', ''), text.indexOf('‸'), { self: Library });

export function errorOf(text, limits?) {
  try {
    const value = evaluate(text, limits);
    return { kind: 'none', message: value instanceof Invalid ? value.reason : toText(value) };
  } catch (error) {
    return error;
  }
}

/** Rows of `expression ==> value`. */
export const rows = (table) =>
  table
    .trim()
    .split('\n')
    .map((row) => row.split(' ==> ').map((cell) => cell.trim()));
