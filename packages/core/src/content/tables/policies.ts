import { destroy, set, type NodeRecord } from '@armature/model';
import { refuse } from '../../commands/command';
import { NodePart } from '../../diagram/node-part';
import { withPrecedence, type Extension } from '../../extension/facet';
import type { EditPart } from '../../parts/edit-part';
import { Role, providePolicy, type EditPolicy } from '../../parts/policy';
import type { Request } from '../../parts/requests';
import { isForLineEnd } from '../../policies/connecting';
import { directEditPolicy, isLabelEdit } from '../../policies/direct-edit';
import type { Gesture, Pointer } from '../../tools/gesture';
import { Mover } from '../../tools/moving';
import { selectGesture } from '../../tools/select-gesture';
import { borderAt, borderGesture, borderHandles, borderMark } from './borders';
import { gridOf, tableAround } from './parts';
import { isTable } from './structure';
import { duplicateRowEdits, insertRowEdits } from './tracks';

/** In screen pixels. This near to a table's side, a line ends on the row and not on the cell. */
const ROW_CATCH = 12;

function isEntered(table: NodePart): boolean {
  return table.canvas.selection.parts.some((part) => tableAround(part) === table);
}

function isInUse(table: NodePart): boolean {
  const isEditable = !table.isLocked && !table.domain.isReadOnly;
  return isEditable && (table.selectionState !== 'none' || isEntered(table));
}

function editField({ canvas }: NodePart, field: NodeRecord | undefined): void {
  const part = canvas.viewPart(field?.id);
  if (!part?.isSelectable) return;
  canvas.selection.set([part]);
  part.perform({ kind: 'directEdit', field: 'label' });
}

/** A press on a border drags it, any other drag moves the table, and a second click picks a cell. */
function pressGesture(host: NodePart, table: NodePart, press: Pointer): Gesture {
  const border = isInUse(table) ? borderAt(table, press.point) : undefined;
  if (border) return borderGesture(table, border);

  const { selection } = host.canvas;
  const selecting = selectGesture(host, press);
  const wholes = (): EditPart[] => [
    ...new Set(selection.parts.map((part) => tableAround(part) ?? part)),
  ];
  let mover: Mover | undefined;
  return {
    ...selecting,
    dragged: (drag) => (mover ??= new Mover(table, wholes())).propose(drag),
    clicked(click) {
      selecting.clicked?.(click);
      const cell = host.canvas.partAt(click.point);
      const hasPickedRow = host === table && selection.primary?.parent === table;
      if (hasPickedRow && cell && cell.parent === selection.primary) selection.set([cell]);
    },
  };
}

/** For a table, and for each of its rows and cells. */
const gridPolicy: EditPolicy<NodePart> = {
  track: (press, host) => pressGesture(host, tableAround(host) ?? host, press),

  handles(host) {
    const isSoleSelection = host.canvas.selection.parts.length === 1;
    const table = tableAround(host);
    // The table's own handles resize it as a whole, and would get in the way of these.
    return table && isSoleSelection ? borderHandles(table) : [];
  },

  targetFeedback(request, host) {
    const table = tableAround(host) ?? host;
    const border = request.kind === 'select' && isInUse(table) && borderAt(table, request.point);
    return border ? [borderMark(table, border)] : undefined;
  },
};

function isAtSide(table: NodePart, request: Request): boolean {
  if (!isForLineEnd(request)) return false;
  const { x, width } = table.bounds;
  const gap = Math.min(request.point.x - x, x + width - request.point.x);
  return gap <= ROW_CATCH / table.canvas.viewport.zoom;
}

/** For rows and cells. */
const fieldPolicy: EditPolicy<NodePart> = {
  target(request, host) {
    const table = tableAround(host);
    if (!table) return undefined;
    if (request.kind === 'select') return isEntered(table) ? host : table.targetFor(request);
    const isCell = host.parent !== table;
    return isCell && isAtSide(table, request) ? host.parent?.targetFor(request) : undefined;
  },

  /** Past the last cell comes a new row. */
  perform(request, host) {
    const grid = request.kind === 'editNeighbour' && gridOf(host);
    if (!grid) return;
    const index = grid.fields.findIndex(({ id }) => id === host.id) + request.step;
    if (index === grid.fields.length) {
      const edits = grid.rows.slice(-1).flatMap((last) => insertRowEdits(grid, last, 1));
      host.domain.execute(host.domain.edit('Insert row', edits));
    }
    editField(host, gridOf(host)?.fields[index]);
  },
};

/** Rows and cells lie where the grid has them. */
const gridLayout: EditPolicy<NodePart> = {
  command(request, host) {
    if (request.kind !== 'clone') return undefined;
    const grid = gridOf(host);
    const [part, ...others] = request.parts;
    const row = grid?.rows.find(({ id }) => id === part?.modelId);
    if (!grid || !row || others.length > 0) return refuse('Select one row to duplicate.');
    if (grid.hasMergedCells) return refuse('A table with merged cells cannot duplicate its rows.');
    return host.domain.edit('Duplicate', duplicateRowEdits(grid, row));
  },
};

/** A cell cannot leave its row. Deleting one empties it. */
const rowContainer: EditPolicy<NodePart> = {
  command(request, host) {
    if (request.kind === 'orphanChildren') return refuse('A cell cannot leave its table.');
    if (request.kind !== 'deleteDependant') return undefined;
    const { child } = request;
    const id = child.modelId ?? '';
    return child instanceof NodePart
      ? host.domain.edit('Clear cell', [set(id, { label: undefined })])
      : host.domain.edit('Delete', [destroy(id)]);
  },
};

/** Nothing for a row or a table that has a label, or a title band for one. */
function standInFor(host: NodePart): NodeRecord | undefined {
  const { model, style } = host;
  if (model.label !== undefined) return undefined;
  if (!isTable(model)) return gridOf(host)?.cellsIn(model)[0];
  return style.headerSize > 0 ? undefined : gridOf(host)?.fields[0];
}

/** A row's text, and that of a table with no title, is typed in its first cell. Tab goes there from a title. */
const firstCellEdit: EditPolicy<NodePart> = {
  ...directEditPolicy,
  perform(request, host) {
    if (request.kind === 'editNeighbour' && request.step > 0 && isTable(host.model)) {
      editField(host, gridOf(host)?.fields[0]);
    }
    const first = request.kind === 'open' || isLabelEdit(request) ? standInFor(host) : undefined;
    if (first) editField(host, first);
    else directEditPolicy.perform?.(request, host);
  },
};

const isRowPart = (part: NodePart): boolean => isTable(part.parentNode?.model);
const isField = (part: NodePart): boolean => tableAround(part) !== undefined;
const isTableOrRow = (part: NodePart): boolean => isTable(part.model) || isRowPart(part);

/** These take the places of the kernel's own policies. */
export const tablePolicies: Extension = withPrecedence('low', [
  providePolicy('grid', NodePart, gridPolicy, (part) => isTable(part.model) || isField(part)),
  providePolicy('member', NodePart, fieldPolicy, isField),
  providePolicy(Role.layout, NodePart, gridLayout, isTableOrRow),
  providePolicy(Role.container, NodePart, rowContainer, isRowPart),
  providePolicy(Role.directEdit, NodePart, firstCellEdit, isTableOrRow),
]);
