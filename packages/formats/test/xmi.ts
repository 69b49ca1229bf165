import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Editor, readDocument, writeDocument, type ReadOptions } from '@armature/core';
import { resourceOf, type ElementRecord, type ModelReader } from '@armature/model';
import { shapes } from '@armature/shapes';
import { uml } from '@armature/uml';
import {
  APPLICATION,
  applicationsOn,
  containmentOf,
  elementsWithin,
  metaclassOf,
  ownedElementsOf,
  valuesOf,
} from '@armature/uml/model';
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

/** Every stored property of every element that a document defines, by the element's place in it. */
export function factsOf(model: ModelReader) {
  const places = new Map<string, string>();
  const elements: ElementRecord[] = [];
  const walk = (owner: ElementRecord | undefined, path: string) => {
    const counts = new Map<string, number>();
    for (const child of [
      ...ownedElementsOf(model, owner),
      ...(owner ? applicationsOn(model, owner) : []),
    ]) {
      const role = `${(owner && containmentOf(owner, child)?.name) ?? child.type}`;
      counts.set(role, (counts.get(role) ?? 0) + 1);
      places.set(child.id, `${path}/${role}.${counts.get(role)}`);
      elements.push(child);
      walk(child, places.get(child.id) ?? '');
    }
  };
  walk(undefined, '');
  const placeOf = (id: string) => {
    const { type, name, imported } = model.get(id) as ElementRecord;
    const uri = resourceOf(model, id)?.attributes?.['uri'];
    return places.get(id) ?? `${type} ${name} ${String(uri)}#${imported?.id}`;
  };
  const facts = elements.map((element) => {
    const stored = [...(metaclassOf(element)?.properties.values() ?? [])]
      .filter(({ storage }) => ['name', 'attribute', 'reference'].includes(storage))
      .map(
        ({ name }) =>
          [
            name,
            valuesOf(model, element, name).map((one) =>
              typeof one === 'object' ? placeOf(one.id) : one,
            ),
          ] as const,
      );
    const references = Object.entries(element.references ?? {}).map(
      ([name, ids]) => [name, ids?.map(placeOf)] as const,
    );
    const values =
      element.type === APPLICATION
        ? [...Object.entries(element.attributes ?? {}), ...references]
        : stored.filter(([, all]) => all.length > 0);
    const ends = [element.source, element.target].map((id) => id && placeOf(id));
    return [
      places.get(element.id),
      { ...Object.fromEntries(values), $type: element.type, $ends: ends },
    ];
  });
  return Object.fromEntries(facts);
}
