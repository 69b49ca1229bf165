// The addresses in `href`s. They are URIs, and none is ever fetched.

const ABSOLUTE = /^(?:[a-z][a-z\d+.-]*:|\/)/i;

export interface Address {
  /** Empty for the file that the address is in. */
  readonly uri: string;
  readonly fragment: string;
}

export function addressOf(href: string): Address {
  const hash = href.indexOf('#');
  if (hash < 0) return { uri: href, fragment: '' };
  return { uri: href.slice(0, hash), fragment: href.slice(hash + 1) };
}

export function isAbsolute(uri: string): boolean {
  return ABSOLUTE.test(uri);
}

export function decoded(uri: string): string {
  try {
    return decodeURIComponent(uri);
  } catch {
    return uri;
  }
}

export function baseNameOf(path: string): string {
  return path.split(/[\\/]/).at(-1) ?? '';
}

/** Where `uri` leads from the file `from`. A `..` that leaves the starting folder stays. */
export function resolved(from: string, uri: string): string {
  const path = uri.replaceAll('\\', '/');
  if (isAbsolute(path)) return uri;
  const steps = from.replaceAll('\\', '/').split('/').slice(0, -1);
  for (const step of path.split('/')) {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop();
    else if (step !== '.' && step !== '') steps.push(step);
  }
  return steps.join('/');
}
