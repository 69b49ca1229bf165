import { shownErrorOf } from '@armature/core';
import { useLayoutEffect, useRef, type KeyboardEvent, type ReactElement } from 'react';
import { keyInputOf } from '../dom-input';
import { useUpdates } from '../use-updates';
import { CompletionList } from './CompletionList';
import { fieldLayoutOf } from './field-layout';
import type { FieldProps, TextRange } from './field-props';
import { useCompletion } from './use-completion';

interface Props extends FieldProps {
  /** Whether another field is ready to take over. */
  readonly isRelieved: boolean;
  /** Called once it is, and no composition is under way. */
  readonly onHandOver: (range: TextRange) => void;
}

/**
 * The field for text that has a syntax. It also takes the typing of a styled label until the field
 * for those has loaded, and that label keeps its styling.
 */
export function PlainField(props: Props): ReactElement {
  const { surface, theme, session, part, isRelieved, onHandOver } = props;
  const { directEdit } = part.domain;
  const { isTypedOver } = session;
  const field = useRef<HTMLTextAreaElement>(null);
  const isComposing = useRef(false);
  const hasHandedOver = useRef(false);
  const completion = useCompletion(session, field, (text) => directEdit.setText(text));
  useUpdates(surface.viewer.viewport.changed);

  useLayoutEffect(() => {
    const { current: element } = field;
    if (!element) return undefined;
    element.focus({ preventScroll: true });
    if (isTypedOver) element.setSelectionRange(element.value.length, element.value.length);
    else element.select();
    surface.reveal(element);
    return directEdit.changed.subscribe(() => {
      if (!directEdit.session && element.matches(':focus')) surface.focus();
    });
  }, [surface, directEdit, isTypedOver]);

  function handOverIfFree(): void {
    if (!isRelieved || isComposing.current || !field.current) return;
    hasHandedOver.current = true;
    onHandOver({ start: field.current.selectionStart, end: field.current.selectionEnd });
  }
  useLayoutEffect(handOverIfFree);

  function onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey, nativeEvent } = event;
    if (keyInputOf(nativeEvent).isComposing) return;
    if (completion.takes(key)) return event.preventDefault();
    if (key === 'Escape') directEdit.cancel();
    else if (key === 'Tab') directEdit.advance(shiftKey ? -1 : 1);
    else if (key === 'Enter' && !(shiftKey && session.isMultiline)) directEdit.enter();
    else return;
    event.preventDefault();
  }

  function onBlur(): void {
    if (!hasHandedOver.current && directEdit.session?.id === session.id) directEdit.close();
  }

  const layout = fieldLayoutOf(part, theme);
  return (
    <div className="armature-label-editor">
      <div className="armature-label-frame" style={layout.frame}>
        <textarea
          ref={field}
          aria-label="Label"
          aria-invalid={shownErrorOf(session) !== undefined}
          className={session.complete && 'armature-syntax-field'}
          {...completion.fieldAttributes}
          placeholder={session.complete && part.domain.notation.viewType(part.model).placeholder}
          enterKeyHint="done"
          spellCheck={false}
          style={{
            ...layout.field,
            textAlign: part.style.align,
            ...(session.complete && { background: undefined, color: undefined }),
          }}
          defaultValue={session.text}
          onChange={({ target }) => {
            directEdit.setText(target.value);
            completion.update();
          }}
          onCompositionStart={() => (isComposing.current = true)}
          onCompositionEnd={() => {
            isComposing.current = false;
            handOverIfFree();
          }}
          {...{ onKeyDown, onBlur }}
        />
      </div>
      <CompletionList completion={completion} beneath={layout.onScreen} />
    </div>
  );
}
