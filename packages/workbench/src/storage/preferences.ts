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

/** What the user has chosen in an editor, such as its theme. */
export interface Preferences {
  recall(key: string): string | undefined;
  remember(key: string, value: string): void;
}

/** Kept from one visit to the next, and shared by the editors that give the same name. */
export function storedPreferences(name?: string): Preferences {
  const prefix = name === undefined ? '' : `editors.${name}.`;
  return {
    recall: (key) => recall('localStorage', prefix + key),
    remember: (key, value) => remember('localStorage', prefix + key, value),
  };
}

/** Forgotten along with the editor. */
export function passingPreferences(): Preferences {
  const values = new Map<string, string>();
  return {
    recall: (key) => values.get(key),
    remember: (key, value) => void values.set(key, value),
  };
}
