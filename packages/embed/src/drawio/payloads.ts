// The forms in which a host hands over a document.

import { readLong, untitledDocument, type Editor, type OpenedDocument } from '@armature/core';
import { Unpacker, bytesOf } from '@armature/formats/encodings';
import { InputError, messageOf } from '@armature/model';
import type { HostRequest } from './requests';

const NAME = 'the diagram';
const DATA_URI = /^data:[^,]{0,200},/;
const PNG_IN_BASE64 = 'iVBORw0KGgo';
const BASE64 = /^[\w+/=\r\n]+$/;

function unwrapped(text: string): string | Uint8Array {
  const [head] = DATA_URI.exec(text) ?? [];
  const body = text.slice(head?.length);
  if (head?.endsWith(';base64,') || text.startsWith(PNG_IN_BASE64)) return bytesOf(atob(body));
  if (/^%[\da-f]{2}/i.test(body)) return decodeURIComponent(body);
  return BASE64.test(body) ? new Unpacker().xmlIn(body) : body;
}

/** Nothing for a new document. */
function payloadOf(request: HostRequest): string | undefined {
  const descriptor = request.part('descriptor');
  const described = descriptor.text('data');
  if (described !== undefined) {
    const isBareTable = descriptor.text('format') === 'csv' && !/^\s*#/.test(described);
    // The reader knows a table by its settings.
    return isBareTable ? `# layout: auto\n${described}` : described;
  }
  for (const name of ['xmlpng', 'xml']) {
    const given = request.fields[name] ?? '';
    if (typeof given !== 'string') throw new InputError(`"${name}" is no text`);
    if (given.trim() !== '') return given.trim();
  }
  return undefined;
}

export async function documentIn(request: HostRequest, editor: Editor): Promise<OpenedDocument> {
  let data: string | Uint8Array;
  try {
    const payload = payloadOf(request);
    if (payload === undefined) return untitledDocument();
    data = unwrapped(payload);
  } catch (cause) {
    const reason = cause instanceof InputError ? messageOf(cause) : 'its encoding is damaged';
    throw new InputError(`Cannot open ${NAME}: ${reason}.`, { cause });
  }
  return { ...(await readLong(editor, { name: NAME, data })), name: 'Untitled' };
}
