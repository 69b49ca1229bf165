import type { DocumentRecord } from '@armature/model';
import type { EditDomain } from '../editor/domain';

/** In characters. A label may run to paragraphs, which nobody wants to hear at each edit. */
const LONGEST_NAME = 60;

export function spokenName(record: DocumentRecord, { notation, store }: EditDomain): string {
  const name = notation.nameOf(record, store);
  const characters = Array.from(name.slice(0, 2 * LONGEST_NAME));
  const short =
    characters.length > LONGEST_NAME ? `${characters.slice(0, LONGEST_NAME).join('')}…` : name;
  const isNamedByEnds = record.kind === 'edge' && !record.label;
  return isNamedByEnds ? short.replace(' → ', ' to ') : short;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function spokenPoint({ x, y }: { x: number; y: number }): string {
  return `${Math.round(x)}, ${Math.round(y)}`;
}
