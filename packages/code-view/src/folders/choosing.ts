import { pickFiles } from '@armature/workbench';
import type { Offer } from './origin';

/** Nothing if the user cancels. A browser with no folder picker can only give a copy. */
export async function chooseFolder(): Promise<Offer | undefined> {
  if (!window.showDirectoryPicker) {
    const files = await pickFiles({ webkitdirectory: true });
    return files.length > 0 ? { kind: 'chosen', files } : undefined;
  }
  try {
    const handle = await window.showDirectoryPicker({ mode: 'readwrite' });
    return { kind: 'picked', name: handle.name, handle };
  } catch (error) {
    if (error instanceof DOMException && error.name === 'AbortError') return undefined;
    throw error;
  }
}
