import { InputError } from '@armature/model';
import { OPERATORS, type MessageSort } from '@armature/uml/scenarios';
import {
  LineReader,
  Remarks,
  faultAt,
  follow,
  notUnderstood,
  statement,
  unquoted,
  type Line,
  type Rule,
} from '../textual/in/source';
import { Storyboard, placementOf, type SequenceChart } from '../textual/in/storyboard';
import { CommonStatements } from './common';
import type { Preprocessed } from './preprocessor';
import { decoded } from './text';

export const PARTICIPANT_KEYWORDS = [
  'boundary',
  'control',
  'entity',
  'database',
  'collections',
  'queue',
];

const ID = String.raw`[\p{L}\p{N}\p{M}_.@]+`;
const NAME = String.raw`"[^"]*"|${ID}`;
const NAMES = String.raw`(?:${NAME})(?: ?, ?(?:${NAME}))*`;
const ALIASED = String.raw`(${NAME})(?: as (${NAME}))?`;
const COLOR = String.raw`#[\w\/\\\|\-]+`;
const STYLE = String.raw`(?:\[[^\]]*\])?`;
/** A ring or a cross at an end, which a space parts from the name there. */
const ARROW = String.raw`((?<=[ \[\?])[ox])?(<<?|\\\\?|\/\/?)?(-+${STYLE}-*|\[[^\]]*\]-+)(>>?|\\\\?|\/\/?)?([ox](?=[ \]\?]))?(?:\(\d+\))?`;
const MESSAGE = statement(
  String.raw`(?:& ?)?(?:\{\w+\} ?)?(?:${ALIASED}|[\[\?])? ?${ARROW} ?(?:${ALIASED}|[\]\?])? ?((?:(?:\+\+|--|\*\*|!!) ?){0,2})(?:${COLOR})? ?(?:\[\[[^\]]*\]\] ?)?(?::(.*))?`,
);
const DECLARATION = statement(
  String.raw`(create )?(participant|actor|${PARTICIPANT_KEYWORDS.join('|')}|(?<=create )) ?(?<= )${ALIASED}((?: ?(?:<<.*?>>|order -?\d+|\[\[.*?\]\]|${COLOR}))*)( ?\[)?`,
  'i',
);
const NOTE = statement(
  String.raw`(?:[\/&] ?)?([hr]?)note(?: ?<<[^<>]*>>)? (left|right|over|across|top|bottom)(?: of)?(?: (${NAMES}))?(?: ?<<[^<>]*>>)?(?: ?#[^ :]+)? ?(?::(.*))?`,
  'i',
);

/** Shared styles are often applied so: `activate Parser LOGIC_COLOR`. */
const CLOSING_MACRO = / (?:[A-Z][A-Z\d_]+|\$\w+)$/;

type Groups = (string | undefined)[];

class SequenceParser {
  private readonly board: Storyboard;
  private readonly reader: LineReader;
  private readonly common: CommonStatements;
  /** Of the participants that state theirs. */
  private readonly orders = new Map<string, number>();
  private isAutomatic = false;

  constructor(
    lines: readonly Line[],
    private readonly remarks: Remarks,
  ) {
    this.reader = new LineReader(lines);
    this.common = new CommonStatements(this.reader, remarks);
    this.board = new Storyboard(remarks, decoded);
  }

  parse(isLenient: boolean): SequenceChart {
    const rules = [...this.stepRules(), ...this.blockRules(), ...this.common.rules];
    for (let line = this.reader.next(); line; line = this.reader.next()) {
      if (this.message(line) || follow(rules, line)) continue;
      if (!isLenient) throw notUnderstood(line);
      const [macro = ''] = CLOSING_MACRO.exec(line.text) ?? [];
      const bare = { ...line, text: line.text.slice(0, -macro.length) };
      if (macro && follow(rules, bare))
        this.remarks.about('preprocessor', { ...line, text: macro });
      else this.remarks.about('skipped', line);
    }
    const chart = this.board.finished();
    const orderOf = ({ id }: { id: string }): number => this.orders.get(id) ?? 0;
    const lifelines = chart.lifelines.toSorted((a, b) => orderOf(a) - orderOf(b));
    return { ...chart, lifelines, title: this.common.title };
  }

