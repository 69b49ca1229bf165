import { keyInputOf } from '@armature/canvas';
import type { Finder, Replacement } from '@armature/core';
import { useEffect, useState, type KeyboardEvent, type ReactElement, type Ref } from 'react';
import { Button } from 'react-aria-components';
import { SEARCH_FIELD } from '../../../dialogs/SearchDialog';
import { reportOf } from './wording';

interface Props {
  readonly finder: Finder;
  readonly fieldRef: Ref<HTMLInputElement>;
}

export function ReplaceRow({ finder, fieldRef }: Props): ReactElement {
  const [text, setText] = useState('');
  const [report, setReport] = useState('');
  // A report holds until the next search, step or edit.
  useEffect(() => finder.changed.subscribe(() => setReport('')), [finder]);

  const tell = (replacement: Replacement | undefined): void =>
    setReport(replacement ? reportOf(replacement) : '');
  const replace = (): void => tell(finder.replace(text));
  const replaceAll = (): void => tell(finder.replaceAll(text));

  function onKeyDown(event: KeyboardEvent): void {
    const { key, modifiers, isComposing } = keyInputOf(event.nativeEvent);
    if (key !== 'Enter' || isComposing) return;
    if (modifiers.mod) replaceAll();
    else if (modifiers.shift) finder.step(-1);
    else replace();
  }

  return (
    <>
      <div className="find-row find-replace">
        <input
          {...SEARCH_FIELD}
          ref={fieldRef}
          aria-label="Replace with"
          placeholder="Replace with"
          value={text}
          onChange={({ target }) => setText(target.value)}
          onKeyDown={onKeyDown}
        />
        <Button className="text-button" preventFocusOnPress onPress={replace}>
          Replace
        </Button>
        <Button
          className="text-button"
          aria-label="Replace all"
          preventFocusOnPress
          onPress={replaceAll}
        >
          All
        </Button>
      </div>
      <p role="status" className="hint find-report">
        {report}
      </p>
    </>
  );
}
