// What records keep of a file, so that it can be written back. Each has all of its own cell, and so
// takes that along when it is copied or merged.

import { InputError, withoutUndefined, type Imported } from '@armature/model';
import { parseXml, type Attributes, type XmlElement } from '../xml';
import { printed, xml } from '../xml-printing';
import { isNode, mxCellOf, type Cell } from './cells';
import type { Page } from './file/pages';
import { imageOf, nodeLookOf } from './look/node';

export const FORMAT = 'drawio';
/** On a kept `mxfile`: how the file was spelled. */
export const HABITS = 'armature-habits';

/** The asset holds such an image, once, however many cells show it. */
const EMBEDDED_IMAGE = /(?<=^|;)image=(data:image\/[^;,]*(?:;base64)?,[^;]*)(;?)/;
/** What a label's text and runs cannot hold. */
const RICH_MARKUP = /<(?:a|img|svg|table|ol|ul|sub|sup)\b/i;
const XML_NAME = /^[A-Za-z_\u00c0-\ud7ff][\w.:\u00b7\u00c0-\ud7ff-]*$/;

/** Whether a label is the same in a cell as in a record, with HTML and placeholders or without. */
export function isMereWords(text: string): boolean {
  return text !== '' && !/[<>&%]|[^\S ]|^ | $| {2}/.test(text);
}

/** New values for those of the attributes that there are, which keep their order. */
function replaced(
  attributes: Attributes,
  valueOf: (name: string) => string | undefined,
): Attributes {
  return Object.fromEntries(
    Object.entries(attributes).map(([name, value]) => [name, valueOf(name) ?? value]),
  );
}

/** A cell's element with other attributes, and without any cells that are nested in it. */
function rebuilt(
  element: XmlElement,
  inner: XmlElement,
  own: Attributes,
  data: Attributes,
): XmlElement {
  const parts = inner.children.filter((child) => !mxCellOf(child));
  const cell = xml(inner.name, own, parts);
  if (element === inner) return cell;
  const children = element.children.map((child) => (child === inner ? cell : child));
  return xml(element.name, data, children);
}

function withOwnAttributes(cell: Cell, own: Attributes, data: Attributes): XmlElement {
  return rebuilt(cell.element, mxCellOf(cell.element) ?? cell.element, own, data);
}

/** Whether the cell's record has an asset that can give its embedded image back. */
function isImageInAsset(cell: Cell): boolean {
  if (!isNode(cell) || cell.style.get('shape') !== 'image') return false;
  const [, embedded] = EMBEDDED_IMAGE.exec(cell.attributes.style ?? '') ?? [];
  const shown = imageOf(cell, nodeLookOf(cell, '').type);
  return shown !== undefined && shown === embedded?.replace(';base64,', ',');
}

/** In `xml`, a value is blank if `style`, `attributes` or the record's label has it. */
export function keptOfCell(cell: Cell): Imported {
  const { id, attributes, data, value, style, element } = cell;
  const kept = style.flag('html') && RICH_MARKUP.test(value) ? { label: value, ...data } : data;
  const { style: written = '' } = attributes;
  const hasImage = isImageInAsset(cell);
  const isElsewhere = 'label' in kept || (cell.kind !== 'plain' && isMereWords(value));
  const blanks = new Map([
    ['style', hasImage ? written.replace(EMBEDDED_IMAGE, 'image=$2') : ''],
    ['value', element.name === 'mxCell' && isElsewhere ? '' : undefined],
  ]);
  const rest = withOwnAttributes(
    cell,
    replaced(attributes, (name) => blanks.get(name)),
    replaced(element.attributes, (name) => (name === 'id' ? undefined : '')),
  );
  return withoutUndefined({
    format: FORMAT,
    id,
    style: (hasImage ? written.replace(EMBEDDED_IMAGE, '') : written) || undefined,
    attributes: Object.keys(kept).length > 0 ? kept : undefined,
    xml: printed(rest),
  });
}

/** A file of this one page, with only the cells that become no record: the root, and a lone layer. */
export function keptOfPage(page: Page, all: readonly Cell[], unseen: readonly Cell[]): Imported {
  const { id, model, attributes, variables, habits } = page;
  const cells = unseen.map((cell) =>
    withOwnAttributes(cell, cell.attributes, cell.element.attributes),
  );
  const besides = model?.children.filter((child) => child.name !== 'root' && !mxCellOf(child));
  const emptied = xml('mxGraphModel', model?.attributes, [
    xml('root', {}, cells),
    ...(besides ?? []),
  ]);
  const unnamed = replaced(attributes.page, (name) => (name === 'name' ? '' : undefined));
  const ofFile = { ...attributes.file, ...(habits && { [HABITS]: habits }) };
  const file = xml('mxfile', ofFile, [xml('diagram', unnamed, [emptied])]);
  const mayFill = all.some(({ value, data }) => value.includes('%') || 'placeholder' in data);
  return withoutUndefined({
    format: FORMAT,
    id,
    attributes: mayFill ? variables : undefined,
    xml: printed(file),
  });
}

/** Nothing if there is none, or if it has been spoiled since. */
export function keptXmlOf(imported: Imported | undefined): XmlElement | undefined {
  if (imported?.format !== FORMAT || imported.xml === undefined) return undefined;
  try {
    return parseXml(imported.xml);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The cell as it came, but for an image that its asset holds. Nothing if its XML was not kept. */
export function keptCellOf(imported: Imported | undefined): XmlElement | undefined {
  const element = keptXmlOf(imported);
  const inner = element && mxCellOf(element);
  if (!imported || !element || !inner) return undefined;
  const data = new Map(Object.entries(imported.attributes ?? {}));
  const fillings = new Map([
    ['style', inner.attributes.style || imported.style],
    ['value', element === inner ? data.get('label') : undefined],
  ]);
  return rebuilt(
    element,
    inner,
    replaced(inner.attributes, (name) => fillings.get(name)),
    replaced(element.attributes, (name) => data.get(name)),
  );
}

/** The data of the cell that a record came from, for when only that was kept. */
export function keptDataOf(imported: Imported | undefined): Attributes {
  const entries = imported?.format === FORMAT ? Object.entries(imported.attributes ?? {}) : [];
  return Object.fromEntries(entries.filter(([name]) => name !== 'id' && XML_NAME.test(name)));
}
