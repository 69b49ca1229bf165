import type { NamedData } from '@armature/core';
import { decodeText } from '@armature/model';
import { baseNameOf } from './paths';

const COMPANION = /\.(?:notation|di)$/i;
const PROFILE = /\.profile\.\w+$|\.epx$/i;

function textOf({ data }: NamedData): string {
  try {
    return decodeText(data).text;
  } catch {
    // Whoever opens it is told why it cannot be read.
    return '';
  }
}

function stemOf({ name }: NamedData): string {
  return name.replace(/\.[^.]*$/, '').toLowerCase();
}

/** Of files that are opened together, the model that the others serve. */
export function mainFileOf(files: readonly NamedData[]): NamedData | undefined {
  const models = files.filter(({ name }) => !COMPANION.test(name));
  if (models.length < 2) return models[0] ?? files[0];
  const texts = new Map(models.map((model) => [model, textOf(model)]));
  const isReferredTo = (file: NamedData): boolean => {
    const name = baseNameOf(file.name);
    const addresses = [name, encodeURI(name)].flatMap((one) => [
      `/${one}#`,
      `"${one}#`,
      `'${one}#`,
    ]);
    return [...texts].some(
      ([other, text]) => other !== file && addresses.some((one) => text.includes(one)),
    );
  };
  const hasDiagrams = (file: NamedData): boolean =>
    files.some((other) => other !== file && stemOf(other) === stemOf(file));
  const rankOf = (file: NamedData): number =>
    4 * Number(PROFILE.test(file.name)) +
    2 * Number(isReferredTo(file)) +
    Number(!hasDiagrams(file));
  const ranks = models.map(rankOf);
  return models[ranks.indexOf(Math.min(...ranks))];
}
