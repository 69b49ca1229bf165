import { ORIGIN, add, subtract, tidy } from '@armature/geometry';
import { sameValue, type LabelPosition, type ViewRecord } from '@armature/model';
import { notation } from '../look/stock';
import { shapeOfType } from '../look/stock-names';
import { patchCourse } from './courses';
import type { Draft } from './draft';
import { headSpellings } from './heads';
import { LATER_ASPECTS, LINE, SURFACE, TEXT, type Spellings } from './looks';
import { isAbout } from './places';
import { Restyling, type Look } from './restyling';
import type { Sheet } from './sheet';
import type { EdgeSubject, LabelSubject } from './subject';

const NEW_EDGE = 'html=1;';
const NEW_LABEL = 'edgeLabel;html=1;resizable=0;points=[];';

const BENDS: Spellings = {
  radius: ({ radius }) => (radius > 0 ? { rounded: 1, arcSize: tidy(2 * radius) } : { rounded: 0 }),
};

type Reading = Pick<ViewRecord, 'kind' | 'type' | 'label' | 'style'> & {
  readonly labelPosition?: LabelPosition | undefined;
};

function inFull(
  { along, across = 0, offset = ORIGIN }: LabelPosition = { along: 0.5 },
): Required<Omit<LabelPosition, 'automatic'>> {
  return { along, across, offset };
}

function patchLabelPosition(
  draft: Draft,
  position: LabelPosition | undefined,
  read: () => Reading,
): void {
  const wanted = inFull(position);
  if (draft.kept === 'all' && sameValue(wanted, inFull(read().labelPosition))) return;
  const x = Number((2 * wanted.along - 1).toFixed(4));
  draft.setGeometry({ x: x || undefined, y: tidy(wanted.across) || undefined, relative: 1 });
  // The text of a label that has a size does not hang on its offset alone.
  const lack = subtract(wanted.offset, inFull(read().labelPosition).offset);
  if (!isAbout(lack, ORIGIN)) draft.setPoint('offset', add(draft.cell.geometry.offset, lack));
}

function patchLook(
  draft: Draft,
  wanted: Look,
  spellings: Spellings,
  read: () => Reading,
  { around: { losses } }: Sheet,
): void {
  const readLook = (): Look => {
    const reading = read();
    return { label: reading.label, style: notation.styleOf(reading) };
  };
  const restyling = new Restyling(draft, wanted, readLook, losses);
  restyling.style(spellings, draft.kept === 'style' ? LATER_ASPECTS : []);
  restyling.text({ hasBox: false });
}

export function patchEdge(draft: Draft, { record, part }: EdgeSubject, sheet: Sheet): void {
  if (draft.kept === 'nothing') draft.set({ style: NEW_EDGE });
  const shape = shapeOfType(record.type);
  const type = part.domain.notation.edgeType(record.type);
  if (shape && draft.kept === 'nothing') draft.setStyle({ shape });
  if (!shape && 'figure' in type) sheet.around.losses.add('line', type.name);
  patchCourse(draft, part, sheet);
  sheet.lineViews.forgetRoute(draft.cell);
  const read = (): Reading => sheet.lineViews.edgeLook(draft.cell);
  const heads = headSpellings(sheet.around.losses);
  const spellings = { ...heads, ...(shape && SURFACE), ...LINE, ...BENDS, ...TEXT };
  patchLook(draft, { label: record.label, style: part.style }, spellings, read, sheet);
  if (draft.cell.value !== '' && record.label)
    patchLabelPosition(draft, record.labelPosition, read);
}

export function patchLabel(draft: Draft, { record, part }: LabelSubject, sheet: Sheet): void {
  if (draft.kept === 'nothing') draft.set({ style: NEW_LABEL, connectable: 0 });
  const { cell } = draft;
  const read = (): Reading => sheet.lineViews.label(cell, cell.parent ?? cell);
  const spellings = record.box ? { ...SURFACE, ...LINE, ...TEXT } : TEXT;
  patchLook(draft, { label: record.label, style: part.style }, spellings, read, sheet);
  patchLabelPosition(draft, record.labelPosition ?? part.usualPosition, read);
}
