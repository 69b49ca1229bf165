/** Shared by every empty list of every outline. */
export const NONE: readonly never[] = [];

/** Without the number that tells a repeat from the first. */
export const unnumbered = (signature: string): string => signature.replace(/~\d+$/, '');

/** Hands out the signatures of one file. A repeat is numbered in source order: `A`, `A~2`. */
export class Signatures {
  private readonly counts = new Map<string, number>();

  claim(signature: string): string {
    const count = (this.counts.get(signature) ?? 0) + 1;
    this.counts.set(signature, count);
    return count === 1 ? signature : `${signature}~${count}`;
  }

  ofField(owner: string, name: string): string {
    return this.claim(`${owner}//${name}`);
  }

  ofMethod(owner: string, name: string, parameterTypes: readonly string[]): string {
    return this.claim(`${owner}//${name}(${parameterTypes.join(',')})`);
  }
}
