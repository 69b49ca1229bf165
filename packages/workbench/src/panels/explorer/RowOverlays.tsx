import { renameRecord, type ModelViewer } from '@armature/core';
import type { RecordId } from '@armature/model';
import type { CSSProperties, ReactElement } from 'react';
import { useWorkbench } from '../../context';
import { TextField } from '../../controls/TextField';
import { INDENT } from '../trees/Tree';
import type { RowDragState } from './row-drag';

/** Nothing if the record has no row. */
function boxOf(
  { rows, rowHeight }: ModelViewer,
  id: RecordId | undefined,
): CSSProperties | undefined {
  const index = id === undefined ? -1 : rows.findIndex(({ modelId }) => modelId === id);
  const row = rows[index];
  return row && { top: index * rowHeight, height: rowHeight, marginLeft: (row.level - 1) * INDENT };
}

/** A tree may hold nothing but rows, so the field for a name lies over its row. */
export function NameField({
  tree,
  onDone,
}: {
  tree: ModelViewer;
  onDone: () => void;
}): ReactElement | null {
  const { editor } = useWorkbench();
  const record = editor.model.get(tree.renaming ?? '');
  const box = boxOf(tree, record?.id);
  if (!record || !box) return null;
  return (
    <div className="explorer-name" style={box}>
      <TextField
        key={record.id}
        autoFocus
        className="text-field"
        label="New name"
        value={('name' in record && record.name) || ''}
        onCommit={(text) => renameRecord(editor, record.id, text)}
        onDone={onDone}
        onBlur={() => tree.setRenaming(undefined)}
      />
    </div>
  );
}

export function DropMark({ tree, drag }: { tree: ModelViewer; drag: RowDragState }): ReactElement {
  const { place, refusal } = drag;
  const box = boxOf(tree, place?.id);
  return (
    <div
      className="explorer-drop"
      hidden={!box}
      style={box}
      data-relation={place?.relation}
      data-refused={refusal !== undefined}
    />
  );
}

/** Follows the pointer, and says why the rows cannot go where it is. */
export function DragLabel({ pointer, label, refusal }: RowDragState): ReactElement {
  return (
    <div className="explorer-dragged" style={{ left: pointer.x, top: pointer.y }}>
      {label}
      {refusal !== undefined && <p role="alert">{refusal}</p>}
    </div>
  );
}
