/** A length in diagram units, as CSS within the editor. */
export function units(length: number): string {
  return `calc(${length} * var(--unit))`;
}
