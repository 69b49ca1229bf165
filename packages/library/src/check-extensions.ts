function check(part: unknown, place: string): void {
  if (Array.isArray(part)) {
    part.forEach((inner, index) => check(inner, `${place}[${index}]`));
    return;
  }
  if (typeof part === 'object' && part !== null) {
    if ('facet' in part) return;
    if ('extension' in part) return check(part.extension, place);
  }
  const found = part === null ? 'null' : typeof part;
  throw new TypeError(
    `Armature: ${place} is not an extension (found: ${found}). ` +
      'An extension is what a facet’s `of` returns, or a list of extensions.',
  );
}

/** For callers without a type checker, whose slip would otherwise fail deep in the kernel. */
export function checkExtensions(extensions: unknown = []): void {
  check(extensions, 'extensions');
}