  private stepRules(): Rule[] {
    const { board } = this;
    return [
      [DECLARATION, (groups, line) => this.declare(groups, line)],
      [
        statement(`(activate|deactivate|destroy) (${NAME})(?: ?${COLOR}){0,2}`, 'i'),
        ([word = '', name], line) => this.live(word.toLowerCase(), this.lifeline(name), line),
      ],
      [
        statement(String.raw`(${NAME}) ?(\+\+|--)(?: ?${COLOR})?`),
        ([name, sign], line) =>
          this.live(sign === '++' ? 'activate' : 'deactivate', this.lifeline(name), line),
      ],
      [/^deactivate$/i, (_, line) => board.deactivate(board.innermost?.lifeline ?? '', line)],
      [/^return\b ?(?:#\w+ )?(.*)$/i, ([text], line) => this.answer(text, line)],
      [/^autoactivate (on|off)$/i, ([word = '']) => (this.isAutomatic = /on/i.test(word))],
      [NOTE, (groups, line) => this.note(groups, line)],
      [
        statement(`ref(?:${COLOR})? over (${NAMES}) ?(?::(.*))?`, 'i'),
        ([names, text], line) => {
          const covered = this.lifelines(names);
          const whole =
            text === undefined ? this.common.textUntil(/^end(?: ?ref)?$/i, line) : decoded(text);
          board.use(whole.replaceAll('\n', ' '), covered);
        },
      ],
      [
        /^==(.*)==$|^\.{3}(.+)\.{3}$/,
        ([divider, delay], line) => {
          this.remarks.about('approximated', line);
          const text = decoded((divider ?? delay ?? '').replace(/^=+|(?<!=)=+$/g, ''));
          if (text) board.note(text, 'over', []);
        },
      ],
      [/^(?:\.{3}|…|\|\|\d*\|+)$/, (_, line) => this.remarks.about('look', line)],
      [
        /^(?:autonumber|ignore newpage|footbox)\b|^\{\w+\} ?<-> ?\{\w+\}/i,
        (_, line) => this.remarks.about('skipped', line),
      ],
    ];
  }

  private blockRules(): Rule[] {
    const { board } = this;
    return [
      [
        /^(?:& ?)?(alt|opt|loop|par2?|break|critical|group)\b(?: ?#\w+){0,2} ?(.*)$/i,
        ([written = '', text = ''], line) => {
          const word = written.toLowerCase().replace('2', '');
          const [, name = '', guard = ''] = /^(\w+)(?: ?(\[.*\]))?$/.exec(text) ?? [];
          const stated = OPERATORS.find((one) => one === (word === 'group' ? name : word));
          // A group that names no operator only keeps its steps in order.
          if (!stated) this.remarks.about('approximated', line);
          board.open(line, stated ?? 'seq', stated && word === 'group' ? guard : text);
        },
      ],
      [/^(?:else|also)\b(?: ?#\w+)? ?(.*)$/i, ([guard], line) => board.divide(line, guard)],
      [/^box\b/i, (_, line) => this.remarks.about('look', line)],
      [/^end ?box$/i, () => undefined],
      [/^end\b/i, (_, line) => board.close(line)],
    ];
  }

  /** With two names, the one in quotes is what is shown. */
  private lifeline(
    first = '',
    second?: string,
    traits?: Parameters<Storyboard['declare']>[2],
  ): string {
    const isLabelLast = second?.startsWith('"') && !first.startsWith('"');
    const [key, label] = second === undefined || isLabelLast ? [first, second] : [second, first];
    return this.board.declare(unquoted(key), label && unquoted(label), traits);
  }

  private lifelines(names = ''): string[] {
    const written = names.match(new RegExp(NAME, 'gu')) ?? [];
    return [...new Set(written.map((name) => this.lifeline(name)))];
  }

  private declare(
    [create, written = '', first = '', second, details = '', bracket]: Groups,
    line: Line,
  ): void {
    const word = written.toLowerCase();
    const stereotype = /<< ?(?:\([^)]*\))?(.*?)>>/.exec(details)?.[1];
    const keyword = decoded(stereotype ?? '') || PARTICIPANT_KEYWORDS.find((one) => one === word);
    const id = this.lifeline(
      first,
      second,
      word ? { isActor: word === 'actor', keyword } : undefined,
    );
    if (bracket) {
      const lines = this.reader
        .until(/^\]$/, line)
        .map(({ text }) => text.replace(/^=+|^-{4,}$/, ''));
      this.board.declare(unquoted(first), lines.filter(Boolean).join(String.raw`\n`));
    }
    const [, order] = /\border (-?\d+)/i.exec(details) ?? [];
    if (order) this.orders.set(id, Number(order));
    if (/(?:^|[ >\]])#/.test(details)) this.remarks.about('look', line);
    if (create) this.board.create(id);
  }

  private live(word: string, lifeline: string, line: Line): void {
    if (word === 'activate') this.board.activate(lifeline);
    else if (word === 'destroy') this.board.destroy(lifeline);
    else this.board.deactivate(lifeline, line);
  }

  /** Answers the call that began the latest execution, or else the last message. */
  private answer(text: string | undefined, line: Line): void {
    const { board } = this;
    const { innermost } = board;
    const call = innermost?.call ?? board.lastMessage;
    if (!call) throw faultAt(line, 'there is no call to return from');
    board.message(innermost?.lifeline ?? call.to, call.from, 'reply', text);
    if (innermost) board.deactivate(innermost.lifeline, line);
  }

  /** Returns whether the statement is one. */
  private message(line: Line): boolean {
    const [
      ,
      left,
      leftAlias,
      leftMark,
      back,
      shaft = '',
      forth,
      rightMark,
      right,
      rightAlias,
      signs = '',
      text,
    ] = MESSAGE.exec(line.text) ?? [];
    if ((!back && !forth) || (left ?? right) === undefined) return false;
    if (shaft.includes('hidden')) {
      this.remarks.about('invisible', line);
      return true;
    }
    const { board } = this;
    const ends = [
      left && this.lifeline(left, leftAlias),
      right && this.lifeline(right, rightAlias),
    ];
    const [from, to] = forth ? ends : ends.toReversed();
    const isAtBorder = from === undefined || to === undefined;
    if ((back && forth) || (!isAtBorder && (leftMark ?? rightMark)))
      this.remarks.about('approximated', line);
    const isDashed = shaft.replace(/\[.*\]/, '').length > 1;
    const sort: MessageSort = isDashed
      ? 'reply'
      : /^[<>]$/.test(forth ?? back ?? '')
        ? 'synchCall'
        : 'asynchCall';

    if (to && signs.includes('**')) board.create(to);
    board.message(from, to, sort, text);
    const implied = this.isAutomatic && !signs ? (isDashed ? '--' : '++') : signs;
    if (from && implied.includes('--')) board.deactivate(from, line);
    if (to && implied.includes('++')) board.activate(to);
    if (to && signs.includes('!!')) board.destroy(to);
    return true;
  }

  /** One that names no participant is beside the last message. */
  private note([shape, side = '', names, written]: Groups, line: Line): void {
    const { board } = this;
    const named = this.lifelines(names);
    const [only] = named;
    const [, condition] = /^ ?\{(.*)\}$/.exec(written ?? '') ?? [];
    if (/h/i.test(shape ?? '') && condition !== undefined && only && named.length === 1)
      return board.invariant(decoded(condition), only);
    const text =
      written === undefined ? this.common.textUntil(/^end ?[hr]?note$/i, line) : decoded(written);
    const placement = placementOf(side);
    const { from, to } = (/across/i.test(side) ? undefined : board.lastMessage) ?? {};
    const ends = board.inOrder([from, to]);
    const beside = { left: ends.slice(0, 1), right: ends.slice(-1), over: ends }[placement];
    board.note(text, placement, only ? named : beside);
  }
}

/** After a directive that is not followed, a statement that is not understood may be a macro. */
export function parseSequence(
  { lines, hasUnknownMacros }: Preprocessed,
  remarks: Remarks,
): SequenceChart {
  return new SequenceParser(lines, remarks).parse(hasUnknownMacros);
}

/** As for PlantUML itself, a text is a sequence if all of it can be read as one. */
export function isSequence({ lines }: Preprocessed): boolean {
  try {
    return new SequenceParser(lines, new Remarks()).parse(false).lifelines.length > 0;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
