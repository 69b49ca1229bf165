import { memoryOrigin, type MemoryOrigin } from '../folders/origin';

const TEXTS = import.meta.glob<string>('./shop/**/*.java', {
  query: '?raw',
  import: 'default',
  eager: true,
});

export function sampleProject(): MemoryOrigin {
  const files = Object.entries(TEXTS).map(
    ([path, text]) => [path.slice('./'.length), new TextEncoder().encode(text)] as const,
  );
  return memoryOrigin('Sample shop', new Map(files));
}
