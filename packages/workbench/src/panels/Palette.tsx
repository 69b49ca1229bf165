import { FigureIcon } from '@armature/canvas';
import { paletteEntries, type PaletteEntry } from '@armature/core';
import { ChevronRight } from 'lucide-react';
import { useMemo, useSyncExternalStore, type ReactElement } from 'react';
import { useTheme, useWorkbench } from '../context';
import { IconButton } from '../controls/buttons';
import { sampleOf } from '../controls/samples';
import { Slot } from '../slots';
import { followPaletteDrag } from './palette-drag';

const SAMPLE_SIZE = { width: 28, height: 22 };
/** The later ones start closed, which leaves every drawer's name in sight. */
const OPEN_DRAWERS = 4;

interface EntryProps {
  readonly entry: PaletteEntry;
  readonly excludeFromTabOrder?: boolean;
}

/** Chooses its entry's tool when pressed. An entry that makes a shape can be dragged out too. */
export function Entry({ entry, ...button }: EntryProps): ReactElement {
  const { editor, surface } = useWorkbench();
  const { domain } = editor;
  const isOn = useSyncExternalStore(
    domain.toolChanged.subscribe,
    () => domain.tool.spec === entry.tool,
  );
  const figure = useMemo(() => sampleOf(editor, entry.sample, SAMPLE_SIZE), [editor, entry]);

  return (
    <IconButton
      {...button}
      className="palette-entry"
      label={entry.label}
      shortcut={entry.key}
      isOn={isOn}
      onPointerDown={({ button }) =>
        button === 0 && entry.sample.kind === 'node' && followPaletteDrag(surface, entry.tool)
      }
      onPress={() => {
        domain.setTool(entry.tool);
        surface.focus();
      }}
    >
      <FigureIcon figure={figure} theme={useTheme()} width={36} height={30} />
    </IconButton>
  );
}

export function Palette(): ReactElement {
  const entries = useWorkbench().editor.domain.config.distinct(paletteEntries);
  const drawers = [...new Set(entries.map(({ drawer }) => drawer))];
  return (
    <section className="palette" aria-label="Palette">
      {drawers.map((drawer, index) => (
        <details key={drawer} open={index < OPEN_DRAWERS}>
          <summary className="heading">
            {drawer}
            <ChevronRight />
          </summary>
          <div className="palette-drawer" role="group" aria-label={drawer}>
            {entries
              .filter((entry) => entry.drawer === drawer)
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
