import type { PropertyField } from '@armature/core';
import {
  useRef,
  useState,
  type AriaAttributes,
  type KeyboardEvent,
  type ReactElement,
} from 'react';
import { TextField } from '../controls/TextField';

interface Props extends AriaAttributes {
  readonly field: PropertyField;
  readonly id: string;
  readonly onCommit: (text: string) => void;
  /** Called after the key that ends the typing. */
  readonly onDone: () => void;
  readonly onLeave: (next: EventTarget | null) => void;
}

/** Fields of different groups may share a label. */
function nameOf({ label, group }: PropertyField): string {
  return group === undefined || group === label ? label : `${label} (${group})`;
}

/** For the controls that commit at once, and so have no typing to end. */
function attributesOf(props: Props): AriaAttributes & { id: string; disabled: boolean } {
  return {
    id: props.id,
    disabled: props.field.isReadOnly,
    'aria-label': nameOf(props.field),
    'aria-invalid': props['aria-invalid'],
    'aria-describedby': props['aria-describedby'],
  };
}

function Flag(props: Props): ReactElement {
  const { field, onCommit } = props;
  return (
    <input
      {...attributesOf(props)}
      ref={(box) => {
        if (box) box.indeterminate = field.text === undefined;
      }}
      type="checkbox"
      checked={field.text === 'true'}
      onChange={({ target }) => onCommit(String(target.checked))}
    />
  );
}

function Choice(props: Props): ReactElement {
  const { field, onCommit } = props;
  const { text } = field;
  const choices = field.choices();
  const isListed = text !== undefined && choices.includes(text);
  return (
    <select
      {...attributesOf(props)}
      className="text-field"
      value={text ?? ''}
      onChange={({ target }) => onCommit(target.value)}
    >
      {!isListed && (
        <option value={text ?? ''} hidden>
          {text ?? 'Mixed'}
        </option>
      )}
      {choices.map((choice) => (
        <option key={choice} value={choice}>
          {choice}
        </option>
      ))}
    </select>
  );
}

/** Enter breaks the line, so it is leaving the field, or Mod+Enter, that commits. */
function Lines({ field, onCommit, onDone, onLeave, ...input }: Props): ReactElement {
  const [draft, setDraft] = useState<string>();
  // The commit belongs to what the field showed when the typing began.
  const pending = useRef<() => void>(undefined);

  function finish(commits: boolean): void {
    const commit = pending.current;
    pending.current = undefined;
    setDraft(undefined);
    if (commits) commit?.();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const commits = event.key === 'Enter' && (event.ctrlKey || event.metaKey);
    if (event.nativeEvent.isComposing || !(commits || event.key === 'Escape')) return;
    event.preventDefault();
    finish(commits);
    onDone();
  }

  return (
    <textarea
      {...input}
      className="text-field"
      aria-label={nameOf(field)}
      spellCheck={field.control === 'lines'}
      placeholder={field.text === undefined ? 'Mixed' : undefined}
      value={draft ?? field.text ?? ''}
      readOnly={field.isReadOnly}
      onChange={({ target: { value } }) => {
        setDraft(value);
        pending.current = () => value !== field.text && onCommit(value);
      }}
      onKeyDown={onKeyDown}
      onBlur={({ relatedTarget }) => {
        finish(true);
        onLeave(relatedTarget);
      }}
    />
  );
}

/** The suggestions may be many, so they are found only when the field is entered. */
function Line({ field, onLeave, ...input }: Props): ReactElement {
  const [suggestions, setSuggestions] = useState<readonly string[]>([]);
  const listId = `${input.id}-suggestions`;
  return (
    <>
      <TextField
        {...input}
        className="text-field"
        label={nameOf(field)}
        title={field.isReadOnly ? field.text : undefined}
        placeholder={field.text === undefined ? 'Mixed' : undefined}
        value={field.text ?? ''}
        disabled={field.isReadOnly}
        list={suggestions.length > 0 ? listId : undefined}
        onFocusCapture={() => setSuggestions([...new Set(field.choices())])}
        onBlur={({ relatedTarget }) => onLeave(relatedTarget)}
      />
      {suggestions.length > 0 && (
        <datalist id={listId}>
          {suggestions.map((one) => (
            <option key={one} value={one} />
          ))}
        </datalist>
      )}
    </>
  );
}

const CONTROLS = { flag: Flag, choice: Choice, lines: Lines, code: Lines };

export function FieldControl(props: Props): ReactElement {
  const Control = (props.field.control && CONTROLS[props.field.control]) ?? Line;
  return <Control {...props} />;
}
