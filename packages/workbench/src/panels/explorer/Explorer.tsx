import { keyInputOf, useUpdates } from '@armature/canvas';
import {
  actionsOf,
  deleteExplored,
  matchesKey,
  openRow,
  runAction,
  type ModelViewer,
} from '@armature/core';
import type { Point } from '@armature/geometry';
import { useCallback, useEffect, useRef, useState, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { useUi, useWorkbench } from '../../context';
import type { Workbench } from '../../workbench';
import { Tree, rowIdOf } from '../trees/Tree';
import './explorer.css';
import { ExplorerMenu, ROW_KEYS } from './ExplorerMenu';
import { ModelRow } from './ModelRow';
import { ModelSearch } from './ModelSearch';
import { RowDrag, type RowDragState } from './row-drag';
import { DragLabel, DropMark, NameField } from './RowOverlays';

function hasKey(event: KeyboardEvent, keys: readonly string[] = []): boolean {
  return keys.some((key) => matchesKey(key, keyInputOf(event)));
}

/** Returns whether the key is one that acts on the selected rows. */
function actOnRows({ editor, surface }: Workbench, event: KeyboardEvent): boolean {
  const id = editor.explorer?.selection.primary?.modelId;
  if (id === undefined) return false;
  const action = actionsOf(editor, 'explorer').find((one) => hasKey(event, ROW_KEYS[one.id]));
  // Unlike the action, this says why where nothing can be deleted.
  if (hasKey(event, ROW_KEYS['model.delete'])) deleteExplored(editor);
  else if (action) runAction(editor, action);
  else if (event.key !== 'Enter') return false;
  else if (openRow(editor, id)) surface.focus();
  return true;
}

/** Beneath the primary row, in client coordinates. */
function menuPlaceIn({ selection: { primary } }: ModelViewer): Point | undefined {
  const box = primary && document.getElementById(rowIdOf(primary))?.getBoundingClientRect();
  return box && { x: box.left + box.width / 4, y: box.bottom };
}

/** The document's elements as a tree. What is selected here is shown in the properties. */
export function Explorer({ tree }: { tree: ModelViewer }): ReactElement {
  const workbench = useWorkbench();
  const { editor, surface, territory } = workbench;
  const theme = useUi((ui) => ui.theme);
  const frame = useRef<HTMLDivElement>(null);
  const searchField = useRef<HTMLInputElement>(null);
  const [menuAt, setMenuAt] = useState<Point>();
  const [drag, setDrag] = useState<RowDragState>();
  useUpdates(tree.rowsChanged, editor.canvas.contentsChanged);

  const onKey = useCallback(
    (event: KeyboardEvent): boolean => {
      if (hasKey(event, ['Shift+F10', 'ContextMenu'])) setMenuAt(menuPlaceIn(tree));
      else if (hasKey(event, ['Mod+F'])) searchField.current?.focus();
      else return actOnRows(workbench, event);
      return true;
    },
    [workbench, tree],
  );
  const openMenu = useCallback(
    ({ clientX, clientY }: MouseEvent) => setMenuAt({ x: clientX, y: clientY }),
    [],
  );

  function onPress(press: PointerEvent, list: HTMLElement): void {
    // A refusal is shown by the canvas, as near to the pointer as it can be.
    surface.track(press);
    // A finger scrolls the tree, and moves rows by the menu.
    if (press.button !== 0 || press.pointerType === 'touch') return;
    new RowDrag(workbench, tree, list, setDrag).follow(press);
  }

  const focusRows = useCallback(
    () => frame.current?.querySelector<HTMLElement>('[role=tree]')?.focus({ preventScroll: true }),
    [],
  );
  // A menu or a dialog hands the keys to the canvas, but they should follow the selection here.
  useEffect(
    () =>
      tree.wanted.subscribe(() => {
        if (territory.closest(document.activeElement, '[data-armature-canvas]')) focusRows();
      }),
    [tree, territory, focusRows],
  );

  // Inside a transformed ancestor, a fixed position would not be in client coordinates.
  const floating = (
    <div className={`armature armature-${theme}`}>
      {menuAt && <ExplorerMenu at={menuAt} onClose={() => setMenuAt(undefined)} />}
      {drag && <DragLabel {...drag} />}
    </div>
  );
  return (
    <div ref={frame} className="explorer">
      <ModelSearch ref={searchField} tree={tree} onLeave={focusRows} />
      <Tree
        tree={tree}
        label="Model"
        hint="No element or diagram has such a name."
        Row={ModelRow}
        onKey={onKey}
        onContextMenu={openMenu}
        onPress={onPress}
      >
        <NameField tree={tree} onDone={focusRows} />
        {drag && <DropMark tree={tree} drag={drag} />}
      </Tree>
      {(menuAt || drag) && territory.overlays && createPortal(floating, territory.overlays)}
    </div>
  );
}
