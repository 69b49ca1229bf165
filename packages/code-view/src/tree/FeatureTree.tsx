import { keyInputOf, useUpdates } from '@armature/canvas';
import type { Point } from '@armature/geometry';
import { Item, PointMenu, useUi } from '@armature/workbench';
import {
  useEffect,
  useId,
  useLayoutEffect,
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
  type RefObject,
} from 'react';
import { partOf } from '../pane/linking';
import type { Project, ProjectProps } from '../project';
import type { OutlineRow } from './feature-outline';
import { FeatureLine } from './FeatureLine';
import './tree.css';

/** In CSS pixels. */
const ROW_HEIGHT = { fine: 26, coarse: 44 };
const SPARE_ROWS = 6;

/** How far an element is scrolled, and how much of it shows. */
function useScroll(scroller: RefObject<HTMLElement | null>): { top: number; height: number } {
  const [scroll, setScroll] = useState({ top: 0, height: 0 });
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return undefined;
    const look = (): void => setScroll({ top: element.scrollTop, height: element.clientHeight });
    const observer = new ResizeObserver(look);
    observer.observe(element);
    element.addEventListener('scroll', look);
    return () => {
      observer.disconnect();
      element.removeEventListener('scroll', look);
    };
  }, [scroller]);
  return scroll;
}

/** Selects the feature on the diagram if it is there, and shows its source. */
function show(project: Project, url: string): void {
  const { canvas } = project.workbench.editor;
  const part = partOf(project, url);
  canvas.selection.set(part ? [part] : []);
  if (part) canvas.reveal(part);
  if (project.pane.page) project.run(project.pane.showFeature(url));
}

export function FeatureTree({ project }: ProjectProps): ReactElement {
  const { outline, session, pane, workbench } = project;
  const { editor } = workbench;
  const treeId = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const { top, height } = useScroll(scroller);
  const rowHeight = ROW_HEIGHT[useUi((ui) => ui.isCoarse) ? 'coarse' : 'fine'];
  const [menu, setMenu] = useState<{ row: OutlineRow; at: Point }>();
  useUpdates(outline.changed);
  useEffect(() => {
    const refresh = (): void => project.run(outline.refresh());
    refresh();
    return session.changed.subscribe(refresh);
  }, [project, outline, session]);

  const { rows, activeRow } = outline;
  const activeIndex = activeRow ? rows.indexOf(activeRow) : -1;
  const first = Math.max(Math.floor(top / rowHeight) - SPARE_ROWS, 0);
  const end = Math.min(Math.ceil((top + height) / rowHeight) + SPARE_ROWS, rows.length);
  const indexes = Array.from({ length: Math.max(end - first, 0) }, (_, index) => first + index);
  if (activeRow && !indexes.includes(activeIndex)) indexes.push(activeIndex);
  const activeId = `${treeId}-${activeIndex}`;
  useEffect(() => {
    document.getElementById(activeId)?.scrollIntoView({ block: 'nearest' });
  }, [activeId]);

  function choose(row: OutlineRow | undefined): void {
    if (!row) return;
    outline.activate(row.feature.url);
    show(project, row.feature.url);
  }

  function expand({ feature }: OutlineRow, isExpanded: boolean): void {
    if (feature.hasChildren) project.run(outline.setExpanded(feature.url, isExpanded));
  }

  function openMenu(row: OutlineRow, at: Point): void {
    choose(row);
    if (row.feature.actions.length > 0 && !editor.domain.isReadOnly) setMenu({ row, at });
  }

  function reveal({ feature: { url } }: OutlineRow): void {
    const element = session.elementOf(url);
    if (element) editor.reveal(element.id);
    if (pane.page !== 'text') pane.turnTo('text');
    project.run(pane.showFeature(url));
  }

  function answerTo({ key, shiftKey }: KeyboardEvent): (() => void) | undefined {
    const step = (by: number) => (): void =>
      choose(rows[Math.min(Math.max(activeIndex + by, 0), rows.length - 1)]);
    const page = Math.floor(height / rowHeight);
    const steps = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      Home: -Infinity,
      End: Infinity,
    };
    if (key in steps) return step(steps[key as keyof typeof steps]);
    const row = activeRow;
    if (!row) return undefined;
    if (key === 'ArrowRight') return row.isExpanded ? step(1) : () => expand(row, true);
    if (key === 'ArrowLeft')
      return () => (row.isExpanded ? expand(row, false) : choose(row.parent));
    if (key === 'Enter') return () => reveal(row);
    if (key !== 'ContextMenu' && !(key === 'F10' && shiftKey)) return undefined;
    const { left = 0, bottom = 0 } =
      document.getElementById(activeId)?.getBoundingClientRect() ?? {};
    return () => openMenu(row, { x: left + rowHeight, y: bottom });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const answer = answerTo(event);
    if (answer) event.preventDefault();
    // Undoing and saving work from here as from anywhere. A plain key must not edit the diagram.
    else if (event.ctrlKey || event.metaKey || event.key === 'F6') {
      if (editor.domain.dispatch(editor.canvas, keyInputOf(event.nativeEvent)))
        event.preventDefault();
    }
    answer?.();
  }

  function lineAt(index: number): ReactElement | undefined {
    const row = rows[index];
    if (!row) return undefined;
    const onMenu = (event: MouseEvent): void => {
      event.preventDefault();
      openMenu(row, { x: event.clientX, y: event.clientY });
    };
    return (
      <FeatureLine
        key={row.feature.url}
        id={`${treeId}-${index}`}
        row={row}
        isActive={row === activeRow}
        style={{ top: index * rowHeight, height: rowHeight }}
        onClick={() => choose(row)}
        onToggle={() => expand(row, !row.isExpanded)}
        onMenu={onMenu}
      />
    );
  }

  return (
    <>
      <input
        type="search"
        className="text-field feature-filter"
        aria-label="Filter the files"
        placeholder="Filter the files"
        value={outline.filter}
        onChange={({ target }) => outline.setFilter(target.value)}
      />
      <div ref={scroller} className="outline-scroller">
        {rows.length === 0 && outline.filter !== '' && <p className="hint">No file matches.</p>}
        <div
          role="tree"
          aria-label="Features"
          aria-activedescendant={activeRow && activeId}
          tabIndex={0}
          hidden={rows.length === 0}
          style={{ height: rows.length * rowHeight }}
          onKeyDown={onKeyDown}
        >
          {indexes.map(lineAt)}
        </div>
      </div>
      {activeRow?.feature.messages.map(({ text }, index) => (
        <p key={index} className="feature-message">
          {text}
        </p>
      ))}
      {menu && (
        <PointMenu
          label={`Actions on ${menu.row.feature.label}`}
          at={menu.at}
          onClose={() => setMenu(undefined)}
        >
          {(closeNow) =>
            menu.row.feature.actions.map((action) => (
              <Item
                key={action.id}
                label={action.label}
                icon={action.adds === undefined ? 'trash' : 'plus'}
                isDisabled={!action.isEnabled}
                onAction={() => {
                  closeNow();
                  session.run(menu.row.feature.url, action);
                  if (action.adds !== undefined) expand(menu.row, true);
                }}
              />
            ))
          }
        </PointMenu>
      )}
    </>
  );
}
