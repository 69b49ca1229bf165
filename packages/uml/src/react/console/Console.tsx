import type { EditorHandle } from '@armature/api';
import type { PanelProps } from '@armature/api/react';
import { Collection, OclError, typeName, typeOf, type Defined } from '@armature/ocl';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { UmlObject } from '../../ocl/objects';
import './console.css';
import { Highlighted } from './Highlighted';
import { createInput } from './input';
import { Result } from './Result';
import { contextOf, sessionOf, titleOf, type Entry } from './session';

interface AnswerProps {
  readonly editor: EditorHandle;
  readonly value: Defined;
}

function Answer({ editor, value }: AnswerProps): ReactElement {
  const items = value instanceof Collection ? value.items : undefined;
  const selectAll = (): void => {
    const objects = items?.filter((item) => item instanceof UmlObject) ?? [];
    editor.selectElements([...new Set(objects.map(({ record }) => record.id))]);
  };
  return (
    <div className="ocl-line">
      <output aria-live="off">
        <Result editor={editor} value={value} />
      </output>
      <span className="hint">
        {items && items.length > 1 && items.some((item) => item instanceof UmlObject) && (
          <button type="button" className="ocl-link" onClick={selectAll}>
            Select all
          </button>
        )}
        {items ? `size ${items.length.toLocaleString('en')}` : typeName(typeOf(value))}
      </span>
    </div>
  );
}

function EntryView({ editor, entry }: { editor: EditorHandle; entry: Entry }): ReactElement {
  const { text, context, outcome } = entry;
  const isError = outcome instanceof OclError;
  return (
    <div className="ocl-entry">
      <div className="ocl-line ocl-asked">
        <code>
          <Highlighted text={text} fault={isError ? outcome.position : undefined} />
        </code>
        <span className="hint">{context}</span>
      </div>
      {isError ? (
        <p className="ocl-error">
          {outcome.kind === 'invalid' ? 'invalid, from ' : 'Error at '}
          {outcome.message}
        </p>
      ) : (
        <Answer editor={editor} value={outcome} />
      )}
    </div>
  );
}

export function Console({ editor }: PanelProps): ReactElement {
  const session = sessionOf(editor);
  const [entries, setEntries] = useState(session.entries);
  const log = useRef<HTMLDivElement>(null);
  const field = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (!field.current) return undefined;
    const onEvaluated = (): void => setEntries(session.entries);
    const input = createInput(field.current, { editor, session, onEvaluated });
    input.focus();
    return () => input.destroy();
  }, [editor, session]);

  useEffect(() => {
    const latest = log.current?.lastElementChild;
    if (entries.length > 0 && latest instanceof HTMLElement)
      log.current?.scrollTo(0, latest.offsetTop);
  }, [entries]);

  function clear(): void {
    session.clear();
    setEntries(session.entries);
  }

  return (
    <div className="ocl-console">
      <div ref={log} className="ocl-log" role="log" aria-label="Results" tabIndex={0}>
        {entries.length === 0 && (
          <p className="hint">
            Enter evaluates, and Shift+Enter starts a new line. Ctrl+Space completes, and the up
            arrow recalls.
          </p>
        )}
        {entries.map((entry) => (
          <EntryView key={entry.key} editor={editor} entry={entry} />
        ))}
      </div>
      <div className="ocl-prompt">
        <span className="ocl-context" title="The selected element, or else the root package">
          self: <b>{titleOf(contextOf(editor))}</b>
        </span>
        <div ref={field} className="ocl-field" />
        {entries.length > 0 && (
          <button type="button" className="ocl-link" onClick={clear}>
            Clear
          </button>
        )}
      </div>
    </div>
  );
}
