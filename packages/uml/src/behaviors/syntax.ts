// Reads `trigger, trigger [guard] / effect`. It knows no model.

import { SyntaxFault } from '../text/syntax';

export interface Clauses {
  readonly triggers: readonly string[];
  /** Blank if there is none, as is the effect. */
  readonly guard: string;
  readonly effect: string;
}

/** The items between the commas, up to the first `[` or `/` outside quotes and round brackets. */
function leadingList(text: string): [items: string[], rest: string] {
  const items: string[] = [];
  let [start, depth, at, isQuoted] = [0, 0, 0, false];
  for (; at < text.length; at++) {
    const letter = text.charAt(at);
    if (isQuoted && letter === '\\') at++;
    else if (letter === '"') isQuoted = !isQuoted;
    else if (isQuoted) continue;
    else if (letter === '(') depth++;
    else if (letter === ')') depth = Math.max(depth - 1, 0);
    else if (depth > 0) continue;
    else if (letter === '[' || letter === '/') break;
    else if (letter === ',') {
      items.push(text.slice(start, at));
      start = at + 1;
    }
  }
  if (isQuoted || depth > 0) throw new SyntaxFault(`A closing ${isQuoted ? '"' : ')'} is missing.`);
  const all = [...items, text.slice(start, at)].map((item) => item.trim());
  return [all.filter(Boolean), text.slice(at)];
}

/** For a text that begins with `[`: what is within that, and what follows. */
export function cutGuard(text: string): [guard: string, rest: string] {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '[') depth++;
    else if (text[at] === ']' && --depth === 0)
      return [text.slice(1, at).trim(), text.slice(at + 1).trim()];
  }
  throw new SyntaxFault('A closing ] is missing.');
}

export function parseClauses(text: string): Clauses {
  const [triggers, afterTriggers] = leadingList(text.trim());
  const [guard, rest] = afterTriggers.startsWith('[')
    ? cutGuard(afterTriggers)
    : ['', afterTriggers];
  if (rest !== '' && !rest.startsWith('/'))
    throw new SyntaxFault(`Put a / before “${rest}”, as in “coin [paid] / unlock”.`);
  return { triggers, guard, effect: rest.slice(1).trim() };
}

export function parseTriggers(text: string): string[] {
  const [triggers, rest] = leadingList(text.trim());
  if (rest !== '')
    throw new SyntaxFault(`To keep the ${rest[0]} in an event’s name, put the name in quotes.`);
  return triggers;
}

export function clausesText(triggers: string, guard: string, effect: string): string {
  return [triggers, guard && `[${guard}]`, effect && `/ ${effect}`].filter(Boolean).join(' ');
}
