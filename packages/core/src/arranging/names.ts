/** Such as `Layer 3`: the stem and the first number, from `first` on, that is not yet taken. */
export function unusedName(
  stem: string,
  taken: readonly { readonly name: string }[],
  first: number,
): string {
  const names = new Set(taken.map(({ name }) => name));
  let number = first;
  while (names.has(`${stem} ${number}`)) number++;
  return `${stem} ${number}`;
}

/** A name as it is written within a sentence: `class diagram`, but `UML model`. */
export function inSentence(name: string): string {
  return name.replace(/^\p{Lu}(?=\p{Ll})/u, (initial) => initial.toLowerCase());
}
