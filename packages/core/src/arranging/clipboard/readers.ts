import type { Size } from '@armature/geometry';
import {
  DRAWING_LIMITS,
  FORMAT_NAME,
  InputError,
  checkLimit,
  messageOf,
  orderBetween,
  parseUnverified,
  randomId,
  verifyRecords,
  type DocumentRecord,
  type NodeRecord,
} from '@armature/model';
import type { EditDomain } from '../../editor/domain';
import { readData } from '../../editor/format-reading';
import { asideReaders, formatReaders } from '../../editor/formats';
import type { Configuration } from '../../extension/configuration';
import { Facet } from '../../extension/facet';
import { loadExtensionsFor } from '../../extension/lazy';
import { admitted } from '../../extension/versions';
import { Cancelled } from '../../timing/long-work';
import { FRAGMENT_ROOT, type Fragment } from '../fragment';
import { safeUrl } from '../links';
import { fragmentOfDocument } from './fragment-text';

/** What was on the clipboard, as shapes. */
export interface Pasted {
  readonly fragment: Fragment;
  /** Whether its coordinates are those of originals, beside which it should land. */
  readonly hasOriginals?: boolean;
  /** The type of diagram that it was read as, if no other can hold it. */
  readonly onlyOn?: string | undefined;
  /** Whatever was skipped, repaired or approximated in reading it. */
  readonly warnings?: readonly string[];
}

export interface PasteReader {
  readonly id: string;
  /** Nothing if the text is of another kind. Throws if it is of this kind, but damaged. */
  read(text: string, domain: EditDomain): Promise<Pasted | undefined> | Pasted | undefined;
}

/** Asked in turn what to make of pasted text. A format that can be opened needs none of its own. */
export const pasteReaders = new Facet<PasteReader>('paste readers');

const OWN_HEADER = /^\s*\{\s*"format"\s*:\s*"armature"/;
/** How draw.io puts copied shapes on the clipboard. */
const ESCAPED_XML = /^\s*%3Cmx(?:GraphModel|file)/i;
/** In diagram units. Longer lines of pasted text wrap. */
const WIDEST_TEXT = 480;

function loneNode(fields: Pick<NodeRecord, 'type'> & Partial<NodeRecord>): NodeRecord {
  const place = { parent: FRAGMENT_ROOT, order: orderBetween(), x: 0, y: 0 };
  return { id: randomId(), kind: 'node', ...place, ...fields };
}

/** An image shape. `url` is a `data:` URL. */
export function pictureFragment(url: string, size: Size): Fragment {
  const id = randomId();
  return {
    views: [loneNode({ type: 'image', asset: id, ...size })],
    resources: [{ id, kind: 'asset', type: 'image', order: orderBetween(), url }],
  };
}

function textShape(label: string, { notation }: EditDomain, more: Partial<NodeRecord>): Pasted {
  const node = loneNode({ type: 'text', label, ...more });
  const isWide = notation.sizeOf(node).width > WIDEST_TEXT;
  const style =
    isWide || label.includes('\n') ? { ...node.style, align: 'left' as const } : node.style;
  return {
    fragment: {
      views: [{ ...node, style, width: isWide ? WIDEST_TEXT : undefined }],
      resources: [],
    },
  };
}

function otherDiagramsIn(records: readonly DocumentRecord[]): string[] {
  const count = records.filter(({ kind }) => kind === 'diagram').length;
  return count > 1 ? [`It has ${count} diagrams, and only one was pasted.`] : [];
}

async function readOwn(text: string, config: Configuration): Promise<Pasted> {
  const { records } = await admitted(config, parseUnverified(text));
  verifyRecords(records);
  const hasOriginals = records.some(({ id }) => id === FRAGMENT_ROOT);
  const warnings = hasOriginals ? [] : otherDiagramsIn(records);
  return { fragment: fragmentOfDocument(records), hasOriginals, warnings };
}

const copiedShapes: PasteReader = {
  id: 'shapes',
  read: (text, { config }) => (OWN_HEADER.test(text) ? readOwn(text, config) : undefined),
};

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw new InputError('the copied shapes are damaged, or cut short');
  }
}

const readableFormat: PasteReader = {
  id: 'format',
  async read(pasted, { config, notation, work }) {
    const text = ESCAPED_XML.test(pasted) ? unescaped(pasted) : pasted;
    const file = { name: 'clipboard', text, bytes: new TextEncoder().encode(text), others: [] };
    const reader = config.distinct(formatReaders).find((candidate) => candidate.detect(file));
    if (!reader || reader.mayBeProse?.(text)) return undefined;
    // What was copied here can be copied again, so it is never repaired.
    if (reader.id === FORMAT_NAME) return readOwn(text, config);
    const named = { name: file.name, data: text };
    const [readAside] = config.all(asideReaders);
    const aside =
      readAside && (() => work.runElsewhere('Pasting', (watch) => readAside(named, {}, watch)));
    const { measurer } = notation;
    const { data, warnings } = await readData(config, named, { aside, measurer });
    const leftOut = otherDiagramsIn(data.records);
    const fragment = fragmentOfDocument(data.records);
    const recordOf = (wanted?: string): DocumentRecord | undefined =>
      data.records.find(({ id }) => id === wanted);
    const [first] = fragment.views;
    const onlyOn = first?.derived ? recordOf(recordOf(first.id)?.parent)?.type : undefined;
    return { fragment, onlyOn, warnings: [...leftOut, ...warnings] };
  },
};

const address: PasteReader = {
  id: 'url',
  read(text, domain) {
    const label = text.trim();
    const url = /\s/.test(label) ? undefined : safeUrl(label);
    if (url === undefined) return undefined;
    const style = { fontColor: '#2563eb', underline: true };
    return textShape(label, domain, { link: { url }, style });
  },
};

const plainText: PasteReader = {
  id: 'text',
  read(text, domain) {
    if (text.length > DRAWING_LIMITS.labelLength)
      throw new InputError('the text is too long for a shape');
    const label = text.replaceAll(/\r\n?/g, '\n').replaceAll('\t', '    ');
    return textShape(label.replace(/^\s*\n/, '').trimEnd(), domain, {});
  },
};

export const stockPasteReaders = [copiedShapes, readableFormat, address, plainText];

/** Makes shapes of the clipboard's text. Nothing if it is blank. Any failure is an `InputError`. */
export async function readPasted(domain: EditDomain, text: string): Promise<Pasted | undefined> {
  const content = text.replace(/^\uFEFF/, '');
  if (content.trim() === '') return undefined;
  try {
    checkLimit('fileBytes', content.length);
    for (const reader of domain.config.distinct(pasteReaders)) {
      const pasted = await reader.read(content, domain);
      if (!pasted) continue;
      const { views, resources } = pasted.fragment;
      await loadExtensionsFor(domain.config, [...views, ...resources]);
      return pasted;
    }
    return undefined;
  } catch (error) {
    if (error instanceof Cancelled) return undefined;
    const cause = messageOf(error).replace(/\.$/, '');
    throw new InputError(`Cannot paste what is on the clipboard: ${cause}.`, { cause: error });
  }
}
