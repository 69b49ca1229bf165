import { ViewPart, type DirectEditSession } from '@armature/core';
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
import { fieldLayoutOf } from './label-editing/field-layout';
import { FormatBar } from './label-editing/FormatBar';
import { keepCaretInView } from './label-editing/keep-in-view';
import { lookOfStyle } from './label-editing/label-document';
import './label-editing/label-editing.css';
import { mountTextView } from './label-editing/text-view';
import type { Surface } from './surface';
import type { Theme } from './theme';
import { useUpdates } from './use-updates';

interface Props {
  readonly surface: Surface;
  readonly theme: Theme;
}

interface FieldProps extends Props {
  readonly session: DirectEditSession;
  readonly part: ViewPart;
}

function LabelField({ surface, theme, session, part }: FieldProps): ReactElement {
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
    const mounted = mountTextView(element, { session: opened, part, theme, onState: setState });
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
      mounted.destroy();
    };
  }, [surface, directEdit, part, theme]);

  function run(command: Command): void {
    if (!view.current) return;
    command(view.current.state, view.current.dispatch);
    view.current.focus();
  }

  function onBlur({ currentTarget, target, relatedTarget }: FocusEvent): void {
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

/** The text field for editing in place, while there is such an edit. */
export function LabelEditor({ surface, theme }: Props): ReactElement | null {
  const { directEdit } = surface.viewer.domain;
  useUpdates(directEdit.changed);
  const { session } = directEdit;
  if (!(session?.part instanceof ViewPart)) return null;
  const { part } = session;
  return <LabelField key={session.id} {...{ surface, theme, session, part }} />;
}
