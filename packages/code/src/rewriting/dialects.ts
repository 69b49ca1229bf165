import type { LanguageName } from '../syntax/outline';
import type { Dialect } from './dialect';
import { java } from './java/dialect';
import { typeScript } from './typescript/dialect';

export const dialects: Readonly<Record<LanguageName, Dialect>> = { java, typescript: typeScript };
