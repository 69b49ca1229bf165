import { useUpdates } from '@armature/canvas';
import { toolsIn, type Palette, type ToolItem } from '@armature/core';
import { ListTree, Shapes, SlidersHorizontal } from 'lucide-react';
import { useSyncExternalStore, type ReactElement } from 'react';
import { useUi, useWorkbench } from '../context';
import { ActionButton, IconButton } from '../controls/buttons';
import { togglePanel } from '../ui-state';
import { ToolButton } from './palette/ToolButton';

/** The palette entries that are worth a place of their own. */
const AT_HAND = ['rectangle', 'ellipse', 'diamond', 'connector'];

/** A language's first shapes and its first connection take the place of the usual ones. */
function toolsAtHand(palette: Palette): ToolItem[] {
  const own = [...new Set(toolsIn(palette.leading))];
  if (own.length === 0) return AT_HAND.flatMap((id) => palette.find(id) ?? []);
  const connection = own.filter(({ sample }) => sample?.kind === 'edge').slice(0, 1);
  const others = own.filter(({ sample }) => sample?.kind !== 'edge');
  return [...others.slice(0, AT_HAND.length - connection.length), ...connection];
}

/** A small window's tools, along its bottom where a thumb reaches them. */
export function Dock(): ReactElement {
  const { editor, ui } = useWorkbench();
  const { domain } = editor;
  const { isReadOnly } = domain;
  const tool = useSyncExternalStore(domain.toolChanged.subscribe, () => domain.tool.spec);
  const showsLeftPanel = useUi((state) => state.showsLeftPanel);
  const showsRightPanel = useUi((state) => state.showsRightPanel);
  useUpdates(editor.palette.changed);
  return (
    <section className="dock" aria-label="Dock">
      <div role="toolbar" aria-label="Tools">
        <ActionButton id="tool.select" isOn={tool === domain.defaultTool} />
        <ActionButton id="tool.selectSeveral" />
        {!isReadOnly &&
          toolsAtHand(editor.palette).map((item) => <ToolButton key={item.id} item={item} />)}
        <IconButton
          label={isReadOnly ? 'Outline' : 'All shapes'}
          isOn={showsLeftPanel}
          onPress={() => togglePanel(ui, 'showsLeftPanel')}
        >
          {isReadOnly ? <ListTree /> : <Shapes />}
        </IconButton>
        {!isReadOnly && (
          <IconButton
            label="Properties"
            isOn={showsRightPanel}
            onPress={() => togglePanel(ui, 'showsRightPanel')}
          >
            <SlidersHorizontal />
          </IconButton>
        )}
      </div>
    </section>
  );
}
