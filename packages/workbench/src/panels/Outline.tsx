import { FigureIcon, connectInput, useUpdates } from '@armature/canvas';
import { describePart, type TreePart, type TreeViewer } from '@armature/core';
import { clamp } from '@armature/geometry';
import type { DocumentRecord } from '@armature/model';
import { ChevronRight, Link, Lock, Tag } from 'lucide-react';
import { useLayoutEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { useTheme, useWorkbench } from '../context';
import { sampleOf } from '../controls/samples';
import { navigateTree } from './outline-keys';

/** In CSS pixels. */
const INDENT = 14;
const ICON_SIZE = { width: 14, height: 12 };
/** Rows are rendered this far beyond the window, so that scrolling shows no gap. */
const SPARE_ROWS = 10;

function rowIdOf(part: Pick<TreePart, 'accessibilityId'>): string {
  return `armature-row-${part.accessibilityId}`;
}

function RowIcon({ view }: { view: DocumentRecord }): ReactElement {
  const { kind, type } = view;
  const icon = view.kind === 'node' ? view.icon : undefined;
  const { editor } = useWorkbench();
  const theme = useTheme();
  const figure = useMemo(() => {
    if (kind === 'edge') return sampleOf(editor, { kind, type }, ICON_SIZE);
    return kind === 'node' ? sampleOf(editor, { kind, type, icon }, ICON_SIZE) : undefined;
  }, [editor, kind, type, icon]);
  return figure ? <FigureIcon figure={figure} theme={theme} width={18} height={18} /> : <Tag />;
}

function Row({
  tree,
  part,
  index,
}: {
  tree: TreeViewer;
  part: TreePart;
  index: number;
}): ReactElement {
  const { text, isExpanded } = part.visual;
  const view = useWorkbench().editor.canvas.viewPart(part.modelId);
  const hasChildren = part.children.length > 0;
  return (
    <div
      id={rowIdOf(part)}
      className="outline-row"
      role="treeitem"
      data-hidden={view?.isHidden}
      data-primary={part === tree.selection.primary}
      aria-description={view && part === tree.selection.primary ? describePart(view) : undefined}
      aria-level={part.level}
      aria-selected={tree.selection.has(part)}
      aria-expanded={hasChildren ? isExpanded : undefined}
      style={{
        top: index * tree.rowHeight,
        height: tree.rowHeight,
        paddingLeft: (part.level - 1) * INDENT,
      }}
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
      <RowIcon view={part.model} />
      <span className="outline-text">{text}</span>
      {view?.model.link && <Link className="outline-mark" />}
      {view?.isLocked && <Lock className="outline-mark" />}
    </div>
  );
}

interface TreeProps {
  readonly tree: TreeViewer;
  readonly onContextMenu: (event: MouseEvent) => void;
}

/** Renders only the rows in view, so that its cost does not grow with the diagram. */
function Tree({ tree, onContextMenu }: TreeProps): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const list = useRef<HTMLDivElement>(null);
  const [scrollTop, setScrollTop] = useState(0);
  useUpdates(tree.rowsChanged, tree.selection.changed);

  useLayoutEffect(() => {
    const [frame, rows] = [scroller.current, list.current];
    if (!frame || !rows) return undefined;
    const onKey = (event: KeyboardEvent): unknown =>
      navigateTree(tree, event) && event.preventDefault();
    rows.addEventListener('keydown', onKey);
    const stops = [
      () => rows.removeEventListener('keydown', onKey),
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
    return () => stops.forEach((stop) => stop());
  }, [tree, onContextMenu]);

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
      {rows.length === 0 && <p className="hint">The diagram’s shapes will be listed here.</p>}
      <div
        ref={list}
        role="tree"
        aria-label="Outline"
        aria-multiselectable
        aria-activedescendant={current && rowIdOf(current)}
        tabIndex={0}
        hidden={rows.length === 0}
        style={{ height: rows.length * tree.rowHeight }}
      >
        {shown.map((part, offset) => (
          <Row key={part.accessibilityId} tree={tree} part={part} index={first + offset} />
        ))}
      </div>
    </div>
  );
}

/** The open diagram as a tree: a second viewer on the same kernel. */
export function Outline(props: TreeProps): ReactElement {
  return (
    <section className="outline">
      <h2 className="heading">Outline</h2>
      <Tree {...props} />
    </section>
  );
}
