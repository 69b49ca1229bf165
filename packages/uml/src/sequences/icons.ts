// Path data for the parts of sequence diagrams, on a grid of 24 by 24.

const STEM = 'M12 10V13M12 15.5V18M12 20.5V22';
const OPEN_HEAD = 'M15 7L21 12L15 17';
const DOT = (x: number): string => `M${x - 2} 12a2 2 0 1 0 4 0a2 2 0 1 0 -4 0M${x - 0.5} 12h1`;
const FRAME = 'M2 3H22V21H2ZM2 8H8L10 6V3';

export const SEQUENCE_ICONS = {
  Interaction: 'M3 3H9V7H3ZM15 3H21V7H15ZM6 7V21M18 7V21M6 13H18M15 10.5L18 13L15 15.5',
  Lifeline: `M5 3H19V10H5Z${STEM}`,
  ExecutionSpecification: 'M9 6H15V18H9ZM12 2V6M12 18V22',
  StateInvariant: 'M8 8H16a4 4 0 0 1 0 8H8a4 4 0 0 1 0 -8M12 2V8M12 16V22',
  DestructionOccurrenceSpecification: 'M12 2V5M12 7.5V14M6 8L18 20M18 8L6 20',
  Message: `M3 12H21${OPEN_HEAD}`,
  SynchronousMessage: 'M3 12H21M14 8L21 12L14 16ZM15.5 10.5V13.5M17 11V13',
  ReplyMessage: 'M3 12H9M12 12H15M18 12H21M9 7L3 12L9 17',
  CreateMessage: 'M1 12H4M7 12H13M9.5 8.5L13 12L9.5 15.5M14 7H23V17H14Z',
  DeleteMessage: 'M2 12H17M13 7.5L22 16.5M22 7.5L13 16.5',
  FoundMessage: `${DOT(4)}M6 12H21${OPEN_HEAD}`,
  LostMessage: `M2 12H17M11.5 7L17 12L11.5 17${DOT(20)}`,
  CombinedFragment: FRAME,
  altFragment: `${FRAME}M2 14H6M10 14H14M18 14H22`,
  optFragment: `${FRAME}M10.5 11H8.5V18H10.5M14.5 11H16.5V18H14.5`,
  loopFragment: `${FRAME}M16.5 14.5a3.5 3.5 0 1 1 -1.2 -2.6M16 9.5V12.3H13.2`,
  parFragment: `${FRAME}M11 11V18M15 11V18`,
  breakFragment: `${FRAME}M14 9L10 14H15L11 19`,
  criticalFragment: `${FRAME}M13 9.5V15M13 17.5V18`,
  InteractionOperand: 'M3 4V20M21 4V20M3 12H6.5M10 12H14M17.5 12H21',
  InteractionUse: `${FRAME}M8 15H17M14 12L17 15L14 18`,
};
