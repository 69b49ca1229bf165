import { showableText } from '@armature/model';
import { useUpdates } from '@armature/canvas';
import { actionsOf, moveDiagram, renameDiagram, runAction, showLong } from '@armature/core';
import type { Point } from '@armature/geometry';
import type { DiagramRecord } from '@armature/model';
import {
  useEffect,
  useRef,
  useState,
  useSyncExternalStore,
  type ButtonHTMLAttributes,
  type CSSProperties,
  type KeyboardEvent,
  type ReactElement,
} from 'react';
import { useWorkbench } from '../context';
import { ActionButton } from '../controls/buttons';
import { ActionItems, Item } from '../controls/menus';
import { PointMenu } from '../controls/PointMenu';
import { TextField } from '../controls/TextField';
import { useReordering } from '../controls/use-reordering';
import { Slot } from '../slots';
import { DiagramFinder, DiagramTypeMenu } from './DiagramMenus';

/** With more diagrams than this, a button lists them all to be searched. */
const MOST_TABS_UNLISTED = 5;

const STEPS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

interface TabProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  readonly diagram: DiagramRecord;
  readonly onStep: (step: number) => void;
  readonly onRename: () => void;
}

function Tab({ diagram, onStep, onRename, ...props }: TabProps): ReactElement {
  const { editor, surface } = useWorkbench();
  const button = useRef<HTMLButtonElement>(null);
  const isOpen = diagram.id === editor.diagramId;

  useEffect(() => {
    const tab = button.current;
    const list = tab?.parentElement;
    if (!isOpen || !tab || !list) return;
    // `scrollIntoView` would also scroll a page that embeds the editor.
    list.scrollLeft = Math.min(
      Math.max(list.scrollLeft, tab.offsetLeft + tab.offsetWidth - list.clientWidth),
      tab.offsetLeft,
    );
    if (list.contains(document.activeElement)) tab.focus();
  }, [isOpen, diagram.order]);

  function onKeyDown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (step === undefined && event.key !== 'F2') return;
    event.preventDefault();
    if (step === undefined) onRename();
    else onStep(step);
  }

  return (
    <button
      ref={button}
      type="button"
      role="tab"
      aria-selected={isOpen}
      tabIndex={isOpen ? 0 : -1}
      onClick={() => {
        void showLong(editor, diagram.id);
        surface.focus();
      }}
      onDoubleClick={onRename}
      onKeyDown={onKeyDown}
      {...props}
    >
      {showableText(diagram.name)}
    </button>
  );
}

interface TabMenuProps {
  readonly at: Point;
  readonly onRename: () => void;
  readonly onClose: () => void;
}

/** Acts on the open diagram. */
function TabMenu({ at, onRename, onClose }: TabMenuProps): ReactElement {
  const { editor } = useWorkbench();
  const actions = actionsOf(editor)
    .filter(({ id, submenu }) => submenu === 'Diagram' && !id.startsWith('diagram.add'))
    .map((action) => ({ ...action, submenu: undefined }));
  return (
    <PointMenu label="Diagram menu" at={at} onClose={onClose}>
      {(closeNow) => (
        <>
          <Item
            label="Rename diagram"
            icon="pencil"
            onAction={() => {
              closeNow();
              onRename();
            }}
          />
          <ActionItems
            actions={actions}
            onRun={(action) => {
              closeNow();
              runAction(editor, action);
            }}
          />
        </>
      )}
    </PointMenu>
  );
}

/** A list of tabs may hold nothing else, so the field for a name lies over its tab. */
function placeOfOpenTab(list: HTMLElement | null): CSSProperties {
  const tab = list?.querySelector<HTMLElement>('[aria-selected=true]');
  if (!list || !tab) return {};
  return { left: list.offsetLeft + tab.offsetLeft - list.scrollLeft, minWidth: tab.offsetWidth };
}

export function DiagramTabs(): ReactElement {
  const { editor, surface } = useWorkbench();
  const { isReadOnly, store } = editor.domain;
  const list = useRef<HTMLDivElement>(null);
  const [renamed, setRenamed] = useState<string>();
  const [fieldPlace, setFieldPlace] = useState<CSSProperties>();
  const [menuAt, setMenuAt] = useState<Point>();
  useUpdates(editor.canvas.contentsChanged);
  // The list is the same array until a diagram changes, so other edits render nothing here.
  const diagrams = useSyncExternalStore(store.subscribe, () => store.diagrams());
  const move = (from: number, to: number): void =>
    moveDiagram(editor, diagrams[from]?.id ?? '', to);
  const reorderable = useReordering('x', isReadOnly ? undefined : move);

  function beginRenaming(id: string | undefined): void {
    if (isReadOnly) return;
    setFieldPlace(placeOfOpenTab(list.current));
    setRenamed(id);
  }

  const nameField = ({ id, name }: DiagramRecord): ReactElement => (
    <TextField
      key={id}
      autoFocus
      style={fieldPlace}
      label="Diagram name"
      value={name}
      onCommit={(text) => text.trim() && renameDiagram(editor, id, text.trim())}
      onDone={() => surface.focus()}
      onBlur={() => setRenamed(undefined)}
    />
  );

  const tab = (diagram: DiagramRecord, index: number): ReactElement => (
    <Tab
      key={diagram.id}
      diagram={diagram}
      onStep={(step) => void showLong(editor, diagrams.at((index + step) % diagrams.length)?.id)}
      onRename={() => beginRenaming(diagram.id)}
      onContextMenu={(event) => {
        if (isReadOnly) return;
        event.preventDefault();
        void showLong(editor, diagram.id);
        setMenuAt(event.currentTarget.getBoundingClientRect());
      }}
      {...reorderable(index)}
    />
  );

  return (
    <nav className="tabs">
      <div ref={list} role="tablist" aria-label="Diagrams">
        {diagrams.map(tab)}
      </div>
      {diagrams.filter(({ id }) => id === renamed).map(nameField)}
      <ActionButton id="diagram.add" />
      <DiagramTypeMenu />
      {diagrams.length > MOST_TABS_UNLISTED && <DiagramFinder />}
      <Slot name="tabs" />
      {menuAt && (
        <TabMenu
          at={menuAt}
          onRename={() => beginRenaming(editor.diagramId)}
          onClose={() => setMenuAt(undefined)}
        />
      )}
    </nav>
  );
}
