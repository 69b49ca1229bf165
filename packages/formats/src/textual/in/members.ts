// Neither language has a grammar for members, so people write them as in UML or as in their code.
// What fits no habit is kept whole, as a name.

import type { Member, Variable } from '../classes';

/** Undoes a language's escapes. It comes after the cutting, so that an escaped sign is only text. */
type Decode = (text: string) => string;

const IDENTIFIER = /^[\p{L}_$][\p{L}\p{N}_$]*$/u;
const TYPE = /^(?:(?:const|unsigned|final) )*[\w$.:]+(?:<.*>)?(?:\[.*\])?[?*&]*$/;
const BUILT_IN =
  /^(?:u?int\d*|float\d*|double|long|short|char|byte|bool(?:ean)?|str(?:ing)?|void|number|decimal|list|dict)\b/;

/** Cuts at each separator that lies within no brackets or quotes. */
export function cutAt(text: string, separator: ',' | ':' | '=' | '(' | ')'): string[] {
  const parts: string[] = [];
  let [depth, start, isQuoted] = [0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const [before, letter, after] = [text.charAt(at - 1), text.charAt(at), text.charAt(at + 1)];
    // Such as `::`, `==` and `=>`.
    const isPaired =
      ':='.includes(letter) && (before === letter || after === letter || after === '>');
    if (letter === '"') isQuoted = !isQuoted;
    if (isQuoted) continue;
    if (letter === separator && depth === 0 && !isPaired) {
      parts.push(text.slice(start, at));
      start = at + 1;
    } else if ('([{'.includes(letter) || (letter === '<' && text.includes('>', at))) depth++;
    else if (')]}>'.includes(letter) && depth > 0) depth--;
  }
  return [...parts, text.slice(start)];
}

function cutOnce(text: string, separator: ':' | '=' | '(' | ')'): [string, string | undefined] {
  const [first = '', second] = cutAt(text, separator);
  return [first.trim(), second === undefined ? undefined : text.slice(first.length + 1).trim()];
}

/** `int count` as in Java, or `count int` as in Go. */
function spacedPair(text: string): Variable {
  const [before, last] = [
    text.slice(0, text.lastIndexOf(' ') + 1).trim(),
    text.split(' ').at(-1) ?? '',
  ];
  const isNameFirst =
    IDENTIFIER.test(before) &&
    !BUILT_IN.test(before) &&
    (BUILT_IN.test(last) ||
      /^(?:\[\]|\*)\w|\w</.test(last) ||
      (/^[a-z_]/.test(before) && /^[A-Z]\w*[a-z]/.test(last)));
  if (isNameFirst) return { name: before, type: last };
  const isTyped = TYPE.test(before) && (BUILT_IN.test(before) || !/^[a-z]+$/.test(before));
  return isTyped && IDENTIFIER.test(last) ? { name: last, type: before } : { name: text };
}

function variableOf(text: string, decode: Decode): Variable {
  const [declared, value] = cutOnce(text, '=');
  // A colon with a space after it is the likelier one, as in `dct:format : String`.
  const pieces = cutAt(declared, ':');
  const spaced = pieces.findIndex((piece, index) => index > 0 && piece.startsWith(' '));
  const cut = Math.max(spaced, 1);
  const { name, type } =
    pieces.length > 1
      ? { name: pieces.slice(0, cut).join(':').trim(), type: pieces.slice(cut).join(':').trim() }
      : spacedPair(declared);
  if (name === '') return { name: decode(text) };
  return {
    name: decode(name),
    type: type ? decode(type) : undefined,
    value: value ? decode(value) : undefined,
  };
}

function operationOf(text: string, decode: Decode): Omit<Member, 'sign'> | undefined {
  const [head, rest] = cutOnce(text, '(');
  const [listed, tail] = cutOnce(rest ?? '', ')');
  const isAttribute =
    !/\boperator\W/.test(head) && (cutAt(head, ':').length > 1 || cutAt(head, '=').length > 1);
  const isAside = head.includes(' ') && text.charAt(head.length) === ' ' && !spacedPair(head).type;
  if (tail === undefined || head === '' || isAttribute || isAside) return undefined;
  const result = tail.replace(/^(?::|->) ?/, '');
  const [, before, last = head] = /^(.+) ([\p{L}_$][\p{L}\p{N}_$]*)$/u.exec(head) ?? [];
  const [name, type] =
    result === '' && before && TYPE.test(before) ? [last, before] : [head, result];
  const parameters = cutAt(listed, ',')
    .map((one) => one.trim())
    .filter((one) => one !== '')
    .map((one) => variableOf(one, decode));
  return { name: decode(name), type: decode(type) || undefined, parameters };
}

/** `isField` reads it as an attribute, whatever parentheses it has. */
export function memberOf(text: string, decode: Decode, isField = false): Member {
  const [marks = '', sign = '', modifier] =
    /^([-+#~]?) ?(?:(static|abstract) (?=\w))?/.exec(text) ?? [];
  const rest = text.slice(marks.length).replace(/ ?;$/, '');
  return {
    sign,
    isStatic: modifier === 'static',
    isAbstract: modifier === 'abstract',
    ...((isField ? undefined : operationOf(rest, decode)) ?? variableOf(rest, decode)),
  };
}
