import type { RecordId } from './records';

const ALPHABET = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ID_LENGTH = 12;

function spell(numbers: ArrayLike<number>, start = 0): RecordId {
  let id = '';
  for (let index = start; index < start + ID_LENGTH; index++) {
    id += ALPHABET.charAt((numbers[index] ?? 0) % ALPHABET.length);
  }
  return id;
}

/** Random numbers are fetched many at a time, since each call for them is slow. */
const pool = new Uint16Array(256 * ID_LENGTH);
let used = pool.length;

export function randomId(): RecordId {
  if (used === pool.length) {
    crypto.getRandomValues(pool);
    used = 0;
  }
  used += ID_LENGTH;
  return spell(pool, used - ID_LENGTH);
}

/** An id that depends only on its parts, so that importing a file twice gives the same bytes. */
export function derivedId(...parts: readonly (string | number)[]): RecordId {
  const text = JSON.stringify(parts);
  // Three independent 32-bit hashes, each spelling a third of the id.
  const digits = [0x9e3779b1, 0x85ebca6b, 0xc2b2ae35].flatMap((multiplier) => {
    let hash = multiplier;
    for (let index = 0; index < text.length; index++) {
      hash = Math.imul(hash ^ text.charCodeAt(index), multiplier);
      hash ^= hash >>> 15;
    }
    return [0, 1, 2, 3].map((place) => Math.floor((hash >>> 0) / ALPHABET.length ** place));
  });
  return spell(digits);
}
