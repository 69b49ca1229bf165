/** New values for some keys of a style. `undefined` takes a key out. */
export type StyleEntries = Readonly<Record<string, string | number | undefined>>;

function keyOf(entry: string): string | undefined {
  const equals = entry.indexOf('=');
  return equals < 0 ? undefined : entry.slice(0, equals).trim();
}

/** The semicolon of a data URL does not end its entry. */
function split(style: string): string[] {
  return style.split(/;(?!base64,)/);
}

export function entriesIn(style: string): StyleEntries {
  return Object.fromEntries(
    split(style).flatMap((entry) => {
      const key = keyOf(entry);
      return key === undefined ? [] : [[key, entry.slice(entry.indexOf('=') + 1)]];
    }),
  );
}

/** Every other entry stays as it is written, and where it is. */
export function withEntries(style: string, changes: StyleEntries): string {
  let entries = split(style);
  for (const [key, value] of Object.entries(changes)) {
    if (value === undefined) {
      entries = entries.filter((entry) => keyOf(entry) !== key);
      continue;
    }
    // A style has no way to escape a semicolon. Only addresses can have one, and they have a way.
    const entry = `${key}=${String(value).replaceAll(';', '%3B')}`;
    const at = entries.findLastIndex((one) => keyOf(one) === key);
    // A name that comes later may stand for a value of the same key, which would win.
    const isFinal = at >= 0 && entries.slice(at).every((one) => one === '' || one.includes('='));
    if (isFinal) entries[at] = entry;
    else {
      entries = entries.filter((one) => keyOf(one) !== key);
      if (entries.at(-1) === '') entries.pop();
      entries.push(entry, '');
    }
  }
  return entries.join(';');
}

/** Puts the names of `other` first, in place of those that are dropped, and sets its keys. */
export function withStyle(
  style: string,
  other: string,
  isDropped: (name: string) => boolean,
): string {
  const names = split(other).filter((entry) => entry !== '' && keyOf(entry) === undefined);
  const rest = split(style).filter((entry) => entry !== '' && !isDropped(keyOf(entry) ?? entry));
  return withEntries([...names, ...rest, ''].join(';'), entriesIn(other));
}
