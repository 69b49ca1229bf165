import { renameDiagram } from '@armature/core';
import type { DiagramRecord } from '@armature/model';
import type { ReactElement } from 'react';
import { useWorkbench } from '../context';
import { displayKey } from '../controls/keys';
import { TextField } from '../controls/TextField';
import { Slot } from '../slots';
import { Section } from './fields';

const TIPS: readonly (readonly [what: string, how: string])[] = [
  ['Connect two shapes', 'C'],
  ['Edit a label', 'Enter'],
  ['Copy by dragging', 'Alt+drag'],
  ['Pan', 'Space+drag'],
  ['Zoom', 'Mod+wheel'],
  ['Show everything', 'Shift+1'],
];

/** What the panel shows while nothing is selected. */
export function DiagramSection({ diagram }: { diagram: DiagramRecord }): ReactElement {
  const { editor, surface } = useWorkbench();
  return (
    <>
      <Section title="Diagram">
        <TextField
          className="text-field"
          label="Name"
          value={diagram.name}
          onCommit={(name) => name.trim() && renameDiagram(editor, diagram.id, name.trim())}
          onDone={() => surface.focus()}
        />
        <p className="hint">Select a shape or a connection to change how it looks.</p>
      </Section>
      <Slot name="diagramProperties" />
      <Section title="Good to know">
        <dl className="tips">
          {TIPS.map(([what, how]) => (
            <div key={what}>
              <dt>{what}</dt>
              <dd>
                <kbd>{displayKey(how)}</kbd>
              </dd>
            </div>
          ))}
        </dl>
      </Section>
    </>
  );
}
