import { useUpdates } from '@armature/canvas';
import { actions, type Action, type Extension } from '@armature/core';
import { ALGORITHMS, type Algorithm } from '@armature/layout';
import {
  ArrowDown,
  ArrowLeft,
  ArrowRight,
  ArrowUp,
  Network,
  Waypoints,
  Workflow,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { MenuTrigger } from 'react-aria-components';
import { useWorkbench } from '../../context';
import { IconButton } from '../../controls/buttons';
import { actionIcons } from '../../controls/Icon';
import { ActionItems, MenuPopover } from '../../controls/menus';
import { ProgressNote } from '../../panels/ProgressNote';
import { slotContents } from '../../slots';
import type { Workbench } from '../../workbench';

const LABELS: Readonly<Record<Algorithm, string>> = {
  down: 'Top to bottom',
  right: 'Left to right',
  up: 'Bottom to top',
  left: 'Right to left',
  tree: 'Tree',
  force: 'Force-directed',
};

function LayoutProgress(): ReactElement | null {
  const { layout, surface } = useWorkbench();
  useUpdates(layout.changed);
  if (!layout.progress) return null;
  const { placed, total } = layout.progress;
  const cancel = (): void => {
    layout.cancel();
    surface.focus();
  };
  return (
    <ProgressNote
      name="Layout"
      text={`Laying out ${total.toLocaleString()} shapes…`}
      share={placed === 0 ? undefined : placed / total}
    >
      <button type="button" className="text-button" onClick={cancel}>
        Cancel
      </button>
    </ProgressNote>
  );
}

export function layoutFeature(workbench: () => Workbench): Extension {
  const layouts = ALGORITHMS.map((algorithm): Action => ({
    id: `layout.${algorithm}`,
    label: LABELS[algorithm],
    icon: `layout-${algorithm}`,
    places: ['context'],
    submenu: 'Layout',
    group: 'layout',
    isEnabled: ({ canvas }) => (canvas.contents?.children.length ?? 0) > 0,
    run: () => workbench().layout.run(algorithm),
  }));
  const cancel: Action = {
    id: 'layout.cancel',
    label: 'Cancel the layout',
    isEnabled: () => workbench().layout.progress !== undefined,
    run: () => workbench().layout.cancel(),
  };

  function LayoutMenu(): ReactElement | null {
    if (useWorkbench().editor.domain.isReadOnly) return null;
    return (
      <MenuTrigger>
        <IconButton label="Automatic layout">
          <Workflow />
        </IconButton>
        <MenuPopover label="Automatic layout" placement="bottom">
          <ActionItems actions={layouts.map((action) => ({ ...action, submenu: undefined }))} />
        </MenuPopover>
      </MenuTrigger>
    );
  }

  return [
    actions.of(...layouts, cancel),
    actionIcons.of({
      'layout-down': ArrowDown,
      'layout-right': ArrowRight,
      'layout-up': ArrowUp,
      'layout-left': ArrowLeft,
      'layout-tree': Network,
      'layout-force': Waypoints,
    }),
    slotContents.of(
      { id: 'layout-menu', slot: 'toolbar', Component: LayoutMenu },
      { id: 'layout-progress', slot: 'page', Component: LayoutProgress },
    ),
  ];
}
