import { boundsOfPoints, cornersOf, type Rect } from '@armature/geometry';
import type { Command, EditorState } from 'prosemirror-state';
import type { EditorView } from 'prosemirror-view';
import {
  useLayoutEffect,
  useRef,
  useState,
  type FocusEvent,
  type KeyboardEvent,
  type ReactElement,
} from 'react';
import { useUpdates } from '../use-updates';
import { fieldLayoutOf } from './field-layout';
import type { FieldProps, TextRange } from './field-props';
import { FormatBar } from './FormatBar';
import { keepCaretInView } from './keep-in-view';
import { lookOfStyle } from './label-document';
import { mountTextView } from './text-view';

interface Props extends FieldProps {
  /** What is selected at first. All of the text by default. */
  readonly range: TextRange | undefined;
}

/** The field for styled text, and its bar. */
export function RichField({ surface, theme, session, part, range }: Props): ReactElement {
  const { directEdit, notation } = part.domain;
  const { viewport } = surface.viewer;
  const field = useRef<HTMLDivElement>(null);
  const probe = useRef<HTMLSpanElement>(null);
  const view = useRef<EditorView>(undefined);
  const [state, setState] = useState<EditorState>();
  useUpdates(viewport.changed);

  useLayoutEffect(() => {
    const { current: element } = field;
    const { session: opened } = directEdit;
    if (!element || !opened) return undefined;
    const mounted = mountTextView(element, {
      session: opened,
      part,
      theme,
      range,
      onState: setState,
    });
    view.current = mounted;
    mounted.focus();
    surface.reveal(element);
    const stops = [
      keepCaretInView(mounted, surface),
      directEdit.changed.subscribe(() => {
        const hasFocus = element.closest('.armature-label-editor')?.matches(':focus-within');
        if (!directEdit.session && hasFocus) surface.focus();
      }),
    ];
    return () => {
      stops.forEach((stop) => stop());
      view.current = undefined;
      mounted.destroy();
    };
  }, [surface, directEdit, part, theme, range]);

  function run(command: Command): void {
    if (!view.current) return;
    command(view.current.state, view.current.dispatch);
    view.current.focus();
  }

  function onBlur({ currentTarget, target, relatedTarget }: FocusEvent): void {
    // Taking the view down blurs it, and another follows: in a new theme, or under StrictMode.
    if (!view.current) return;
    // The system's colour picker takes the focus from the whole page.
    const isPicking = target.matches('input') && !relatedTarget;
    if (isPicking || currentTarget.contains(relatedTarget)) return;
    if (directEdit.session?.part === part) directEdit.close();
  }

  function onKeyDown({ key, altKey, currentTarget }: KeyboardEvent): void {
    if (key === 'F10' && altKey) currentTarget.querySelector('button')?.focus();
  }

  const layout = fieldLayoutOf(part, theme);

  // A browser rounds a baseline to a whole pixel, each in its own way. This takes that back.
  useLayoutEffect(() => {
    const rounding = (probe.current?.offsetTop ?? 0) - layout.baseline;
    field.current?.style.setProperty('--correction', `${-rounding}px`);
  });

  function textBounds(): Rect {
    const {
      left = 0,
      top = 0,
      right = 0,
      bottom = 0,
    } = field.current?.getBoundingClientRect() ?? {};
    return boundsOfPoints([
      ...cornersOf(layout.onScreen),
      surface.fromClient({ clientX: left, clientY: top }),
      surface.fromClient({ clientX: right, clientY: bottom }),
    ]);
  }

  return (
    <div className="armature-label-editor" onBlur={onBlur} onKeyDown={onKeyDown}>
      <div className="armature-label-frame" style={layout.frame}>
        <div className="armature-baseline">
          <span ref={probe} />
        </div>
        <div
          ref={field}
          role="textbox"
          aria-label="Label"
          aria-multiline={session.isMultiline}
          aria-invalid={session.error !== undefined}
          enterKeyHint="done"
          spellCheck={false}
          style={layout.field}
        />
      </div>
      {state && session.field === 'label' && (
        <FormatBar
          {...{ state, theme, textBounds, run }}
          base={lookOfStyle(notation.styleOf(part.model))}
          canvasSize={viewport.size}
          onDone={() => directEdit.commit()}
        />
      )}
    </div>
  );
}
