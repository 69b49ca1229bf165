/** `InterfaceRealization` gives `Interface Realization`. */
export function titleOf(metaclass: string): string {
  return metaclass.replaceAll(/(?<=[a-z])(?=[A-Z])/g, ' ');
}

/** `InterfaceRealization` gives `an interface realization`. */
export function withArticle(metaclass: string, article: 'a' | 'A' = 'a'): string {
  const words = titleOf(metaclass).toLowerCase();
  return `${article}${/^([aeio]|un)/.test(words) ? 'n' : ''} ${words}`;
}
