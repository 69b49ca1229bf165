import { actionsOf, renameDiagram, runAction } from '@armature/core';
import type { ReactElement } from 'react';
import { useWorkbench } from '../context';
import { displayKey } from '../controls/keys';
import { TextField } from '../controls/TextField';
import { Section } from './fields';

/** The actions from which all the others can be learnt. */
const SIGNPOSTS = ['commands.open', 'shortcuts.open'];

export function DiagramSection(): ReactElement | null {
  const { editor, surface } = useWorkbench();
  const { diagram } = editor;
  if (!diagram) return null;
  return (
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
  );
}

export function SignpostSection(): ReactElement {
  const { editor } = useWorkbench();
  const signposts = actionsOf(editor).filter(({ id }) => SIGNPOSTS.includes(id));
  return (
    <Section title="Good to know">
      <div>
        {signposts.map((action) => (
          <button
            key={action.id}
            type="button"
            className="signpost"
            onClick={() => runAction(editor, action)}
          >
            {action.label}
            <kbd>{displayKey(action.keys?.[0])}</kbd>
          </button>
        ))}
      </div>
    </Section>
  );
}
