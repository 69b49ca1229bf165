import { ListTree, Shapes, SlidersHorizontal } from 'lucide-react';
import { useSyncExternalStore, type ReactElement } from 'react';
import { useUi, useWorkbench } from '../context';
import { ActionButton, IconButton } from '../controls/buttons';
import { togglePanel } from '../ui-state';
import { Entry } from './Palette';

/** The palette entries that are worth a place of their own. */
const AT_HAND = ['rectangle', 'ellipse', 'diamond', 'connector'];

/** A small window's tools, along its bottom where a thumb reaches them. */
export function Dock(): ReactElement {
  const { editor, ui } = useWorkbench();
  const { domain } = editor;
  const { isReadOnly } = domain;
  const tool = useSyncExternalStore(domain.toolChanged.subscribe, () => domain.tool.spec);
  const showsLeftPanel = useUi((state) => state.showsLeftPanel);
  const showsRightPanel = useUi((state) => state.showsRightPanel);
  const entries = AT_HAND.flatMap((id) => editor.palette.find(id) ?? []);
  return (
    <section className="dock" aria-label="Dock">
      <div role="toolbar" aria-label="Tools">
        <ActionButton id="tool.select" isOn={tool === domain.defaultTool} />
        <ActionButton id="tool.selectSeveral" />
        {!isReadOnly && entries.map((entry) => <Entry key={entry.id} entry={entry} />)}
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
