import { readFile, readdir, stat } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { Configuration, formatReaders } from '@armature/core';
import { decodeText } from '@armature/model';
import { stock } from '@armature/stock';

/** Most files of these kinds are no diagrams, so only their content can tell. */
const GENERAL_KIND = /(?<!\.drawio|\.dio)\.(?:png|svg|xml)$/i;
/** Papyrus's files that are opened with the `.uml` beside them. */
const COMPANION = /\.(?:notation|di)$/i;
/** These keep a huge folder, such as a home folder, from holding up the editor. */
const MOST_FOLDERS = 5000;
const MOST_BYTES_EXAMINED = 32 * 1024 * 1024;

const readers = new Configuration(stock).distinct(formatReaders);

/** Whether a path, with `/`, has a diagram's extension and lies in no hidden folder. */
export function mayBeDiagram(path: string): boolean {
  const extension = extname(path).slice(1).toLowerCase();
  const isHidden = path.split('/').some((name) => name.startsWith('.'));
  return !isHidden && readers.some((reader) => reader.extensions.includes(extension));
}

/** Shallowest first. Links are not followed. */
export async function candidatesIn(root: string): Promise<string[]> {
  const files: string[] = [];
  const folders = [''];
  for (const folder of folders) {
    const entries = await readdir(join(root, folder), { withFileTypes: true }).catch(() => []);
    for (const entry of entries) {
      const path = folder + entry.name;
      if (entry.isFile() && mayBeDiagram(path) && !COMPANION.test(path)) files.push(path);
      const isSkipped = entry.name.startsWith('.') || entry.name === 'node_modules';
      if (entry.isDirectory() && !isSkipped && folders.length < MOST_FOLDERS)
        folders.push(`${path}/`);
    }
  }
  return files;
}

export async function diagramFilesIn(root: string): Promise<string[]> {
  let bytesLeft = MOST_BYTES_EXAMINED;

  async function holdsDiagram(name: string): Promise<boolean> {
    const { size } = await stat(join(root, name));
    if (size > bytesLeft) return false;
    bytesLeft -= size;
    const bytes = await readFile(join(root, name));
    const file = { name, bytes, text: decodeText(bytes).text, others: [] };
    return readers.some((reader) => reader.detect(file));
  }

  const found: string[] = [];
  for (const path of await candidatesIn(root)) {
    if (!GENERAL_KIND.test(path) || (await holdsDiagram(path).catch(() => false))) found.push(path);
  }
  return found.sort(new Intl.Collator('en', { numeric: true }).compare);
}
