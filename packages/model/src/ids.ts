import type { RecordId } from './records';

const ALPHABET = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ID_LENGTH = 12;

const letters = Array.from({ length: ID_LENGTH }, () => 0);

/** In one piece, since a string that is built by adding must be flattened before it is a key. */
function spell(numbers: ArrayLike<number>, start = 0): RecordId {
  for (let index = 0; index < ID_LENGTH; index++) {
    letters[index] = ALPHABET.charCodeAt((numbers[start + index] ?? 0) % ALPHABET.length);
  }
  return String.fromCharCode(...letters);
}

/** Random numbers are fetched many at a time, since each call for them is slow. */
const pool = new Uint16Array(256 * ID_LENGTH);
let used = pool.length;

let substitute: (() => RecordId) | undefined;

/** For tests that must be repeatable, since ids decide ties. With no source, ids are random again. */
export function takeIdsFrom(source: (() => RecordId) | undefined): void {
  substitute = source;
}

export function randomId(): RecordId {
  if (substitute) return substitute();
  if (used === pool.length) {
    crypto.getRandomValues(pool);
    used = 0;
  }
  used += ID_LENGTH;
  return spell(pool, used - ID_LENGTH);
}

/** Whether it is spelled as the random and the derived ones are. */
export function hasIdForm(text: string): boolean {
  return text.length === ID_LENGTH && /^[a-z\d]+$/i.test(text);
}

const MULTIPLIERS = [0x9e3779b1, 0x85ebca6b, 0xc2b2ae35];
const digits = new Uint8Array(ID_LENGTH);

/** An id that depends only on its parts, so that importing a file twice gives the same bytes. */
export function derivedId(...parts: readonly (string | number)[]): RecordId {
  const text = JSON.stringify(parts);
  // Three independent 32-bit hashes, each spelling a third of the id.
  let place = 0;
  for (const seed of MULTIPLIERS) {
    const multiplier = seed | 0;
    let hash = multiplier;
    for (let index = 0; index < text.length; index++) {
      hash = Math.imul(hash ^ text.charCodeAt(index), multiplier);
      hash ^= hash >>> 15;
    }
    let rest = hash >>> 0;
    for (let count = 0; count < ID_LENGTH / MULTIPLIERS.length; count++) {
      digits[place++] = rest % ALPHABET.length;
      rest = Math.floor(rest / ALPHABET.length);
    }
  }
  return spell(digits);
}
