import { set, type Edit, type Style } from '@armature/model';
import type { Grid } from './grid';

// A header is only a look: a first row that is bold throughout. So imported tables have theirs too.

export const HEADER_STYLE: Style = { bold: true, fill: '#eef1f6' };
export const NO_HEADER_STYLE: Style = { bold: undefined, underline: undefined, fill: undefined };

export function hasHeader(grid: Grid): boolean {
  const [first] = grid.rows;
  const fields = first ? grid.fieldsIn(first) : [];
  return fields.length > 0 && fields.every((field) => grid.domain.notation.styleOf(field).bold);
}

export function toggleHeaderEdits(grid: Grid): Edit[] {
  const style = hasHeader(grid) ? NO_HEADER_STYLE : HEADER_STYLE;
  return grid.rows
    .slice(0, 1)
    .flatMap((row) => grid.fieldsIn(row))
    .map(({ id }) => set(id, { style }));
}
