import { TreePart, type TreeViewer } from '@armature/core';
import { clamp } from '@armature/geometry';

/** Moves about the tree as its keys do everywhere. Returns whether it used the key. */
export function navigateTree(tree: TreeViewer, { key, shiftKey }: KeyboardEvent): boolean {
  const { rows, selection } = tree;
  const index = rows.findIndex((row) => row === selection.primary);
  const current = rows[index];
  const goTo = (target: number): void => {
    const row = rows[clamp(target, 0, rows.length - 1)];
    if (!row) return;
    if (shiftKey) selection.append(row);
    else selection.set([row]);
    tree.reveal(row);
  };
  const isOpen = current !== undefined && current.hasChildren && current.visual.isExpanded;

  if (key === 'ArrowDown') goTo(index + 1);
  else if (key === 'ArrowUp') goTo(index - 1);
  else if (key === 'Home') goTo(0);
  else if (key === 'End') goTo(rows.length - 1);
  else if (key === 'ArrowRight') {
    if (isOpen) goTo(index + 1);
    else if (current?.hasChildren) tree.setExpanded(current, true);
  } else if (key === 'ArrowLeft') {
    const parent = current?.parent;
    if (isOpen) tree.setExpanded(current, false);
    else if (parent instanceof TreePart && parent.isSelectable) goTo(rows.indexOf(parent));
  } else return false;
  return true;
}
