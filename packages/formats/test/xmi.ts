import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Editor, readDocument, writeDocument, type ReadOptions } from '@armature/core';
import type { ElementRecord } from '@armature/model';
import { shapes } from '@armature/shapes';
import { uml } from '@armature/uml';
import { elementsWithin, metaclassOf, valuesOf } from '@armature/uml/model';
import { formats } from '../src';

export const SHARED = fileURLToPath(new URL('../../../../shared/', import.meta.url));
const MANIFEST = join(SHARED, 'corpus/manifest.json');

export const HAS_CORPUS = existsSync(MANIFEST);
export const CORPUS_FILES: { file: string }[] = HAS_CORPUS
  ? JSON.parse(readFileSync(MANIFEST, 'utf8'))
  : [];
export const CORPUS_MODELS = CORPUS_FILES.filter(
  ({ file }) => file.startsWith('xmi/') && !file.endsWith('.notation'),
);

const measurer = { width: (text: string, { size }: { size: number }) => (text.length * size) / 2 };

/** Opens a file in a new editor, by the same door as the app and the command line. */
export async function openModel(
  data: string | Uint8Array,
  { name = 'model.uml', ...options }: ReadOptions & { name?: string } = {},
) {
  const editor = new Editor({ extensions: [shapes, uml, formats], measurer });
  editor.open(await readDocument(editor.domain.config, { name, data }, { measurer, ...options }));
  const model = editor.domain.store;
  const own = [...elementsWithin(model)];
  const byId = (id: string) =>
    model.records().find(({ imported }) => imported?.id === id) as ElementRecord;
  return {
    editor,
    model,
    own,
    warnings: editor.warnings,
    elements: own.map((one) => ({ type: metaclassOf(one)?.name, name: one.name })),
    /** By its id in the file. */
    byId,
    /** A property's values, with an element's name or id in place of the element. */
    values: (id: string, property: string) =>
      valuesOf(model, byId(id), property).map((one) =>
        typeof one === 'object' ? (one.name ?? one.imported?.id) : one,
      ),
    async write(format: string) {
      const warnings: string[] = [];
      const text = String(
        await writeDocument(editor, format, undefined, (one) => warnings.push(one)),
      );
      return { text, warnings };
    },
  };
}

/** With `data`, that is opened as if it lay in the file's place. */
export function openFromCorpus(file: string, data?: string, options: ReadOptions = {}) {
  const name = join(SHARED, 'corpus', file);
  const findFile = async (path: string) => {
    const sibling = join(dirname(name), path);
    return existsSync(sibling) ? readFileSync(sibling) : undefined;
  };
  return openModel(data ?? readFileSync(name), { name, findFile, ...options });
}
