import type { DirectEditSession, ViewPart } from '@armature/core';
import type { Surface } from '../surface';
import type { Theme } from '../theme';

/** Offsets into a label's plain text. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
}

export interface FieldProps {
  readonly surface: Surface;
  readonly theme: Theme;
  readonly session: DirectEditSession;
  readonly part: ViewPart;
}
