import type { ElementRecord, ModelReader } from '@armature/model';
import { metaclassOf } from '@armature/uml/model';
import { UNWRITABLE } from '../../xml-printing';
import type { Addresses } from './addresses';
import type { Dialect } from './dialect';
import type { Misfits } from './misfits';
import type { Namespaces } from './namespaces';
import type { ExportWarnings } from './warnings';

/** What all parts of one export share. */
export interface Export {
  readonly model: ModelReader;
  readonly dialect: Dialect;
  readonly misfits: Misfits;
  readonly addresses: Addresses;
  readonly namespaces: Namespaces;
  readonly warnings: ExportWarnings;
}

export function titleOf(element: ElementRecord): string {
  const kind = metaclassOf(element)?.name ?? element.type.replace(/^uml\./, '');
  return element.name ? `${kind} "${element.name.replaceAll(UNWRITABLE, '')}"` : kind;
}

/** One of an element's values, as far as XML can hold it. */
export function writable(
  value: string | number | boolean,
  element: ElementRecord,
  { warnings }: Export,
): string {
  const text = String(value);
  const kept = text.replaceAll(UNWRITABLE, '');
  if (kept !== text) warnings.add('character', titleOf(element));
  return kept;
}
