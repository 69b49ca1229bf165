// Files that the user has picked, through the File System Access API.

import { messageOf } from '@armature/model';
import { ChangedOnDisk, type DiskFile, type FileState } from './disk-file';
import { contentOf } from './transfer';

const WRITING = { mode: 'readwrite' } as const;

function isNamed(error: unknown, name: string): boolean {
  return error instanceof DOMException && error.name === name;
}

/** For `catch`: gives nothing in the place of one kind of failure. */
function unless(name: string): (error: unknown) => undefined {
  return (error) => {
    if (!isNamed(error, name)) throw error;
  };
}

async function fingerprintOf(content: Blob): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', await content.arrayBuffer());
  return btoa(String.fromCharCode(...new Uint8Array(digest)));
}

async function stateOf(file: File): Promise<FileState> {
  const { data: bytes } = await contentOf(file);
  return { bytes, fingerprint: await fingerprintOf(new Blob([bytes])) };
}

/** The browser writes to a file of its own, and puts that in this one's place on closing. */
async function replace(
  handle: FileSystemFileHandle,
  content: Blob,
  expected: string | undefined,
): Promise<void> {
  const stream = await handle.createWritable();
  try {
    await stream.write(content);
    const current = await handle.getFile().catch(unless('NotFoundError'));
    // Choosing a new file's name makes an empty one.
    if (current?.size && (await fingerprintOf(current)) !== expected) throw new ChangedOnDisk();
  } catch (error) {
    await stream.abort();
    throw error;
  }
  await stream.close();
}

export function pickedFile(handle: FileSystemFileHandle): DiskFile {
  const { name } = handle;
  return {
    place: { path: name, handle },
    async unlock() {
      // Not every browser that has handles has permissions for them.
      if (!('requestPermission' in FileSystemHandle.prototype)) return;
      if ((await handle.requestPermission(WRITING)) === 'granted') return;
      throw new Error(`The browser was not allowed to change ${name}, so that was not saved.`);
    },
    async stamp() {
      const file = await handle.getFile().catch(unless('NotFoundError'));
      return file && `${file.lastModified} ${file.size}`;
    },
    read: async () => stateOf(await handle.getFile()),
    async write(text, expected) {
      const content = new Blob([text]);
      await replace(handle, content, expected).catch((cause: unknown) => {
        if (cause instanceof ChangedOnDisk) throw cause;
        throw new Error(`Cannot write ${name}: ${messageOf(cause)}`, { cause });
      });
      return fingerprintOf(content);
    },
  };
}

/**
 * The browser's own pickers are barred in another site's frame. Nor can a script that drives the
 * browser answer them, unless it has put its own in their place: it gets the file input and the
 * download, which it can.
 */
export function hasFilePickers(): boolean {
  if (!('showSaveFilePicker' in globalThis) || window.top !== window) return false;
  return !navigator.webdriver || !String(window.showSaveFilePicker).includes('[native code]');
}

/** None if the user cancels. */
export async function pickToOpen(): Promise<FileSystemFileHandle[]> {
  return (await window.showOpenFilePicker?.({ multiple: true }).catch(unless('AbortError'))) ?? [];
}

/** Nothing if the user cancels. */
export async function pickToSave(name: string): Promise<FileSystemFileHandle | undefined> {
  const types = [{ description: 'Armature', accept: { 'application/x-armature': ['.armature'] } }];
  const options = { suggestedName: `${name}.armature`, types };
  return window.showSaveFilePicker?.(options).catch(unless('AbortError'));
}

/** Call this during the drop's own event. Nothing unless just one file is dropped. */
export async function handleOf({ items }: DataTransfer): Promise<FileSystemFileHandle | undefined> {
  if (items.length !== 1 || !hasFilePickers()) return undefined;
  const handle = await items[0]?.getAsFileSystemHandle?.().catch(() => null);
  return handle?.kind === 'file' ? handle : undefined;
}
