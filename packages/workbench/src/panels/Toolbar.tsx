import { useUpdates } from '@armature/canvas';
import { MARQUEE_TOOL, actionsOf } from '@armature/core';
import { Minus, Plus } from 'lucide-react';
import { useSyncExternalStore, type ReactElement } from 'react';
import { Button, MenuTrigger } from 'react-aria-components';
import { useWorkbench } from '../context';
import { ActionButton } from '../controls/buttons';
import { ActionItems, MenuPopover } from '../controls/menus';
import { TextField } from '../controls/TextField';
import { Slot } from '../slots';
import { MainMenu } from './MainMenu';
import { SaveStatus } from './SaveStatus';

function DocumentName(): ReactElement {
  const { editor, surface } = useWorkbench();
  useUpdates(editor.documentChanged);
  return (
    <TextField
      className="document-name"
      label="Document name"
      value={editor.name}
      readOnly={editor.domain.isReadOnly}
      onCommit={(name) => name.trim() && editor.rename(name.trim())}
      onDone={() => surface.focus()}
    />
  );
}

function EditingButtons(): ReactElement {
  const { editor } = useWorkbench();
  const { domain } = editor;
  const tool = useSyncExternalStore(domain.toolChanged.subscribe, () => domain.tool.spec);
  useUpdates(domain.stack.events, editor.selectionChanged);
  return (
    <div className="toolbar-group">
      <ActionButton id="tool.select" isOn={tool === domain.defaultTool} />
      <ActionButton id="tool.marquee" isOn={tool === MARQUEE_TOOL} />
      {!domain.isReadOnly && <span className="toolbar-rule" />}
      {actionsOf(editor, 'toolbar').map(({ id }) => (
        <ActionButton key={id} id={id} />
      ))}
    </div>
  );
}

function ZoomControl(): ReactElement {
  const { editor } = useWorkbench();
  const { viewport } = editor.canvas;
  const zoom = useSyncExternalStore(viewport.changed.subscribe, () => viewport.zoom);
  const percentage = `${Number((zoom * 100).toFixed(zoom < 0.1 ? 1 : 0))}%`;
  return (
    <>
      <ActionButton id="zoom.out">
        <Minus />
      </ActionButton>
      <MenuTrigger>
        <Button className="zoom-level" aria-label={`Zoom level ${percentage}`}>
          {percentage}
        </Button>
        <MenuPopover label="Zoom" placement="bottom">
          <ActionItems actions={actionsOf(editor, 'zoom')} />
        </MenuPopover>
      </MenuTrigger>
      <ActionButton id="zoom.in">
        <Plus />
      </ActionButton>
    </>
  );
}

export function Toolbar(): ReactElement {
  const { autosave } = useWorkbench().documents;
  return (
    <header className="toolbar">
      <div className="toolbar-group toolbar-start">
        <MainMenu />
        <ActionButton id="home.open" />
        <DocumentName />
        {autosave && <SaveStatus autosave={autosave} />}
      </div>
      <EditingButtons />
      <div className="toolbar-group toolbar-end">
        <Slot name="toolbar" />
        <ZoomControl />
        <span className="toolbar-rule" />
        <ActionButton id="view.theme" />
        <ActionButton id="view.leftPanel" />
        <ActionButton id="view.rightPanel" />
      </div>
      <Slot name="host" />
    </header>
  );
}
