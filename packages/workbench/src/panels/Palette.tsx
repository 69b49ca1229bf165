import { FigureIcon } from '@armature/canvas';
import { type ToolItem } from '@armature/core';
import { ChevronRight } from 'lucide-react';
import { useMemo, useSyncExternalStore, type ReactElement } from 'react';
import { useTheme, useWorkbench } from '../context';
import { IconButton } from '../controls/buttons';
import { sampleOf } from '../controls/samples';
import { Slot } from '../slots';
import { followPaletteDrag } from './palette-drag';

const SAMPLE_SIZE = { width: 28, height: 22 };

interface EntryProps {
  readonly entry: ToolItem;
  readonly excludeFromTabOrder?: boolean;
}

/** Chooses its entry's tool when pressed. An entry that makes a shape can be dragged out too. */
export function Entry({ entry, ...button }: EntryProps): ReactElement {
  const { editor, surface } = useWorkbench();
  const { domain } = editor;
  const theme = useTheme();
  const isOn = useSyncExternalStore(
    domain.toolChanged.subscribe,
    () => domain.tool.spec === entry.tool(),
  );
  const figure = useMemo(
    () => entry.sample && sampleOf(editor, entry.sample, SAMPLE_SIZE),
    [editor, entry],
  );

  return (
    <IconButton
      {...button}
      className="palette-entry"
      label={entry.label}
      shortcut={entry.key}
      isOn={isOn}
      onPointerDown={({ button }) =>
        button === 0 &&
        entry.sample?.kind === 'node' &&
        followPaletteDrag(surface, entry.tool() ?? domain.defaultTool)
      }
      onPress={() => {
        editor.palette.choose(entry);
        surface.focus();
      }}
    >
      {figure && <FigureIcon figure={figure} theme={theme} width={36} height={30} />}
    </IconButton>
  );
}

export function Palette(): ReactElement {
  const { palette } = useWorkbench().editor;
  const drawers = palette.arranged.filter((item) => item.kind === 'drawer');
  return (
    <section className="palette" aria-label="Palette">
      {drawers.map(({ id, label: drawer, children }) => (
        <details key={id} open={palette.isOpen(id)}>
          <summary className="heading">
            {drawer}
            <ChevronRight />
          </summary>
          <div className="palette-drawer" role="group" aria-label={drawer}>
            {children
              .flatMap((item): readonly ToolItem[] =>
                item.kind === 'tool' ? [item] : item.kind === 'stack' ? item.children : [],
              )
              .map((entry) => (
                <Entry key={entry.id} entry={entry} />
              ))}
          </div>
        </details>
      ))}
      <Slot name="palette" />
    </section>
  );
}
