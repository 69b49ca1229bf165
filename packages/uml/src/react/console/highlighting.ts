import { tokenize } from '@armature/ocl';

export interface Highlight {
  readonly from: number;
  readonly to: number;
  readonly className: string;
}

/** A name is coloured by its look: a type begins with a capital, and a call has brackets. */
export function highlightsOf(text: string): Highlight[] {
  return tokenize(text).flatMap(({ kind, from, to }, index, tokens) => {
    const isCall = tokens[index + 1]?.text === '(';
    const ofName = /\p{Lu}/u.test(text.charAt(from)) ? 'type' : isCall && 'call';
    const style = kind === 'name' ? ofName : kind !== 'symbol' && kind;
    return style ? { from, to, className: `ocl-${style}` } : [];
  });
}
