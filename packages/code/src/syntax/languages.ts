import type { LanguageName } from './outline';

/** Nothing for a file that is no source. */
export function languageOf(path: string): LanguageName | undefined {
  if (/\.java$/i.test(path)) return 'java';
  return /\.(?:[cm]?ts|tsx)$/i.test(path) ? 'typescript' : undefined;
}
