import type { NamedData } from '@armature/core';
import { LIMITS, LimitError, excessOver } from '@armature/model';

/** The browser needs the address until the download has begun. */
const DOWNLOAD_GRACE = 60_000;

export function download(fileName: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_GRACE);
}

/** None if the user cancels. */
export function pickFiles(
  options: Partial<Pick<HTMLInputElement, 'accept' | 'multiple' | 'webkitdirectory'>>,
): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', ...options });
  return new Promise((resolve) => {
    input.addEventListener('change', () => resolve([...(input.files ?? [])]));
    input.addEventListener('cancel', () => resolve([]));
    input.click();
  });
}

export async function contentOf(
  file: File,
): Promise<NamedData & { data: Uint8Array<ArrayBuffer> }> {
  if (file.size > LIMITS.fileBytes) {
    throw new LimitError(`Cannot open ${file.name}: ${excessOver('fileBytes')}.`);
  }
  try {
    return { name: file.name, data: new Uint8Array(await file.arrayBuffer()) };
  } catch (error) {
    throw new Error(`Cannot open ${file.name}: it is a folder, or could not be read.`, {
      cause: error,
    });
  }
}
