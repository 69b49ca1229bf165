import { RESOURCE, isView, type DocumentRecord } from '@armature/model';
import { isRow } from '@armature/model/merge';
import { spokenPoint } from '../access/words';
import type { EditDomain } from '../editor/domain';
import { wordConflict } from './conflict-words';
import { Edition } from './edition';
import { isFurniture } from './view-differences';

/** A document as indented lines, one to each thing that a person would name. Texts of two versions diff well. */
export function outlineOf(domain: EditDomain): string[] {
  const edition = new Edition(domain);
  function lineOf(record: DocumentRecord): string {
    if (record.kind === 'conflict') return `conflict: ${wordConflict(domain, record).title}`;
    const element = isView(record) ? edition.get(record.element) : undefined;
    const title = edition.titleOf(element ?? record);
    if (record.kind === 'node') return `${title} at ${spokenPoint(record)}`;
    const isNamed = record.kind === 'edge' && edition.ownNameOf(record) !== undefined;
    const [source, target] = isNamed
      ? [record.source, record.target].map((id) => id && edition.endNameOf(id))
      : [];
    return source && target ? `${title} (${source} → ${target})` : title;
  }
  function linesOf(record: DocumentRecord, indent: string): string[] {
    if (
      record.type === RESOURCE ||
      record.kind === 'asset' ||
      edition.isPiece(record) ||
      isRow(edition, record)
    )
      return [];
    const isUnlisted = isView(record) && isFurniture(edition, record);
    const inner = edition
      .childrenOf(record.id)
      .flatMap((child) => linesOf(child, isUnlisted ? indent : `${indent}  `));
    return isUnlisted ? inner : [indent + lineOf(record), ...inner];
  }
  return edition.childrenOf(undefined).flatMap((record) => linesOf(record, ''));
}
