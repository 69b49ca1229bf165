// An editable picture also says how it was made, so that saving to it draws the same view again.

import {
  ARGUMENTS,
  layersOf,
  type Editor,
  type PictureOptions,
  type WriteOptions,
} from '@armature/core';
import { decodeText, find, viewsWithin, type DiagramRecord } from '@armature/model';
import { isPng } from '../drawio/file/detect';
import { textInPng } from '../drawio/file/png';
import { Unpacker } from '../drawio/file/unpacker';
import { rootAttributesOf } from '../xml';
import { textToCarry } from './carried';
import { BASE_LAYER, selectedIds } from './sheets';

export const RECIPE_KEYWORD = 'armature';
export const RECIPE_ATTRIBUTE = 'data-armature';

type Recipe = PictureOptions & { readonly diagram?: string | undefined };

interface Order {
  readonly diagram: DiagramRecord;
  readonly options: PictureOptions;
  /** The texts that an editable picture holds. */
  readonly load?: { readonly document: string; readonly recipe?: string };
}

function recipeIn(picture: Uint8Array): Recipe {
  try {
    const json = isPng(picture)
      ? decodeURIComponent(textInPng(picture, [RECIPE_KEYWORD], new Unpacker()) ?? '')
      : (rootAttributesOf(decodeText(picture).text)[RECIPE_ATTRIBUTE] ?? '');
    return ARGUMENTS.export.parse({ ...JSON.parse(json), format: '' });
  } catch {
    // Another program has rewritten the picture. It is then drawn in the usual way.
    return {};
  }
}

/** What has since been deleted is passed over. If that is all that was chosen, everything is drawn. */
function recalled({ domain }: Editor, open: DiagramRecord, picture: Uint8Array): Order {
  const { diagram: id, selection, layers, ...look } = recipeIn(picture);
  const diagram = find(domain.store, 'diagram', id) ?? open;
  const remaining = (
    ids: Recipe['selection'],
    known: readonly { id: string }[],
  ): string[] | undefined => {
    const knownIds = new Set(known.map((record) => record.id));
    const kept = typeof ids === 'object' ? ids.filter((one) => knownIds.has(one)) : [];
    return kept.length > 0 ? kept : undefined;
  };
  const options = {
    ...look,
    selection: remaining(selection, [...viewsWithin(domain.store, diagram.id)]),
    layers: remaining(layers, [{ id: BASE_LAYER }, ...layersOf(domain.store, diagram.id)]),
  };
  return { diagram, options };
}

export interface PictureWishes extends WriteOptions {
  /** A draw.io file for the picture to hold, unless it is to be editable here. */
  readonly drawio?: string;
}

/** What an SVG or a PNG is to show and to hold. */
export async function orderOf(
  editor: Editor,
  given: DiagramRecord,
  { like, editable, drawio, ...wishes }: PictureWishes,
): Promise<Order> {
  const { diagram, options } = like
    ? recalled(editor, given, like)
    : { diagram: given, options: wishes };
  if (!editable) return { diagram, options, ...(drawio && { load: { document: drawio } }) };
  const { layers, scale, width, border, background } = options;
  const selection = selectedIds(editor, options);
  const recipe = JSON.stringify({
    diagram: diagram.id,
    selection,
    layers,
    scale,
    width,
    border,
    background,
  });
  return { diagram, options, load: { document: await textToCarry(editor), recipe } };
}
