/** Input that cannot be used. The message is one line, written for the person who supplied it. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/** Input of which some part may still be sound. */
export class DamageError extends InputError {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
