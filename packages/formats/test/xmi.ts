import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Editor, describe, readDocument, writeDocument, type ReadOptions } from '@armature/core';
import {
  ancestorsOf,
  find,
  resourceOf,
  type ElementRecord,
  type ModelReader,
} from '@armature/model';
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
import { printedFile } from '../src/xml-habits';
import { parseXml, type XmlElement } from '../src/xml';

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

/** With its diagrams as they are described, less the views that are hidden. */
export async function openDrawn(...args: Parameters<typeof openModel>) {
  const opened = await openModel(...args);
  const { model } = opened;
  const isShown = ({ id }: { id: string }) =>
    [id, ...ancestorsOf(model, id)].every((one) => !find(model, 'node', one)?.hidden);
  const { diagrams } = await describe(opened.editor);
  return {
    ...opened,
    diagrams: diagrams.map((one) => ({ ...one, nodes: one.nodes.filter(isShown) })),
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

export const NAMESPACES = {
  eclipse:
    'xmlns:xmi="http://www.omg.org/spec/XMI/20131001" xmlns:uml="http://www.eclipse.org/uml2/5.0.0/UML"',
  omg: 'xmlns:xmi="http://schema.omg.org/spec/XMI/2.1" xmlns:uml="http://schema.omg.org/spec/UML/2.1"',
};

/** A file with one model, whose id is `m`. */
export function modelFile(
  inside: string,
  {
    beside = '',
    declarations = '',
    root = 'Model',
    id = 'm',
    name = 'M',
    namespaces = NAMESPACES.eclipse,
  } = {},
) {
  return `<?xml version="1.0" encoding="UTF-8"?>
<xmi:XMI ${namespaces} ${declarations}>
<uml:${root} xmi:id="${id}" name="${name}">${inside}</uml:${root}>${beside}
</xmi:XMI>`;
}

/** A packaged element whose name is its id. */
export function packaged(metaclass: string, id: string, inside = '', attributes = '') {
  return `<packagedElement xmi:type="uml:${metaclass}" xmi:id="${id}" name="${id}" ${attributes}>${inside}</packagedElement>`;
}

/** An attribute whose name is its id. */
export function attribute(id: string, inside = '', attributes = '') {
  return `<ownedAttribute xmi:id="${id}" name="${id}" ${attributes}>${inside}</ownedAttribute>`;
}

const CHECKER = join(SHARED, 'xmi-check/check');
const hasEmf = () => spawnSync('dpkg', ['-s', 'libeclipse-emf-ecore-xmi-java']).status === 0;

/** In CI a missing EMF is a failure, since the run installs it. */
export const HAS_CHECKER = existsSync(CHECKER) && (process.env['CI'] === 'true' || hasEmf());

/** What Eclipse EMF says of each file that it cannot load. */
export function emfFailures(files: Record<string, string>): string[] {
  const folder = mkdtempSync(join(tmpdir(), 'armature-emf-'));
  try {
    const paths = Object.entries(files).map(([name, text]) => {
      const path = join(folder, `${name.replaceAll('/', '-')}.uml`);
      writeFileSync(path, text);
      return path;
    });
    const { stdout, stderr } = spawnSync(CHECKER, paths, { encoding: 'utf8' });
    const verdicts = stdout.split('\n').filter((line) => /^(?:ok|FAIL) /.test(line));
    if (verdicts.length !== paths.length) throw new Error(`The checker did not run: ${stderr}`);
    return verdicts.filter((line) => line.startsWith('FAIL'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The checker can load neither annotations nor stereotype applications. */
export function withoutProfileData(text: string): string {
  const stripped = (element: XmlElement): XmlElement => ({
    ...element,
    children: element.children
      .filter(
        ({ name }) =>
          name !== 'eAnnotations' && (element.name !== 'xmi:XMI' || name.startsWith('uml:')),
      )
      .map(stripped),
  });
  return printedFile(stripped(parseXml(text)));
}
