import type { Feature } from './feature';

/** A feature and its properties, one to a line, for debugging. No managed one is parsed for it. */
export function describeFeature(feature: Feature): string {
  const { mirror } = feature;
  mirror.refresh();
  const lines = mirror.names.map((property) => {
    const value = mirror.has(property) ? printed(mirror.get(property)) : '(not parsed)';
    return `  ${property}: ${value}`;
  });
  return [String(feature), ...lines].join('\n');
}

function printed(value: unknown): string {
  try {
    return JSON.stringify(value) ?? String(value);
  } catch {
    // It refers to itself, as another feature does.
    return String(value);
  }
}
