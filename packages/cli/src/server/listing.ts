import { createReadStream } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { Configuration, carrierOf, formatReaders } from '@armature/core';
import { decodeText } from '@armature/model';
import { stock } from '@armature/stock';

/** Most files of these kinds are no diagrams, so only their content can tell. */
const GENERAL_KIND = /(?<!\.drawio|\.dio)\.(?:png|svg|xml)$/i;
/** What editors, mail programs and backups make of a diagram's extension. */
const WRONG_KIND = /\.(?:json|txt|bak)$|(?:^|\/)[^./]+$/i;
/** Any picture passes for draw.io's with its reader, which can then say that it holds no diagram. */
const PICTURE = /^.PNG|<svg\b/s;
const PACKED_DIAGRAM = /mxfile|mxGraphModel|<svg[^<>]*\scontent\s*=/;
/** Papyrus's files that are opened with the `.uml` beside them. */
const COMPANION = /\.(?:notation|di)$/i;
/** These keep a huge folder, such as a home folder, from holding up the editor. */
const MOST_FOLDERS = 5000;
const MOST_BYTES_EXAMINED = 32 * 1024 * 1024;
/** Of a file with a wrong extension, only the start is looked at. */
const HEAD_BYTES = 16 * 1024;

const readers = new Configuration(stock).distinct(formatReaders);

/** Whether a path, with `/`, has a diagram's extension and lies in no hidden folder. */
export function mayBeDiagram(path: string): boolean {
  const extension = extname(path).slice(1).toLowerCase();
  const isHidden = path.split('/').some((name) => name.startsWith('.'));
  return !isHidden && readers.some((reader) => reader.extensions.includes(extension));
}

/** Shallowest first. Links are not followed. */
export async function candidatesIn(root: string, isWanted = mayBeDiagram): Promise<string[]> {
  const files: string[] = [];
  const folders = [''];
  for (const folder of folders) {
    const entries = await readdir(join(root, folder), { withFileTypes: true }).catch(() => []);
    for (const entry of entries) {
      const path = folder + entry.name;
      const isSkipped = entry.name.startsWith('.') || entry.name === 'node_modules';
      if (entry.isFile() && !isSkipped && isWanted(path) && !COMPANION.test(path)) files.push(path);
      if (entry.isDirectory() && !isSkipped && folders.length < MOST_FOLDERS)
        folders.push(`${path}/`);
    }
  }
  return files;
}

function holdsDiagram(name: string, bytes: Uint8Array): boolean {
  const { text } = decodeText(bytes);
  if (PICTURE.test(text.slice(0, HEAD_BYTES))) return PACKED_DIAGRAM.test(text);
  return readers.some((reader) => reader.detect({ name, bytes, text, others: [] }));
}

/** Whether it is a picture that carries an Armature document. */
export async function isEditablePicture(name: string, bytes: Uint8Array): Promise<boolean> {
  if (!/\.(?:png|svg)$/i.test(name)) return false;
  const file = { name, bytes, text: decodeText(bytes).text, others: [] };
  const reader = readers.find((one) => one.detect(file));
  const read = await reader?.read(file).catch(() => undefined);
  return carrierOf(read?.format) !== undefined;
}

export async function diagramFilesIn(root: string): Promise<string[]> {
  let bytesLeft = MOST_BYTES_EXAMINED;

  async function isDiagram(path: string): Promise<boolean> {
    const isMisnamed = !mayBeDiagram(path);
    if (!isMisnamed && !GENERAL_KIND.test(path)) return true;
    const size = isMisnamed ? HEAD_BYTES : (await stat(join(root, path))).size;
    if (size > bytesLeft) return false;
    bytesLeft -= size;
    return holdsDiagram(path, await buffer(createReadStream(join(root, path), { end: size })));
  }

  const candidates = await candidatesIn(
    root,
    (path) => mayBeDiagram(path) || WRONG_KIND.test(path),
  );
  const likeliestFirst = candidates.toSorted(
    (a, b) => Number(mayBeDiagram(b)) - Number(mayBeDiagram(a)),
  );
  const found: string[] = [];
  for (const path of likeliestFirst) if (await isDiagram(path).catch(() => false)) found.push(path);
  return found.sort(new Intl.Collator('en', { numeric: true }).compare);
}
