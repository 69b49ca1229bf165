// A picture carries its document where draw.io's do, since those places outlive their hosts.

import { serializeLong, type Editor, type ReadResult, type SourceFile } from '@armature/core';
import { InputError } from '@armature/model';
import { readArmature } from '../armature';
import { wrappingOf } from '../drawio/file/detect';
import { packedIn } from '../drawio/file/pictures';
import { Unpacker } from '../drawio/file/unpacker';

/** The `.armature` text. XML cannot hold two characters that JSON can, so those are escaped. */
export async function textToCarry(editor: Editor): Promise<string> {
  const text = await serializeLong(editor);
  return text.replaceAll('\ufffe', '\\ufffe').replaceAll('\uffff', '\\uffff');
}

function decoded(packed: string): string {
  try {
    return decodeURIComponent(packed);
  } catch {
    throw new InputError('the document inside the picture is damaged');
  }
}

/** Nothing unless the file is a picture that carries an Armature document. */
export async function readCarried(file: SourceFile): Promise<ReadResult | undefined> {
  const wrapping = wrappingOf(file);
  if (wrapping !== 'png' && wrapping !== 'svg') return undefined;
  const packed = packedIn(file, new Unpacker())?.trimStart() ?? '';
  if (!/^(?:\{|%7B)/i.test(packed)) return undefined;
  const text = packed.startsWith('{') ? packed : decoded(packed);
  return { ...(await readArmature(text)), format: `armature.${wrapping}` };
}
