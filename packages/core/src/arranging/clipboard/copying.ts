import { plainText } from '@armature/model';
import { tableAround } from '../../content/tables/parts';
import { NodePart } from '../../diagram/node-part';
import type { ViewPart } from '../../diagram/view-part';
import { outermost } from '../../parts/ancestry';
import { fragmentOf } from '../../policies/cloning';
import { isFixedItem } from '../../structure/border-items';
import { isCompartment } from '../../structure/compartments';
import { serializeFragment } from './fragment-text';

/** A line's label, a relationship, a terminal and a compartment are copied only with their shapes. */
function standsAlone(view: ViewPart): boolean {
  if (view instanceof NodePart) return !isFixedItem(view) && !isCompartment(view);
  return view.model.kind === 'edge' && (view.model.element === undefined || !!view.model.derived);
}

/** Whether a copy of these views would hold anything. */
export function canCopy(views: readonly ViewPart[]): boolean {
  return views.some(standsAlone);
}

/** Those of some views to make a copy from. Among shapes, a border item would have nowhere to go. */
export function copiedAmong(views: readonly ViewPart[]): ViewPart[] {
  const whole = views.filter(standsAlone);
  const free = whole.filter((view) => !view.isBorderItem);
  return free.length > 0 ? free : whole;
}

function quoted({ model }: NodePart): string {
  const text = plainText(model.label);
  return /[\t\n"]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Rows and cells as spreadsheets exchange them: a line for each row, with tabs between cells. */
function tabSeparated(fields: readonly NodePart[]): string {
  const cells = outermost(fields)
    .flatMap((field) => (field.childNodes.length > 0 ? field.childNodes : [field]))
    .sort((a, b) => a.bounds.y - b.bounds.y || a.bounds.x - b.bounds.x);
  const [only] = cells;
  if (only && cells.length === 1) return plainText(only.model.label);
  const separatorBefore = (cell: NodePart, index: number): string => {
    if (index === 0) return '';
    return cells[index - 1]?.bounds.y === cell.bounds.y ? '\t' : '\n';
  };
  return cells.map((cell, index) => separatorBefore(cell, index) + quoted(cell)).join('');
}

/** What copying these views puts on the clipboard. Nothing if there is nothing to copy. */
export function clipboardText(views: readonly ViewPart[]): string | undefined {
  const [first] = views;
  if (!first || !canCopy(views)) return undefined;
  const fields = views.filter((view) => view instanceof NodePart).filter(tableAround);
  return fields.length === views.length
    ? tabSeparated(fields)
    : serializeFragment(fragmentOf(copiedAmong(views)), first.domain.config);
}
