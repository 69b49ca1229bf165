import type { LanguageName } from './outline';

/** Nothing for a file that is no source. */
export function languageOf(path: string): LanguageName | undefined {
  if (path.endsWith('.java')) return 'java';
  return /\.(?:[cm]?ts|tsx)$/.test(path) ? 'typescript' : undefined;
}
