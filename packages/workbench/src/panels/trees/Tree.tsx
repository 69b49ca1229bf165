import { connectInput, useUpdates } from '@armature/canvas';
import type { EditPart, TreePart, TreeViewer } from '@armature/core';
import { clamp } from '@armature/geometry';
import { ChevronRight } from 'lucide-react';
import {
  useLayoutEffect,
  useRef,
  useState,
  type ComponentType,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
} from 'react';
import { navigateTree } from './tree-keys';

/** In CSS pixels. */
export const INDENT = 14;
/** Rows are rendered this far beyond the window, so that scrolling shows no gap. */
const SPARE_ROWS = 10;

export interface RowProps {
  readonly tree: TreeViewer;
  readonly part: TreePart;
  readonly index: number;
}

export function rowIdOf(part: EditPart): string {
  return `armature-row-${part.accessibilityId}`;
}

/** A row's place, state and twisty. Its children are what follows the twisty. */
export function TreeRow({
  tree,
  part,
  index,
  children,
  ...attributes
}: RowProps & Omit<HTMLAttributes<HTMLElement>, 'part'>): ReactElement {
  const { hasChildren } = part;
  const { isExpanded } = part.visual;
  return (
    <div
      id={rowIdOf(part)}
      className="outline-row"
      role="treeitem"
      data-primary={part === tree.selection.primary}
      aria-level={part.level}
      aria-selected={tree.selection.has(part)}
      aria-expanded={hasChildren ? isExpanded : undefined}
      style={{
        top: index * tree.rowHeight,
        height: tree.rowHeight,
        paddingLeft: (part.level - 1) * INDENT,
      }}
      {...attributes}
    >
      <span
        className="outline-twisty"
        // In the capture phase, before the tree's own listener makes a selection of it.
        onPointerDownCapture={(event) => {
          if (!hasChildren) return;
          event.stopPropagation();
          tree.setExpanded(part, !isExpanded);
        }}
        onDoubleClickCapture={(event) => event.stopPropagation()}
      >
        {hasChildren && <ChevronRight />}
      </span>
      {children}
    </div>
  );
}

interface Props {
  readonly tree: TreeViewer;
  readonly label: string;
  /** Shown while there are no rows. */
  readonly hint?: string;
  readonly Row: ComponentType<RowProps>;
  /** Gets each key, ahead of the tree and the editor. Returns whether it used one. */
  readonly onKey?: (event: KeyboardEvent) => boolean;
  readonly onContextMenu?: (event: MouseEvent) => void;
  /** Gets each press on the rows, and the element that holds them. */
  readonly onPress?: (event: PointerEvent, list: HTMLElement) => void;
  /** Lies over the rows, and scrolls with them. */
  readonly children?: ReactNode;
}

/** Renders only the rows in view, so that its cost does not grow with the document. */
export function Tree(props: Props): ReactElement {
  const { tree, label, hint, Row, onKey, onContextMenu, onPress, children } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const list = useRef<HTMLDivElement>(null);
  const [scrollTop, setScrollTop] = useState(0);
  useUpdates(tree.rowsChanged, tree.selection.changed);

  useLayoutEffect(() => {
    const [frame, rows] = [scroller.current, list.current];
    if (!frame || !rows) return undefined;
    function onKeyDown(event: KeyboardEvent): void {
      if (onKey?.(event) || navigateTree(tree, event)) event.preventDefault();
    }
    rows.addEventListener('keydown', onKeyDown);
    const stops = [
      () => rows.removeEventListener('keydown', onKeyDown),
      connectInput(rows, tree, {
        locate: ({ clientX, clientY }) => ({
          x: clientX,
          y: clientY - rows.getBoundingClientRect().top,
        }),
        onContextMenu,
      }),
      tree.revealed.subscribe((index) => {
        const top = index * tree.rowHeight;
        // After the render that makes room for any rows that have just come.
        requestAnimationFrame(() => {
          frame.scrollTop = clamp(frame.scrollTop, top + tree.rowHeight - frame.clientHeight, top);
        });
      }),
    ];
    // The selection may have been made while another page of the panel was showing.
    if (tree.selection.primary) tree.reveal(tree.selection.primary);
    return () => stops.forEach((stop) => stop());
  }, [tree, onKey, onContextMenu]);

  const { rows, selection } = tree;
  const first = Math.max(Math.floor(scrollTop / tree.rowHeight) - SPARE_ROWS, 0);
  const shown = rows.slice(first, first + Math.ceil(innerHeight / tree.rowHeight) + 2 * SPARE_ROWS);
  const current = shown.find((row) => row === selection.primary);
  return (
    <div
      ref={scroller}
      className="outline-scroller"
      onScroll={(event) => setScrollTop(event.currentTarget.scrollTop)}
    >
      {rows.length === 0 && <p className="hint">{hint}</p>}
      <div
        ref={list}
        role="tree"
        aria-label={label}
        aria-multiselectable
        aria-activedescendant={current && rowIdOf(current)}
        tabIndex={0}
        hidden={rows.length === 0}
        style={{ height: rows.length * tree.rowHeight }}
        onPointerDown={(event) => onPress?.(event.nativeEvent, event.currentTarget)}
      >
        {shown.map((part, offset) => (
          <Row key={part.accessibilityId} tree={tree} part={part} index={first + offset} />
        ))}
      </div>
      {children}
    </div>
  );
}
