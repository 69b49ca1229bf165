import { checkLimit } from '@armature/model';
import { STATE_SHAPES, emptyGraph, type Graph, type GraphNode } from '../../textual/graph';
import {
  LineReader,
  neverClosed,
  notUnderstood,
  statement,
  type Line,
  type Remarks,
  type Rule,
} from '../../textual/in/source';
import { liesIn } from '../../textual/nesting';
import { INK } from '../vocabulary';
import { Styling, directionRule, followAll } from './common';
import { labelOf } from './text';

const ID = String.raw`(?:[^ :{}"<>;\-]|-(?!-))+`;
/** With its class, if it has one. */
const STATE = String.raw`${ID}(?::::\w+(?:-\w+)*)?`;

interface Composite {
  readonly key: string;
  readonly line: Line;
  /** Counts the `--` so far. Each concurrent region has a start and an end of its own. */
  region: number;
}

class StateParser {
  private readonly graph = emptyGraph('state');
  private readonly styling: Styling;
  private readonly open: Composite[] = [];
  private readonly described = new Set<GraphNode>();

  constructor(
    private readonly reader: LineReader,
    private readonly remarks: Remarks,
  ) {
    this.styling = new Styling(remarks);
  }

  parse(): Graph {
    followAll(this.reader, this.rules(), this.remarks);
    const [unclosed] = this.open;
    if (unclosed) throw neverClosed(unclosed.line);
    this.styling.applyTo(this.graph.nodes);
    return this.graph;
  }

  private rules(): Rule[] {
    const { remarks, open } = this;
    return [
      directionRule(this.graph, () => open.length > 0, remarks),
      this.styling.classRule,
      ...this.styling.rules,
      [/^(?:hide empty description|scale \d.*)$/i, (_, line) => remarks.about('look', line)],
      [/^\};?$/, (_, line) => this.close(line)],
      [/^--+$/, (_, line) => this.divide(line)],
      [
        statement(String.raw`state (${STATE}) ?(?:<<|\[\[)(fork|join|choice)(?:>>|\]\])`, 'i'),
        ([key = '', kind = '']) => {
          const look = /choice/i.test(kind)
            ? { type: STATE_SHAPES.choice }
            : { type: STATE_SHAPES.bar, style: { fill: INK } };
          Object.assign(this.state(key), look, { label: '' });
        },
      ],
      [
        statement(String.raw`state (?:"([^"]*)" as )?(${STATE}) ?(?:(\{) ?(\})?|: ?(.*))?`, 'i'),
        ([title, key = '', opener, closer, text], line) => {
          const state = this.state(key);
          for (const one of [title, text]) if (one !== undefined) this.describe(state, one);
          if (opener ?? this.reader.skip('{')) this.begin(state, line);
          if (closer) this.close(line);
        },
      ],
      [
        statement(String.raw`note (?:left|right) of (${ID}) ?(?::(.*))?`, 'i'),
        ([key = '', text], line) => {
          const lines = text === undefined ? this.reader.until(/^end ?note$/i, line) : [{ text }];
          this.note(lines.map((one) => one.text).join('\n'), line, key);
        },
      ],
      [/^note "([^"]*)" as \S+$/i, ([text = ''], line) => this.note(text, line)],
      [
        statement(String.raw`(${STATE}) ?--> ?(${STATE}) ?(?::(.*)|;)?`),
        ([from = '', to = '', label]) => {
          const [source, target] = [this.state(from, 'start').key, this.state(to, 'end').key];
          const style = { startArrow: 'none', endArrow: 'arrow' };
          this.graph.edges.push({ source, target, label: labelOf(label), style });
        },
      ],
      [
        statement(String.raw`(${STATE}) ?(?::(.*)|;)?`),
        ([key = '', text]) => {
          const state = this.state(key);
          if (text !== undefined) this.describe(state, text);
        },
      ],
    ];
  }

  /** A state lies in the first composite that mentions it. */
  private state(written: string, role: 'start' | 'end' = 'start'): GraphNode {
    const { nodes } = this.graph;
    const around = this.open.at(-1);
    const [id = '', className] = written.split(':::');
    const isPseudo = id === '[*]';
    const key = isPseudo ? `[*] ${role} ${around?.key ?? ''} ${around?.region ?? ''}`.trim() : id;
    const state = nodes.get(key) ?? {
      key,
      type: STATE_SHAPES[isPseudo ? role : 'state'],
      label: isPseudo ? '' : id,
      style: isPseudo && role === 'start' ? { fill: INK } : undefined,
    };
    checkLimit('textItems', nodes.set(key, state).size);
    if (!liesIn(nodes, around?.key, key)) state.parent ??= around?.key;
    this.styling.assign(key, className);
    return state;
  }

  /** The first description takes the place of the id, and others go beneath it. */
  private describe(state: GraphNode, text: string): void {
    state.label = (this.described.has(state) ? `${state.label}\n` : '') + labelOf(text);
    this.described.add(state);
  }

  private begin(state: GraphNode, line: Line): void {
    state.type = 'container';
    checkLimit('recordNesting', this.open.push({ key: state.key, line, region: 0 }));
  }

  private close(line: Line): void {
    if (!this.open.pop()) throw notUnderstood(line);
  }

  private divide(line: Line): void {
    const around = this.open.at(-1);
    if (!around) throw notUnderstood(line);
    around.region++;
    this.remarks.about('approximated', { ...line, text: 'regions, with no line between them' });
  }

  private note(text: string, { number }: Line, about?: string): void {
    const subject = about === undefined ? undefined : this.state(about);
    const key = `note ${number}`;
    const parent = subject ? subject.parent : this.open.at(-1)?.key;
    this.graph.nodes.set(key, { key, type: 'note', label: labelOf(text), parent });
    const style = { startArrow: 'none', endArrow: 'none', dash: 'dashed' } as const;
    if (subject) this.graph.edges.push({ source: subject.key, target: key, label: '', style });
  }
}

export function parseStates(lines: readonly Line[], remarks: Remarks): Graph {
  return new StateParser(new LineReader(lines), remarks).parse();
}
