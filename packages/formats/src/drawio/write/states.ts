// What any cell can be, whatever it looks like: hidden, locked, and a link.

import { safeUrl } from '@armature/core';
import { sameValue, type LayerRecord, type Link, type ViewRecord } from '@armature/model';
import { hasLostEnd, isHidden, isLocked } from '../cells';
import { PAGE_LINK, linkOf } from '../links';
import type { Draft } from './draft';
import type { Sheet } from './sheet';

/** draw.io turns these off when it locks a cell. */
const ABILITIES = ['movable', 'resizable', 'rotatable', 'deletable', 'editable', 'connectable'];
/** What the reader calls a layer that has no name. */
const GIVEN_NAME = /^(?:Background|Layer \d+)$/;

function patchFlags(
  draft: Draft,
  { hidden = false, locked = false }: ViewRecord | LayerRecord,
): void {
  const { cell } = draft;
  if (hidden !== (isHidden(cell) || hasLostEnd(cell)))
    draft.set({ visible: hidden ? 0 : undefined });
  if (locked === isLocked(cell)) return;
  const abilities = locked ? [] : ABILITIES.map((key) => [key, undefined] as const);
  draft.setStyle({ ...Object.fromEntries(abilities), locked: locked ? 1 : undefined });
}

function addressOf(link: Link, { around }: Sheet): string | undefined {
  if ('diagram' in link) {
    const page = around.pageIds.get(link.diagram);
    return page && PAGE_LINK + page;
  }
  if (safeUrl(link.url) !== undefined) return link.url;
  around.losses.add('link', `"${link.url}"`);
  return undefined;
}

export function patchState(draft: Draft, record: ViewRecord, sheet: Sheet): void {
  patchFlags(draft, record);
  // The record of a line's label is given no link.
  const { link } = record;
  if (sameValue(link, linkOf(draft.cell)) || (record.kind === 'label' && !link)) return;
  const address = link && addressOf(link, sheet);
  if (address !== draft.cell.data.link) draft.setData({ link: address });
}

export function patchLayer(draft: Draft, layer: LayerRecord): void {
  patchFlags(draft, layer);
  const { value } = draft.cell;
  const isUnnamed = value === '' && draft.kept === 'all' && GIVEN_NAME.test(layer.name);
  if (value !== layer.name && !isUnnamed) draft.setValue(layer.name);
}
