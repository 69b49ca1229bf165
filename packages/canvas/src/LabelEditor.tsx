import {
  LINE_HEIGHT,
  NodePart,
  ViewPart,
  cssFont,
  insidePadding,
  type DirectEditSession,
} from '@armature/core';
import { inTurn, scaling, translation } from '@armature/geometry';
import {
  useLayoutEffect,
  useRef,
  type CSSProperties,
  type KeyboardEvent,
  type ReactElement,
} from 'react';
import type { Surface } from './surface';
import { textStylesOf } from './text-styles';
import type { Theme } from './theme';
import { useUpdates } from './use-updates';

const FLEX = {
  left: 'flex-start',
  top: 'flex-start',
  center: 'center',
  middle: 'center',
  right: 'flex-end',
  bottom: 'flex-end',
};
/** Room for the caret, in diagram units. */
const CARET_ROOM = 4;
/** Such a word is never broken, so the field has to be as wide as it. */
const LATIN_WORD = /[^\s\u2e80-\uffff]+/g;

interface Props {
  readonly surface: Surface;
  readonly theme: Theme;
}

/** Lays the field exactly over the label, so that the text does not jump when editing begins. */
function layoutOf(
  part: ViewPart,
  text: string,
  theme: Theme,
): Record<'frame' | 'field', CSSProperties> {
  const { notation } = part.domain;
  const { view } = part.canvas.viewport;
  const frame = part.labelFrame;
  const { label } = part.model;
  // The frame is that of the preview, whose own text is unseen while it is being typed.
  const { fontColor, labelFill } = notation.styleOf(part.model);
  const [style] = textStylesOf(label, { ...frame.style, fontColor });
  const room = insidePadding(frame);
  const matrix = inTurn(
    translation(room),
    frame.matrix ?? scaling(1, 1),
    translation(part.figureOrigin),
    scaling(view.zoom, view.zoom),
    translation(view),
  );
  const growsWithText =
    part instanceof NodePart && part.type.fitsLabel && part.model.width === undefined;
  const wraps = style.wrap && !growsWithText;
  const font = {
    family: style.fontFamily,
    size: style.fontSize,
    bold: style.bold,
    italic: style.italic,
  };
  const widestOf = (pieces: readonly string[]): number =>
    pieces.reduce((most, piece) => Math.max(most, notation.measurer.width(piece, font)), 0);
  return {
    frame: {
      width: Math.max(room.width, 0),
      height: Math.max(room.height, 0),
      transform: `matrix(${matrix.join(',')})`,
      justifyContent: FLEX[style.align],
      alignItems: FLEX[style.verticalAlign],
    },
    field: {
      width: wraps
        ? Math.max(room.width, widestOf(text.match(LATIN_WORD) ?? []))
        : widestOf(text.split('\n')) + CARET_ROOM,
      font: cssFont(font),
      lineHeight: LINE_HEIGHT,
      whiteSpace: wraps ? 'pre-wrap' : 'pre',
      textAlign: style.align,
      color: theme.show(style.fontColor === 'none' ? '#000000' : style.fontColor),
      textDecoration: style.underline ? 'underline' : 'none',
      background: theme.show(labelFill),
    },
  };
}

function LabelField({
  surface,
  theme,
  session,
  part,
}: Props & { session: DirectEditSession; part: ViewPart }): ReactElement {
  const { directEdit } = part.domain;
  const field = useRef<HTMLTextAreaElement>(null);
  useUpdates(surface.viewer.viewport.changed);

  useLayoutEffect(() => {
    if (!field.current) return;
    field.current.style.height = '0';
    field.current.style.height = `${field.current.scrollHeight}px`;
  });

  useLayoutEffect(() => {
    if (!field.current) return;
    field.current.focus({ preventScroll: true });
    field.current.select();
    surface.reveal(field.current);
  }, [surface]);

  function onKeyDown(event: KeyboardEvent): void {
    // Safari ends a composition before it reports the key that ended it, with this code.
    if (event.nativeEvent.isComposing || event.keyCode === 229) return;
    const addsLine = event.shiftKey && session.isMultiline;
    if (event.key === 'Escape') directEdit.cancel();
    else if (event.key === 'Tab' || (event.key === 'Enter' && !addsLine)) directEdit.commit();
    else return;
    event.preventDefault();
    if (!directEdit.session) surface.focus();
  }

  const layout = layoutOf(part, session.text, theme);
  return (
    <div className="armature-label-frame" style={layout.frame}>
      <textarea
        ref={field}
        aria-label="Label"
        aria-invalid={session.error !== undefined}
        rows={1}
        spellCheck={false}
        style={layout.field}
        value={session.text}
        onChange={(event) => directEdit.setText(event.target.value)}
        onKeyDown={onKeyDown}
        onBlur={() => directEdit.session?.part === part && directEdit.close()}
      />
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
  return <LabelField key={part.accessibilityId} {...{ surface, theme, session, part }} />;
}
