// A draw.io file as plain XML, so that a test can see what our reader cannot.

import { decodeText } from '@armature/model';
import { pagesOf } from '../src/drawio/file/pages';
import { childNamed, type XmlElement } from '../src/xml';

export interface Tag {
  readonly name: string;
  readonly attributes: Record<string, string>;
  readonly children: Tag[];
}

function tagOf({ name, attributes, children }: XmlElement): Tag {
  return { name, attributes: { ...attributes }, children: children.map(tagOf) };
}

export function pagesIn(data: string | Uint8Array) {
  const bytes = typeof data === 'string' ? new TextEncoder().encode(data) : data;
  const file = { name: '', bytes, text: decodeText(data).text, others: [] };
  return pagesOf(file).map(({ id, name, model, attributes }) => ({
    id,
    name,
    file: { ...attributes.file },
    settings: { ...model?.attributes },
    cells: (childNamed(model, 'root')?.children ?? []).map(tagOf),
  }));
}

/** A cell with its wrapper's attributes, its own and its geometry side by side. */
export function flattened(tag: Tag) {
  const inner = tag.name === 'mxCell' ? tag : (tag.children[0] ?? tag);
  const geometry = inner.children.find(({ name }) => name === 'mxGeometry');
  const part = (role: string) =>
    geometry?.children.find(({ attributes }) => attributes.as === role);
  const attributes: Record<string, string | undefined> = { ...inner.attributes, ...tag.attributes };
  return Object.assign(attributes, {
    tag,
    geometry: geometry?.attributes,
    part: (role: string) => part(role)?.attributes,
    waypoints: part('points')?.children.map(({ attributes: { x, y } }) => [Number(x), Number(y)]),
  });
}

/** Those of the first page, by id. */
export function cellsIn(data: string) {
  const cells = pagesIn(data)[0]?.cells.map(flattened) ?? [];
  return Object.fromEntries(cells.map((cell) => [cell.id, cell]));
}
