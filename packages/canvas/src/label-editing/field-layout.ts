import {
  ALIGNMENT_SHARE,
  baselineOf,
  pageFontFamilies,
  LINE_HEIGHT,
  LIST_INDENT,
  MARKER_GAP,
  NodePart,
  insidePadding,
  type ViewPart,
} from '@armature/core';
import {
  ORIGIN,
  inTurn,
  rectAt,
  scaling,
  transformRect,
  translation,
  type Rect,
} from '@armature/geometry';
import type { CSSProperties } from 'react';
import type { Theme } from '../theme';
import { units } from './units';

const FLEX = {
  left: 'flex-start',
  top: 'flex-start',
  center: 'center',
  middle: 'center',
  right: 'flex-end',
  bottom: 'flex-end',
};

export interface FieldLayout {
  readonly frame: CSSProperties & Record<`--${string}`, string | number>;
  readonly field: CSSProperties;
  /** The label's room, in the viewer's own pixels. */
  readonly onScreen: Rect;
  /** How far below the top of its line the canvas has plain text, in the field's own pixels. */
  readonly baseline: number;
}

/** Lays the field exactly over the label, so that no text moves when editing begins or ends. */
export function fieldLayoutOf(part: ViewPart, theme: Theme): FieldLayout {
  const { view } = part.canvas.viewport;
  const frame = part.labelFrame;
  const { style } = frame;
  // The frame is that of the preview, whose own text is unseen while it is being typed.
  const { fontColor, labelFill } = part.domain.notation.styleOf(part.model);
  const room = insidePadding(frame);
  const toScreen = inTurn(
    translation(room),
    frame.matrix ?? scaling(1, 1),
    translation(part.figureOrigin),
    scaling(view.zoom, view.zoom),
    translation(view),
  );
  // A browser rounds baselines to whole pixels before it scales, so text is set at its full size.
  // It is never set smaller, where a browser's least font size would interfere.
  const unit = Math.max(view.zoom, 1);
  const matrix = inTurn(scaling(1 / unit, 1 / unit), toScreen);
  const hasOwnWidth =
    !(part instanceof NodePart && part.type.fitsLabel) || part.model.width !== undefined;
  const wraps = style.wrap && hasOwnWidth;

  return {
    onScreen: transformRect(toScreen, rectAt(ORIGIN, room)),
    baseline: unit * baselineOf({ family: style.fontFamily, size: style.fontSize }),
    frame: {
      '--unit': `${unit}px`,
      '--leading': LINE_HEIGHT,
      '--list-indent': `${LIST_INDENT}em`,
      '--marker-gap': `${MARKER_GAP}em`,
      width: units(Math.max(room.width, 0)),
      height: units(Math.max(room.height, 0)),
      transform: `matrix(${matrix.join(',')})`,
      fontFamily: pageFontFamilies(style.fontFamily),
      fontSize: units(style.fontSize),
      fontWeight: style.bold ? 700 : 400,
      fontStyle: style.italic ? 'italic' : 'normal',
      justifyContent: FLEX[style.align],
      alignItems: (style.clipLabel ? 'safe ' : '') + FLEX[style.verticalAlign],
    },
    field: {
      width: wraps ? '100%' : 'max-content',
      // Padding can leave less than no room, which the text is aligned in all the same.
      left: units(Math.min(room.width, 0) * ALIGNMENT_SHARE[style.align]),
      top: units(Math.min(room.height, 0) * ALIGNMENT_SHARE[style.verticalAlign]),
      whiteSpace: wraps ? 'pre-wrap' : 'pre',
      color: theme.show(fontColor === 'none' ? '#000000' : fontColor),
      background: theme.show(labelFill),
    },
  };
}
