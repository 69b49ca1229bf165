import type { Head } from '../textual/classes';
import { statement, unquoted } from '../textual/in/source';
import { NAME } from './declarations';
import { decoded } from './text';

const LEFT = String.raw`<\||<|\^|[*o#x+]|\}[o|]?|\|[o|]|\(\)|\)`;
const RIGHT = String.raw`\|>|>|\^|[*#+]|[o|]?\{|[o|]\||[ox](?![\p{L}\p{N}_])|\(\)|\(`;
const OPTIONS = String.raw`(?:\[[^\]]*\])?`;
const HINT = '(?:left|right|up|down|le?|ri?|u|do?)';
const STROKE = String.raw`[\-.=]+(?![\-.=])${OPTIONS}(?:${HINT}(?=[\-.=\[]))?${OPTIONS}[\-.=]*`;
const TEXT = '(?:"([^"]*)"(?:/("[^"]*"|\\w+))? ?)?';
const QUALIFIER = String.raw`(?:\[([^\]]*)\] ?)?`;

export const ARROW = statement(
  String.raw`(${NAME}) ?${QUALIFIER}${TEXT}(${LEFT})?(${STROKE})(${RIGHT})? ?${TEXT}(?:(?<= )\[([^\]]*)\] )?(${NAME})(?: ?#[\w;:.]*\w)? ?(?:: ?(.*))?`,
  'i',
);

const HEADS = new Map<string, Head>([
  ['<|', 'triangle'],
  ['|>', 'triangle'],
  ['^', 'triangle'],
  ['<', 'arrow'],
  ['>', 'arrow'],
  ['*', 'diamond'],
  ['o', 'hollow-diamond'],
]);

/** The multiplicities that crow's feet stand for. */
const FEET = new Map([
  ['||', '1'],
  ['|o', '0..1'],
  ['o|', '0..1'],
  ['}|', '1..*'],
  ['|{', '1..*'],
  ['}o', '0..*'],
  ['o{', '0..*'],
  ['}', '*'],
  ['{', '*'],
]);

export interface ArrowEnd {
  /** As it is written. */
  readonly name: string;
  readonly head: Head;
  readonly text: string;
}

export interface Arrow {
  readonly from: ArrowEnd;
  readonly to: ArrowEnd;
  readonly label: string;
  readonly isDashed: boolean;
  readonly isHidden: boolean;
  /** It has a head or a qualifier that is not drawn. */
  readonly isSimplified: boolean;
}

function endOf(name = '', sign = '', text = FEET.get(sign) ?? '', role = ''): ArrowEnd {
  return { name, head: HEADS.get(sign) ?? 'none', text: decoded(`${text} ${unquoted(role)}`) };
}

/** From the groups of `ARROW`. */
export function arrowOf(groups: readonly (string | undefined)[]): Arrow {
  const [left, leftQualifier, leftText, leftRole, leftSign, stroke = ''] = groups;
  const [rightSign, rightText, rightRole, rightQualifier, right, label = ''] = groups.slice(6);
  const signs = [leftSign, rightSign].filter((sign) => sign !== undefined);
  const hasFeet = signs.some((sign) => FEET.has(sign));
  return {
    from: endOf(left, leftSign, leftText, leftRole),
    to: endOf(right, rightSign, rightText, rightRole),
    // A lone angle says which way to read the label.
    label: decoded(unquoted(label.replace(/^[<>](?: |$)| [<>]$/, ''))),
    isDashed: !hasFeet && /^\.|\.$|dashed|dotted/.test(stroke),
    isHidden: /hidden/i.test(stroke),
    isSimplified:
      (leftQualifier ?? rightQualifier) !== undefined ||
      signs.some((sign) => !HEADS.has(sign) && !FEET.has(sign)),
  };
}
