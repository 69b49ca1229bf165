import { DiagramCanvas, useUpdates } from '@armature/canvas';
import type { Point } from '@armature/geometry';
import { useCallback, useEffect, useState, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { Contained } from './Contained';
import { WorkbenchContext, useTheme, useUi, useWorkbench } from './context';
import { Frame } from './Frame';
import { ContextMenu } from './panels/ContextMenu';
import { DiagramTabs } from './panels/DiagramTabs';
import { Dock } from './panels/Dock';
import { EmptyHint } from './panels/EmptyHint';
import { LeftPanel } from './panels/LeftPanel';
import { Messages } from './panels/Messages';
import { WorkProgress } from './panels/ProgressNote';
import { Toolbar } from './panels/Toolbar';
import { Properties } from './properties/Properties';
import { Slot } from './slots';
import './styles/base.css';
import './styles/controls.css';
import './styles/panels.css';
import './styles/properties.css';
import './styles/touch.css';
import './styles/compact.css';
import './styles/preferences.css';
import { useCompactPanels } from './use-compact-panels';
import { usePageInput } from './use-page-input';
import type { Workbench } from './workbench';

function Layout(): ReactElement {
  const workbench = useWorkbench();
  const { outline, territory, layout } = workbench;
  const hasPanels = outline !== undefined;
  const { isReadOnly } = workbench.editor.domain;
  const theme = useTheme();
  const themeName = useUi((ui) => ui.theme);
  const isCompact = useUi((ui) => ui.isCompact) && hasPanels;
  const showsLeftPanel = useUi((ui) => ui.showsLeftPanel) && hasPanels;
  const showsRightPanel = useUi((ui) => ui.showsRightPanel) && hasPanels && !isReadOnly;
  const [menuAt, setMenuAt] = useState<Point>();
  const openMenu = useCallback(
    ({ clientX, clientY }: MouseEvent) => setMenuAt({ x: clientX, y: clientY }),
    [],
  );
  useUpdates(workbench.editor.domain.config.changed);
  usePageInput(workbench);
  useCompactPanels(workbench);
  useEffect(() => () => layout.release(), [layout]);
  // A host page has a main landmark and a title of its own.
  const Stage = territory.isWholePage ? 'main' : 'div';

  return (
    <>
      {hasPanels && (
        <Contained>
          <Toolbar />
        </Contained>
      )}
      {showsLeftPanel && (
        <Contained>
          <LeftPanel tree={outline} onContextMenu={openMenu} />
        </Contained>
      )}
      <Stage className="stage">
        {territory.isWholePage && <h1 className="armature-unseen">Armature diagram editor</h1>}
        <DiagramCanvas surface={workbench.surface} theme={theme} onContextMenu={openMenu} />
        {hasPanels && <EmptyHint />}
        {hasPanels && <Slot name="stage" />}
        <Messages />
      </Stage>
      {hasPanels && (
        <Contained>
          <DiagramTabs />
        </Contained>
      )}
      {hasPanels && <Slot name="bottom" />}
      {hasPanels && <Slot name="side" />}
      {showsRightPanel && (
        <Contained>
          <Properties />
        </Contained>
      )}
      {isCompact && (
        <Contained>
          <Dock />
        </Contained>
      )}
      <Slot name="page" />
      <WorkProgress />
      {/* Inside a transformed ancestor, a fixed position would not be in client coordinates. */}
      {menuAt &&
        territory.overlays &&
        createPortal(
          <div className={`armature armature-${themeName}`}>
            <ContextMenu at={menuAt} onClose={() => setMenuAt(undefined)} />
          </div>,
          territory.overlays,
        )}
    </>
  );
}

export function WorkbenchView({ workbench }: { workbench: Workbench }): ReactElement {
  return (
    <WorkbenchContext value={workbench}>
      <Frame>
        <Layout />
      </Frame>
    </WorkbenchContext>
  );
}
