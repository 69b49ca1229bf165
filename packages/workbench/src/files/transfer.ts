import type { NamedData } from '@armature/core';

/** The browser needs the address until the download has begun. */
const DOWNLOAD_GRACE = 60_000;

export function download(fileName: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_GRACE);
}

/** Nothing if the user cancels. */
export function pickFile(accept = ''): Promise<File | undefined> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept });
  return new Promise((resolve) => {
    input.addEventListener('change', () => resolve(input.files?.[0]));
    input.addEventListener('cancel', () => resolve(undefined));
    input.click();
  });
}

export async function contentOf(file: File): Promise<NamedData> {
  try {
    return { name: file.name, data: new Uint8Array(await file.arrayBuffer()) };
  } catch (error) {
    throw new Error(`Cannot open ${file.name}: it is a folder, or could not be read.`, {
      cause: error,
    });
  }
}
