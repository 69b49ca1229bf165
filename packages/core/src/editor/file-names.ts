// What follows from a file's name: its document's name, and where and how its edits are saved.

import { decodeText } from '@armature/model';

/** The root's tag is sought only this far. */
const HEAD_BYTES = 64 * 1024;

/** `plans/shop.drawio.png` gives `shop`. */
export function documentNameOf(fileName: string): string {
  const base = fileName.split(/[\\/]/).at(-1) ?? '';
  return (
    base.replace(/(?:\.drawio|\.dio|\.armature(?=\.(?:svg|png)$))?\.[a-z0-9]+$/i, '') || 'Untitled'
  );
}

/** `svg` or `png`, for the format of a file that was read from an editable picture. */
export function carrierOf(format: string | undefined): string | undefined {
  return format?.split('armature.')[1];
}

/** A picture with such a name carries its document. */
export function isNamedEditable(path: string): boolean {
  return /\.armature\.(?:svg|png)$/i.test(path);
}

/**
 * Whether a file is plain draw.io XML under a name for that, and so is saved in its own format.
 * The page and the local server must agree on this.
 */
export function isSavedAsDrawio(path: string, bytes: Uint8Array): boolean {
  if (!/\.(?:drawio|dio|xml)$/i.test(path)) return false;
  const root = /<\w+/.exec(decodeText(bytes.subarray(0, HEAD_BYTES)).text)?.[0];
  return root === '<mxfile' || root === '<mxGraphModel';
}

/**
 * Where the edits to a file are saved as an `.armature` file: for an imported one, beside it.
 * The page and the local server must agree on this too.
 */
export function savePathOf(path: string): string {
  if (path.toLowerCase().endsWith('.armature')) return path;
  return `${path.slice(0, path.lastIndexOf('/') + 1)}${documentNameOf(path)}.armature`;
}
