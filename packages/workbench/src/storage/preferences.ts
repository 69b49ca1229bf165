type Area = 'localStorage' | 'sessionStorage';

// A browser may deny storage altogether, as some do in an iframe. The editor then just forgets.

export function recall(area: Area, key: string): string | undefined {
  try {
    return window[area].getItem(`armature.${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(area: Area, key: string, value: string): void {
  try {
    window[area].setItem(`armature.${key}`, value);
  } catch {
    // See above.
  }
}
