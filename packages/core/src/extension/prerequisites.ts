import { elementAdvice, elementTypes, isSpecialization } from '../elements/types';
import { paletteProviders } from '../palette/declarations';
import type { Configuration } from './configuration';
import { extensionsClaiming, unloadedExtensions, type LazyExtension } from './lazy';

function elementTypesNamedIn(config: Configuration): string[] {
  return [
    ...config
      .all(elementTypes)
      .flatMap((type) => (isSpecialization(type) ? type.specializes : (type.supertypes ?? []))),
    ...config.all(elementAdvice).map(({ type }) => type),
    ...config
      .all(paletteProviders)
      .flatMap(({ entries }) => (Array.isArray(entries) ? entries : []))
      .flatMap((entry) => entry?.element ?? []),
  ];
}

/** The extensions, not yet loaded, whose element types are built on by those that are in force. */
export function prerequisitesOf(config: Configuration): LazyExtension[] {
  if (unloadedExtensions(config).length === 0) return [];
  const named = elementTypesNamedIn(config).map((type) => ({ kind: 'element', type }) as const);
  return extensionsClaiming(config, named);
}
