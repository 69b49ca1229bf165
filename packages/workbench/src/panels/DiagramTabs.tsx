import { useUpdates } from '@armature/canvas';
import { diagramsOf, type DiagramRecord } from '@armature/model';
import { useEffect, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { useWorkbench } from '../context';
import { ActionButton } from '../controls/buttons';
import { TextField } from '../controls/TextField';
import { renameDiagram } from '../diagram-commands';

const STEPS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

function Tab({
  diagram,
  onStep,
}: {
  diagram: DiagramRecord;
  onStep: (step: number) => void;
}): ReactElement {
  const { editor, surface } = useWorkbench();
  const [isRenaming, setIsRenaming] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const isOpen = diagram.id === editor.diagramId;
  const startRenaming = (): void => setIsRenaming(!editor.domain.isReadOnly);

  useEffect(() => {
    const tab = button.current;
    const list = tab?.parentElement;
    if (!isOpen || !tab || !list) return;
    // `scrollIntoView` would also scroll a page that embeds the editor.
    list.scrollLeft = Math.min(
      Math.max(list.scrollLeft, tab.offsetLeft + tab.offsetWidth - list.clientWidth),
      tab.offsetLeft,
    );
    if (list.contains(document.activeElement)) tab.focus();
  }, [isOpen]);

  function onKeyDown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (step === undefined && event.key !== 'F2') return;
    event.preventDefault();
    if (step === undefined) startRenaming();
    else onStep(step);
  }

  if (isRenaming) {
    return (
      <TextField
        autoFocus
        label="Diagram name"
        value={diagram.name}
        onCommit={(name) => name.trim() && renameDiagram(editor, diagram.id, name.trim())}
        onDone={() => surface.focus()}
        onBlur={() => setIsRenaming(false)}
      />
    );
  }
  return (
    <button
      ref={button}
      type="button"
      role="tab"
      aria-selected={isOpen}
      tabIndex={isOpen ? 0 : -1}
      onClick={() => {
        editor.showDiagram(diagram.id);
        surface.focus();
      }}
      onDoubleClick={startRenaming}
      onKeyDown={onKeyDown}
    >
      {diagram.name}
    </button>
  );
}

export function DiagramTabs(): ReactElement {
  const { editor } = useWorkbench();
  useUpdates(editor.domain.store, editor.canvas.contentsChanged);
  const diagrams = diagramsOf(editor.domain.store);
  return (
    <nav className="tabs">
      <div role="tablist" aria-label="Diagrams">
        {diagrams.map((diagram, index) => (
          <Tab
            key={diagram.id}
            diagram={diagram}
            onStep={(step) => editor.showDiagram(diagrams.at((index + step) % diagrams.length)?.id)}
          />
        ))}
      </div>
      <ActionButton id="diagram.add" />
    </nav>
  );
}
