// The answers to the action `export`.

import type { ArmatureApi, Editor } from '@armature/core';
import { dataUrlOf } from '@armature/formats/encodings';
import { InputError, diagramsOf, type DocumentRecord } from '@armature/model';
import type { HostRequest, Reply } from './requests';

type Options = Parameters<ArmatureApi['export']>[0];

const PICTURES = new Map([
  ['svg', { format: 'svg', mediaType: 'image/svg+xml', editable: false }],
  ['xmlsvg', { format: 'svg', mediaType: 'image/svg+xml', editable: true }],
  ['png', { format: 'png', mediaType: 'image/png', editable: false }],
  ['xmlpng', { format: 'png', mediaType: 'image/png', editable: true }],
  ['pdf', { format: 'pdf', mediaType: 'application/pdf', editable: false }],
]);
const PAGES = ['html', 'html2'];

/** A host knows what it has stored in draw.io's format by draw.io's ids. */
function isKnownAs(record: DocumentRecord, id: unknown): boolean {
  return record.id === id || record.imported?.id === id;
}

/** By default, as in draw.io, a PNG shows the first page and an SVG the open one. */
function diagramFor(request: HostRequest, format: string, editor: Editor): string | undefined {
  const diagrams = diagramsOf(editor.model);
  const wanted = request.text('pageId');
  if (wanted !== undefined) return diagrams.find((one) => isKnownAs(one, wanted))?.id ?? wanted;
  return format === 'png' && !request.flag('currentPage') ? diagrams[0]?.id : editor.diagramId;
}

function optionsFor(request: HostRequest, format: string, editor: Editor): Options {
  const diagram = diagramFor(request, format, editor);
  const layerIds = request.list('layerIds');
  const layers = editor.domain.store
    .records()
    .filter(({ kind, parent }) => kind === 'layer' && parent === diagram);
  // A page with just one layer has no record of it.
  const chosen =
    layerIds && layers.length > 0
      ? layers.filter((layer) => layerIds.some((id) => isKnownAs(layer, id)))
      : undefined;
  return {
    format,
    diagram,
    scale: request.number('scale') || undefined,
    width: request.number('width') || undefined,
    border: request.number('border'),
    background: request.flag('transparent') ? 'none' : request.text('background') || undefined,
    layers: chosen?.map(({ id }) => id),
  };
}

function dataUriOf(mediaType: string, file: string | Uint8Array): string {
  return dataUrlOf(mediaType, typeof file === 'string' ? new TextEncoder().encode(file) : file);
}

function pageShowing(svg: string | Uint8Array): string {
  const picture = `<img alt="Diagram" src="${dataUriOf('image/svg+xml', svg)}">`;
  const head = '<meta charset="utf-8"><title>Diagram</title>';
  return `<!doctype html>\n<html lang="en"><head>${head}</head><body>${picture}</body></html>\n`;
}

/** The reply's `format` and `data`. */
export async function exported(
  request: HostRequest,
  editor: Editor,
  api: ArmatureApi,
): Promise<Reply> {
  const asked = request.text('format') ?? 'svg';
  if (asked === 'xml') return { format: asked };
  if (PAGES.includes(asked)) {
    const svg = await api.export(optionsFor(request, 'svg', editor));
    return { format: asked, data: pageShowing(svg) };
  }
  const picture = PICTURES.get(asked);
  if (!picture) {
    const known = ['xml', ...PICTURES.keys(), ...PAGES].join(', ');
    throw new InputError(`Cannot export as "${asked}". The formats are: ${known}.`);
  }
  const { format, mediaType, editable } = picture;
  const content = await api.export({ ...optionsFor(request, format, editor), editable });
  return { format: format === 'svg' ? format : asked, data: dataUriOf(mediaType, content) };
}
