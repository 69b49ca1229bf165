import { describe, expect, test } from 'vitest';
import { compile, evaluate, rows, shown } from '../test/library-model';
import { toJson, typeName } from '.';

const TABLES = {
  'literals and syntax': String.raw`
    1 + 2 * 3 - 4 ==> 3
    10 - 3 - 2 ==> 5
    -2.abs() ==> -2
    1.5e2 ==> 150.0
    1 < 2 = true ==> true
    not true = false ==> true
    true or true and false ==> true
    true xor true or true ==> false
    false implies false implies false ==> false
    1 + if true then 1 else 2 endif + 1 ==> 3
    1 + let a = 2, b : Integer = a * a in a + b ==> 7
    let a = 1 in (let a = 2 in a) + a ==> 3
    1 /* a /* nested */ b */ + 2 -- the rest ==> 3
    'a\'b\\\x41\u00e9\n' 'c' ==> 'a\'b\\Aé\nc'
    self._'in' + _'in' + self.in ==> 'LeedsLeedsLeeds'
    let _'two words' = 2, größe = 3 in _'two words' * größe ==> 6
    let Set = 1 in Set + 1 ==> 2
    Genre::novel ==> Genre::novel
    lending::Genre::_'if' ==> Genre::_'if'
    Sequence{1..3, 7, 5..4} ==> Sequence{1, 2, 3, 7}
    Set(Integer){1, 1} ==> Set{1}
    Tuple{a : Integer = 1, b = 'x'}.b ==> 'x'
    let t : Tuple(a : Real) = Tuple{a = 1} in t.a ==> 1
    Tuple{constructor = 1, __proto__ = 2}.__proto__ ==> 2`,

  numbers: `
    7 / 2 ==> 3.5
    4 / 2 ==> 2.0
    1 / 0 ==> invalid
    (-7).div(2) ==> -3
    (-7).mod(2) ==> -1
    7.mod(0) ==> invalid
    7 div 2 + 7 mod 2 ==> 4
    (-2.5).round() ==> -2
    2.5.round() ==> 3
    (-2.5).floor() ==> -3
    2.max(2.5) ==> 2.5
    2.min(3) ==> 2
    1 = 1.0 ==> true
    9007199254740993 + 2 ==> 9007199254740995
    1e308 * 10 ==> invalid
    3 < * ==> true
    * = * ==> true
    * <= * ==> true
    3.max(*) ==> *
    * + 1 ==> invalid
    *.toInteger() ==> invalid
    2.0.toString() + 3.toString() + true.toString() ==> '2.03true'`,

  strings: `
    'a😀b'.size() ==> 3
    'a😀b'.at(2) ==> '😀'
    'a😀b'.indexOf('b') ==> 3
    'abc'.substring(2, 3) ==> 'bc'
    'abc'.substring(0, 1) ==> invalid
    'abc'.substring(3, 2) ==> invalid
    'abc'.at(4) ==> invalid
    'abc'.indexOf('x') ==> 0
    'abc'.indexOf('') ==> 1
    ''.indexOf('') ==> 0
    'ab'.characters() ==> Sequence{'a', 'b'}
    'aB'.toUpperCase().concat('aB'.toLowerCase()) ==> 'ABab'
    'aB'.equalsIgnoreCase('Ab') ==> true
    '-12'.toInteger() ==> -12
    '1.5'.toInteger() ==> invalid
    '1.5'.toReal() ==> 1.5
    ''.toReal() ==> invalid
    'true'.toBoolean() and not 'yes'.toBoolean() ==> true
    'a' < 'b' and 'b' >= 'b' ==> true
    'a_1'.matches('[a-z_]+[0-9]') ==> true
    'a_1x'.matches('[a-z_]+[0-9]') ==> false
    'a'.matches('(') ==> invalid
    'a1b22'.replaceAll('([0-9]+)', '<$1>') ==> 'a<1>b<22>'
    'aa'.replaceFirst('a', 'b') ==> 'ba'
    'ab'.replaceAll('', '-') ==> '-a-b-'
    'a.b'.substituteAll('.', '$&') ==> 'a$&b'`,

  'null and invalid': `
    null = null ==> true
    null <> 1 ==> true
    invalid = invalid ==> invalid
    null + 1 ==> invalid
    null.oclIsUndefined() and not null.oclIsInvalid() ==> true
    (1 / 0).oclIsUndefined() and (1 / 0).oclIsInvalid() ==> true
    null.oclIsKindOf(Book) ==> invalid
    null.oclAsType(Book) ==> null
    null.oclAsType(Book).pages ==> invalid
    null.oclAsType(Book)?.pages ==> null
    null.oclType() ==> OclVoid
    null->size() ==> 0
    invalid->size() ==> invalid
    let s : Set(Integer) = null in s->isEmpty() ==> true
    let s : Set(Integer) = null in s->size() ==> invalid
    Set{1, invalid} ==> invalid
    Set{1, null}->size() ==> 2
    Tuple{a = invalid} ==> invalid
    Sequence{1..null} ==> invalid
    if null then 1 else 2 endif ==> invalid
    if true then 1 else invalid endif ==> 1
    let a = invalid in 1 ==> 1
    not null ==> null
    not invalid ==> invalid`,

  types: `
    1.oclIsKindOf(Real) and not 1.oclIsTypeOf(Real) ==> true
    (4 / 2).oclIsKindOf(Integer) ==> false
    1.oclAsType(Real) ==> 1.0
    1.5.oclAsType(Integer) ==> invalid
    (-1).oclIsKindOf(UnlimitedNatural) ==> false
    'a'.oclIsKindOf(OclAny) ==> true
    Set{1}->oclIsKindOf(Collection(Real)) ==> true
    Set{1}->oclIsKindOf(Bag(Integer)) ==> false
    Set{1, 2.5}->oclType() ==> Set(Real)
    self.oclType() = Library ==> true
    items.oclType().name ==> Sequence{'Book', 'Book', 'Disc'}
    items->first().oclIsKindOf(items->at(2).oclType()) ==> true
    items->last().oclAsType(Book) ==> invalid
    items->selectByKind(Named)->size() ==> 3
    items->selectByType(Item) ==> OrderedSet{}
    Item.allInstances() ==> Set{Tides, Odes, Airs}
    lending::Disc::allInstances() ==> Set{Airs}
    Genre.allInstances()->size() + Boolean.allInstances()->size() ==> 5
    Integer.allInstances() ==> invalid
    items->selectByKind(Rare).price ==> Sequence{9}
    Rare.allInstances().oclType() ==> Bag{Book}`,

  collections: `
    Set{1, 2} = Set{2, 1.0} ==> true
    OrderedSet{1, 2} = OrderedSet{2, 1} ==> false
    Bag{1, 1, 2} = Bag{1, 2, 2} ==> false
    Set{1} = Bag{1} ==> false
    Set{Set{1, 2}, Set{2, 1}, 'Set{1,2}'}->size() ==> 2
    Set{Tuple{a = 1, b = 2}, Tuple{b = 2, a = 1}}->size() ==> 1
    Set{'1', 1, true, 'true', null, 'null'}->size() ==> 6
    Bag{1, 1, 2}->count(1) ==> 2
    Bag{1, 1.0, '1', 1.5}->count(1.0) ==> 2
    Set{1, 2}->includesAll(Bag{1, 1}) and Set{1}->excludesAll(Set{2}) ==> true
    Set{}->sum() ==> 0
    Bag{1, 2.5}->sum() ==> 3.5
    Bag{1, null}->sum() ==> invalid
    Set{1, 3, 2}->max() - Set{2, 1}->min() ==> 2
    Set{}->max() ==> invalid
    Set{1}->product(Bag{'a', 'a'}) ==> Set{Tuple{first = 1, second = 'a'}}
    Set{1, 2}->union(Set{2, 3}) ==> Set{1, 2, 3}
    Set{1}->union(Bag{1}) ==> Bag{1, 1}
    Sequence{2}->union(Sequence{2, 1}) ==> Sequence{2, 2, 1}
    Bag{1, 1, 2}->intersection(Bag{1, 1, 1}) ==> Bag{1, 1}
    Bag{1, 1, 2}->intersection(Set{1}) ==> Set{1}
    Set{1, 2} - Set{2} ==> Set{1}
    Set{1, 2}->symmetricDifference(Set{2, 3}) ==> Set{1, 3}
    Set{1}->including(1)->including(2) ==> Set{1, 2}
    Sequence{1, 2, 1}->excluding(1) ==> Sequence{2}
    Sequence{Set{1}, Sequence{Bag{1, 2}}}->flatten() ==> Sequence{1, 1, 2}
    Set{Set{1}, Set{1, 2}}->flatten() ==> Set{1, 2}
    Sequence{2, 1, 2}->asOrderedSet() ==> OrderedSet{2, 1}
    Set{1}->asBag()->asSequence()->asSet() ==> Set{1}
    Sequence{1}->append(1)->prepend(0)->insertAt(4, 9) ==> Sequence{0, 1, 1, 9}
    Sequence{1}->insertAt(3, 9) ==> invalid
    OrderedSet{1, 2}->append(1) ==> OrderedSet{2, 1}
    Sequence{1..5}->subSequence(2, 3)->reverse() ==> Sequence{3, 2}
    OrderedSet{1, 2}->subOrderedSet(2, 2) ==> OrderedSet{2}
    Sequence{5, 6}->indexOf(6) ==> 2
    Sequence{5}->indexOf(6) ==> invalid
    Sequence{5}->at(0) ==> invalid
    Sequence{}->first() ==> invalid
    Sequence{5, null}->last() ==> null
    5->including(6) ==> Set{5, 6}
    'abc'->size() ==> 1`,

  iterators: `
    Sequence{1..4}->select(i | i > 2) ==> Sequence{3, 4}
    Set{1..4}->reject(i : Integer | i > 2) ==> Set{1, 2}
    Set{1}->select(null) ==> invalid
    Set{1, 2}->collect(i | Set{0, i}) ==> Bag{0, 1, 0, 2}
    OrderedSet{1}->collectNested(i | Set{i}) ==> Sequence{Set{1}}
    Set{1, 2}->forAll(a, b | a + b < 4) ==> false
    Set{1, 2}->exists(a, b, c | a + b + c = 5) ==> true
    Sequence{0, 1}->forAll(i | 1 / i > 5) ==> false
    Sequence{0, 1}->forAll(i | 1 / i < 5) ==> invalid
    Sequence{null, true}->forAll(b | b) ==> null
    Sequence{0, 1}->exists(i | 1 / i = 1) ==> true
    Set{}->forAll(false) and not Set{}->exists(true) ==> true
    Set{1, 2}->one(i | i > 1) and not Set{1, 2}->one(true) ==> true
    Set{1, 2}->any(i | i > 1) ==> 2
    Set{1}->any(false) ==> invalid
    Set{1, 3}->isUnique(i | i.mod(2)) ==> false
    Bag{'bb', 'c', 'a'}->sortedBy(size()) ==> Sequence{'c', 'a', 'bb'}
    items->sortedBy(name) ==> OrderedSet{Airs, Odes, Tides}
    items->sortedBy(i | i) ==> invalid
    Sequence{1..4}->iterate(i; sum : Integer = 0 | sum + i) ==> 10
    items->iterate(all : String = '' | all + name) ==> 'TidesOdesAirs'
    items->iterate(all = (0) | all + 1) ==> 3
    Writer.allInstances()->any(name = 'Cy')->closure(teacher) ==> Set{Cy, Bo, Ann}
    Set{0}->closure(i | (i + 1).mod(3)) ==> Set{0, 1, 2}
    Sequence{1}->closure(i | Sequence{2 * i, 2 * i + 1}->select(j | j < 6)) ==> OrderedSet{1, 2, 4, 5, 3}
    items->forAll(b : Book | true) ==> invalid`,

  navigation: `
    name ==> 'Town'
    items.name ==> Sequence{'Tides', 'Odes', 'Airs'}
    Book.allInstances().authors.name ==> Bag{'Bo', 'Cy', 'Cy'}
    Writer.allInstances().teacher ==> Bag{null, Ann, Bo}
    Writer.allInstances().teacher.name ==> invalid
    Writer.allInstances().teacher?.name ==> Bag{'Ann', 'Bo'}
    Book.allInstances()->select(authors->exists(name = 'Bo' and pages > 1)) ==> Set{Tides}
    Book.allInstances()->collect(b | name) ==> Bag{'Town', 'Town'}
    Book.allInstances()->select(genre = Genre::poetry and items->size() = 3) ==> Set{Odes}
    Book.allInstances()->select(isLong) ==> Set{Tides}
    items->select(oclIsKindOf(Book) and pages < 100) ==> OrderedSet{Odes}
    items->select(oclIsKindOf(Book)).pages ==> Sequence{420, 80}
    items.pages ==> invalid
    items.label() ==> Sequence{'Tides (book)', 'Odes (book)', 'Airs'}
    items.name.concat(name)->first() ==> 'TidesTown'
    Set{Tuple{a = 1}}->collect(a) ==> Bag{1}
    factorial(20) ==> 2432902008176640000
    twice(twice(2)) ==> 8
    twice(1.div(0)) ==> invalid`,
};

