import type { Color } from '@armature/model';

type Swatches = Readonly<Record<string, Color>>;

/** The colours that are offered for lines and text. */
export const INKS: Swatches = {
  Grey: '#8d96a7',
  Blue: '#2f5fd0',
  Green: '#2b8248',
  Orange: '#c2700a',
  Red: '#cc3629',
  Violet: '#7445cf',
};

export const TEXT_COLORS: Swatches = { White: '#ffffff', Black: '#1b1f27', ...INKS };
