import { RE2JS, RE2JSException } from 're2js';
import type { Budget } from '../budget';
import { quoted } from '../errors';
import { BOOLEAN, STRING } from '../types/types';
import { CHARACTERS_PER_WEIGHT, Invalid, type Value } from '../values/values';
import { operation, string } from './operation';

// JavaScript's own matcher backtracks and cannot be interrupted. RE2's time is at worst the length
// of the text times the size of the pattern's program, so it can be paid for in advance.

const MAX_PATTERN_LENGTH = 2000;
const STEPS_PER_INSTRUCTION = 20;
const KEPT_PATTERNS = 64;
const compiled = new Map<string, RE2JS>();

function compile(pattern: string, budget: Budget): RE2JS | Invalid {
  const known = compiled.get(pattern);
  if (known) return known;
  if (pattern.length > MAX_PATTERN_LENGTH) return new Invalid('The pattern is too long.');
  try {
    const program = RE2JS.compile(pattern);
    budget.spend(program.programSize() * STEPS_PER_INSTRUCTION);
    if (compiled.size >= KEPT_PATTERNS) compiled.clear();
    compiled.set(pattern, program);
    return program;
  } catch (error) {
    if (!(error instanceof RE2JSException)) throw error;
    const cause = error.message.replace(/^error parsing regexp: /, '').replace(/\s/g, ' ');
    return new Invalid(`The pattern ${quoted(pattern)} cannot be used: ${cause}.`);
  }
}

function matches(text: string, pattern: string, budget: Budget): Value {
  const program = compile(pattern, budget);
  if (program instanceof Invalid) return program;
  budget.spend(text.length * program.programSize());
  return program.matches(text);
}

/** `$1` in the replacement is the first group, and a backslash takes the next character as it is. */
function replace(
  [text, pattern, replacement]: readonly [string, string, string],
  most: number,
  budget: Budget,
): Value {
  const program = compile(pattern, budget);
  if (program instanceof Invalid) return program;
  const matcher = program.matcher(text);
  let result = '';
  let copied = 0;
  const expand = (mark: string, digit?: string, escaped?: string): string => {
    if (digit === undefined) return escaped ?? mark;
    const group = Number(digit) <= program.groupCount() ? matcher.group(Number(digit)) : mark;
    budget.spend((group?.length ?? 0) + 1);
    return group ?? '';
  };
  for (let count = 0; count < most; count++) {
    budget.spend((text.length - copied + 1) * program.programSize() + replacement.length);
    if (!matcher.find()) break;
    result += text.slice(copied, matcher.start()) + replacement.replace(/\$(\d)|\\(.)/gs, expand);
    copied = matcher.end();
    budget.allow(result.length / CHARACTERS_PER_WEIGHT);
  }
  return result + text.slice(copied);
}

/** Not in the standard, but in constraints that were written with Eclipse's tools. */
export const patternOperations = [
  operation('matches', [string, string], BOOLEAN, ([text, pattern], { budget }) =>
    matches(text, pattern, budget),
  ),
  operation('replaceAll', [string, string, string], STRING, (operands, { budget }) =>
    replace(operands, Infinity, budget),
  ),
  operation('replaceFirst', [string, string, string], STRING, (operands, { budget }) =>
    replace(operands, 1, budget),
  ),
];