describe.each(Object.entries(TABLES))('%s', (_, table) => {
  test.each(rows(table))('%s is %s', (text, value) => expect(shown(text)).toBe(value));
});

test.each(
  // The right operand goes through false, true, null and invalid for each left one.
  rows(`
    and ==> ffff ftni fnni fiii
    or ==> ftni tttt ntni itii
    xor ==> ftni tfni nnni iiii
    implies ==> tttt ftni ntni itii`),
)('%s has four values', (operator, expected) => {
  const values = ['false', 'true', 'null', 'invalid'];
  const row = (left) => values.map((right) => shown(`${left} ${operator} ${right}`)[0]).join('');
  expect(values.map(row).join(' ')).toBe(expected);
});

test.each(
  rows(`
    1 + 1 ==> Integer
    1 + 1.0 ==> Real
    items.name ==> Sequence(String)
    Book.allInstances().authors ==> Bag(Writer)
    items->selectByKind(Book)->sortedBy(pages)->first() ==> Book
    Book.allInstances()->union(Disc.allInstances()) ==> Set(Item)
    if true then null else Set{1} endif ==> Set(Integer)
    Set{Tuple{a = 1}, Tuple{a = 1.5}} ==> Set(Tuple(a : Real))`),
)('the type of %s is %s', (text, type) => expect(typeName(compile(text).type)).toBe(type));

test('values become JSON', () => {
  const value = evaluate(
    `Tuple{all = Sequence{1, 1.5, 'a', true, null, *, Genre::novel, Book, Set{self}},
           big = 9007199254740993}`,
  );
  expect(toJson(value, (object) => ({ name: String(object) }))).toEqual({
    all: [1, 1.5, 'a', true, null, '*', 'novel', 'Book', [{ name: 'Town' }]],
    big: '9007199254740993',
  });
});
