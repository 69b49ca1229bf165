import { useUpdates } from '@armature/canvas';
import { actionsOf, isActionEnabled } from '@armature/core';
import { Ellipsis } from 'lucide-react';
import { useSyncExternalStore, type ReactElement } from 'react';
import { useUi, useWorkbench } from '../../context';
import { ActionButton, IconButton } from '../../controls/buttons';

/** By the name of a tool's spec. */
const TOOL_HINTS: Readonly<Record<string, string>> = {
  connect: 'Drag from one shape to another',
  marquee: 'Drag across shapes to select them',
  selectSeveral: 'Tap shapes, or drag across them',
  ports: 'Tap a shape’s edge, or a point',
};
const PLACING_HINT = 'Tap where it should go';
const SELECTION_ACTIONS = ['editLabel', 'duplicate', 'delete'];

/** Says what the chosen tool wants, and stands in for Escape. */
function ToolHint(): ReactElement | null {
  const { domain } = useWorkbench().editor;
  const spec = useSyncExternalStore(domain.toolChanged.subscribe, () => domain.tool.spec);
  if (spec === domain.defaultTool) return null;
  return (
    <div className="floating-bar tool-hint">
      <p>{TOOL_HINTS[spec.name] ?? PLACING_HINT}</p>
      <button type="button" onClick={() => domain.setTool()}>
        {spec.unloadWhenFinished === false ? 'Done' : 'Cancel'}
      </button>
    </div>
  );
}

/** Stands in for the keys that act on a selection, and for the right button. */
function SelectionBar(): ReactElement | null {
  const { editor } = useWorkbench();
  const { canvas, domain } = editor;
  const hasDock = useUi((ui) => ui.isCompact);
  useUpdates(canvas.selection.changed, domain.stack.events);
  useSyncExternalStore(domain.toolChanged.subscribe, () => domain.tool.spec);
  // It would hide where a drag is going.
  const isDragging = useSyncExternalStore(domain.toolChanged.subscribe, () =>
    ['dragging', 'connecting'].includes(domain.tool.report.state),
  );
  if (canvas.selectedViews.length === 0 || isDragging) return null;
  const enabled = (id: string): boolean =>
    actionsOf(editor).some((action) => action.id === id && isActionEnabled(editor, action));
  const openMenu = actionsOf(editor).find(({ id }) => id === 'menu.open');
  return (
    <div className="floating-bar selection-bar" role="toolbar" aria-label="Selection">
      {SELECTION_ACTIONS.filter(enabled).map((id) => (
        <ActionButton key={id} id={id} />
      ))}
      {!hasDock && <ActionButton id="tool.selectSeveral" />}
      <IconButton label="More" onPress={() => void openMenu?.run(editor)}>
        <Ellipsis />
      </IconButton>
    </div>
  );
}

export function TouchAids(): ReactElement | null {
  const { directEdit } = useWorkbench().editor.domain;
  const isWanted = useUi((ui) => ui.isCoarse);
  const isTyping = useSyncExternalStore(directEdit.changed.subscribe, () => !!directEdit.session);
  if (!isWanted || isTyping) return null;
  return (
    <>
      <ToolHint />
      <SelectionBar />
    </>
  );
}
