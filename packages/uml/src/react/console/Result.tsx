import type { EditorHandle } from '@armature/api';
import { Collection, toText, Tuple, type Defined } from '@armature/ocl';
import { useState, type ReactElement } from 'react';
import { UmlObject } from '../../ocl/objects';
import { Highlighted } from './Highlighted';

/** How many items are shown at first: fewer of a nested collection, so that the total stays small. */
const FIRST_ITEMS = [100, 10, 3];
const MORE_ITEMS = 500;
const LONGEST_TEXT = 2000;

interface Props<Value = Defined> {
  readonly editor: EditorHandle;
  readonly value: Value;
  readonly depth?: number;
}

function ElementButton({ editor, value: { record, type } }: Props<UmlObject>): ReactElement {
  const current = editor.model.get(record.id);
  return (
    <button
      type="button"
      className="ocl-element"
      disabled={!current}
      onClick={() => editor.reveal(record.id)}
    >
      <span>{type.name}</span> {record.name}
    </button>
  );
}

function Items({ editor, value: { kind, items }, depth = 0 }: Props<Collection>): ReactElement {
  const [shown, setShown] = useState(FIRST_ITEMS[depth] ?? 0);
  return (
    <>
      <span className="ocl-type">{kind}</span>
      {'{'}
      {items.slice(0, shown).map((item, index) => (
        <span key={index}>
          {index > 0 && ', '}
          <Result editor={editor} value={item} depth={depth + 1} />
        </span>
      ))}
      {items.length > shown && (
        <button type="button" className="ocl-link" onClick={() => setShown(shown + MORE_ITEMS)}>
          … {(items.length - shown).toLocaleString('en')} more
        </button>
      )}
      {'}'}
    </>
  );
}

/** A value as OCL would write it, with a button for each element. */
export function Result({ editor, value, depth = 0 }: Props): ReactElement {
  if (value instanceof UmlObject) return <ElementButton editor={editor} value={value} />;
  if (value instanceof Collection) return <Items editor={editor} value={value} depth={depth} />;
  if (!(value instanceof Tuple)) {
    const text = toText(value);
    return text.length > LONGEST_TEXT ? (
      <span className="ocl-string">{text.slice(0, LONGEST_TEXT)}…</span>
    ) : (
      <Highlighted text={text} />
    );
  }
  const isShown = depth <= FIRST_ITEMS.length;
  return (
    <>
      <span className="ocl-type">Tuple</span>
      {'{'}
      {isShown
        ? [...value.parts].map(([name, part], index) => (
            <span key={name}>
              {index > 0 && ', '}
              {name} = <Result editor={editor} value={part} depth={depth + 1} />
            </span>
          ))
        : '…'}
      {'}'}
    </>
  );
}
