import type { MessageSort, Operator } from '@armature/uml/scenarios';
import {
  LineReader,
  faultAt,
  follow,
  notUnderstood,
  type Line,
  type Remarks,
  type Rule,
} from '../../textual/in/source';
import { Storyboard, placementOf, type SequenceChart } from '../../textual/in/storyboard';
import { labelOf } from './text';

/** A name may hold `-x`, so a cross is looked for only if there is no other head. */
const ARROWS = [
  /<<--?>>|--?(?:>>|>|\)|\|[\\/]|\\\\|\/\/)|(?:[\\/]\||\\\\|\/\/)--?/,
  /--?x(?!.*-x)/i,
];
const NAME = /^[^<>:,;+]+$/;
const OPENERS: Readonly<Record<string, Operator>> = {
  loop: 'loop',
  alt: 'alt',
  opt: 'opt',
  par: 'par',
  par_over: 'par',
  critical: 'critical',
  break: 'break',
};
/** One that ends an entity, such as `#59;`, parts nothing. */
const SEMICOLON = /(?<![#&]\w{1,12});/;

function sortOf(arrow: string): MessageSort {
  if (arrow.includes('--')) return 'reply';
  return /->>?$/.test(arrow) ? 'synchCall' : 'asynchCall';
}

function settingIn(config: string, name: 'type' | 'alias'): string | undefined {
  const [, quoted, bare] =
    new RegExp(String.raw`\b${name}["']? ?: ?(?:["']([^"']*)["']|(\w+))`).exec(config) ?? [];
  return quoted ?? bare;
}

class SequenceParser {
  private readonly board: Storyboard;
  private readonly reader: LineReader;
  /** Those that end with the next message that they send or receive. */
  private readonly doomed = new Set<string>();

  constructor(
    lines: readonly Line[],
    private readonly remarks: Remarks,
  ) {
    this.reader = new LineReader(lines);
    this.board = new Storyboard(remarks, (text) => labelOf(text.replace(/^ ?:?(?:no)?wrap:/, '')));
  }

  parse(): SequenceChart {
    const rules = this.rules();
    const isStatement = (text: string): boolean =>
      text === '' || this.arrowIn(text) !== undefined || rules.some(([one]) => one.test(text));
    for (let line = this.reader.next(); line; line = this.reader.next()) {
      const parts = line.text.split(SEMICOLON).map((part) => part.trim());
      for (const text of parts.every(isStatement) ? parts : [line.text]) {
        const part = { ...line, text };
        if (text === '' || text.startsWith('#') || this.message(part)) continue;
        if (!follow(rules, part)) throw notUnderstood(part);
      }
    }
    for (const lifeline of this.doomed) this.board.destroy(lifeline);
    return this.board.finished();
  }

  private rules(): Rule[] {
    const { board, remarks } = this;
    return [
      [
        /^(create )?(participant|actor) ([^@]+?)(?: ?@\{(.*?)\})?(?: as (.*))?$/i,
        ([create, word = '', key = '', config = '', label]) => {
          const type = settingIn(config, 'type') ?? word.toLowerCase();
          const keyword = ['participant', 'actor'].includes(type) ? undefined : type;
          const traits = { isActor: type === 'actor', keyword };
          const id = board.declare(key, label ?? settingIn(config, 'alias'), traits);
          if (create) board.create(id);
        },
      ],
      [/^destroy (.+)$/i, ([key = '']) => this.doomed.add(board.declare(key))],
      [/^activate (.+)$/i, ([key = '']) => board.activate(board.declare(key))],
      [/^deactivate (.+)$/i, ([key = ''], line) => board.deactivate(board.declare(key), line)],
      [
        /^note (?:(left|right) of|over) ([^:]+):(.*)$/i,
        ([side = 'over', keys = '', text = '']) => {
          const covered = keys.split(',').map((key) => board.declare(key.trim()));
          board.note(labelOf(text.replace(/^ ?(?:no)?wrap:/, '')), placementOf(side), [
            ...new Set(covered),
          ]);
        },
      ],
      [
        /^(loop|alt|opt|par_over|par|critical|break)\b(.*)$/i,
        ([word = '', guard], line) => board.open(line, OPENERS[word.toLowerCase()], guard),
      ],
      [/^(?:else|and|option)\b(.*)$/i, ([guard], line) => board.divide(line, guard)],
      [
        /^(?:rect|box)\b/i,
        (_, line) => {
          remarks.about('look', line);
          board.open(line);
        },
      ],
      [/^end(?: ?%%.*)?$/i, (_, line) => board.close(line)],
      [/^title[ :](.*)$/i, ([text]) => (board.title = labelOf(text).replaceAll('\n', ' '))],
      [
        /^(?:autonumber\b|(?:links?|properties|details) [^:]+:|accTitle ?:|accDescr ?[:{])/i,
        (_, line) => {
          remarks.about('skipped', line);
          if (/^accDescr ?\{[^}]*$/i.test(line.text)) this.reader.until(/\}/, line);
        },
      ],
    ];
  }

  /** Nothing in a statement of another kind, whose text may hold an arrow too. */
  private arrowIn(text: string): RegExpExecArray | undefined {
    if (
      /^(?:loop|alt|else|opt|par|and|critical|option|break|note|title|participant|actor|create) [^-<]/i.test(
        text,
      )
    )
      return undefined;
    const [head = ''] = text.split(':', 1);
    const [usual, cross] = ARROWS.map((arrow) => arrow.exec(head));
    return usual ?? (head === text ? undefined : (cross ?? undefined));
  }

  /** Returns whether the statement is one. */
  private message(line: Line): boolean {
    const found = this.arrowIn(line.text);
    if (!found) return false;
    const { board, doomed } = this;
    const [arrow, { input: head, index }] = [found[0], found];
    const left = head
      .slice(0, index)
      .replace(/\(\) ?$/, '')
      .trim();
    const [, sign, right = ''] =
      /^ ?(?:\(\))? ?([+-])?(.*)$/.exec(head.slice(index + arrow.length)) ?? [];
    if (!NAME.test(left) || !NAME.test(right.trim()))
      throw faultAt(line, 'a message needs a participant on each side of its arrow');
    const ends = [board.declare(left), board.declare(right.trim())];
    const [from = '', to = ''] = /^[\\/]/.test(arrow) ? ends.toReversed() : ends;
    if (arrow.startsWith('<<') || (/x$/i.test(arrow) && !doomed.has(to) && !doomed.has(from)))
      this.remarks.about('approximated', line);

    board.message(from, to, sortOf(arrow), line.text.slice(head.length + 1));
    if (sign === '+') board.activate(to);
    if (sign === '-') board.deactivate(from, line);
    for (const lifeline of [to, from]) if (doomed.delete(lifeline)) board.destroy(lifeline);
    return true;
  }
}

export function parseSequence(lines: readonly Line[], remarks: Remarks): SequenceChart {
  return new SequenceParser(lines, remarks).parse();
}
