import {
  useRef,
  useState,
  type InputHTMLAttributes,
  type KeyboardEvent,
  type ReactElement,
} from 'react';

const STEPS: Readonly<Record<string, number>> = { ArrowUp: 1, ArrowDown: -1 };
const LARGE_STEP = 10;

interface Props extends Omit<InputHTMLAttributes<HTMLInputElement>, 'value'> {
  readonly label: string;
  readonly value: string;
  /** Called on Enter or blur, if the text was edited. */
  readonly onCommit: (text: string) => void;
  /** Called after Enter or Escape. */
  readonly onDone?: () => void;
  /** Called for the up and down arrows, with the text as it stands. */
  readonly onStep?: (text: string, step: number) => void;
}

/** A field whose text counts only once it is committed. Escape puts the value back. */
export function TextField({
  label,
  value,
  onCommit,
  onDone,
  onStep,
  onBlur,
  ...input
}: Props): ReactElement {
  const [draft, setDraft] = useState<string>();
  // The commit belongs to what the field showed when the typing began, even if that has changed.
  const pending = useRef<() => void>(undefined);

  function finish(commits: boolean): void {
    const commit = pending.current;
    pending.current = undefined;
    setDraft(undefined);
    if (commits) commit?.();
  }

  function onKeyDown({ key, shiftKey, nativeEvent }: KeyboardEvent): void {
    // Safari ends a composition before it reports the key that ended it, with this code.
    if (nativeEvent.isComposing || nativeEvent.keyCode === 229) return;
    const step = STEPS[key];
    if (key === 'Enter' || key === 'Escape') {
      finish(key === 'Enter');
      onDone?.();
    } else if (onStep && step !== undefined) {
      finish(false);
      onStep(draft ?? value, shiftKey ? step * LARGE_STEP : step);
    } else return;
    nativeEvent.preventDefault();
  }

  return (
    <input
      aria-label={label}
      spellCheck={false}
      value={draft ?? value}
      onChange={({ target: { value: text } }) => {
        setDraft(text);
        pending.current = () => text !== value && onCommit(text);
      }}
      onFocus={({ target }) => target.select()}
      onKeyDown={onKeyDown}
      onBlur={(event) => {
        finish(true);
        onBlur?.(event);
      }}
      {...input}
    />
  );
}
