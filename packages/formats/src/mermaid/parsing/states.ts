import { checkLimit } from '@armature/model';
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
import type { ChartNode, StateChart } from '../../textual/state-chart';
import { Styling, directionRule, followAll } from './common';
import { labelOf } from './text';

const ID = String.raw`(?:[^ :{}"<>;\-]|-(?!-))+`;
/** With its class, if it has one. */
const STATE = String.raw`${ID}(?::::\w+(?:-\w+)*)?`;
/** A state's behaviour, an internal transition or an invariant, as UML writes them. */
const REACTION = /^(?:entry|do|exit) ?\/|(?:^| )\/ \S|^\[.*\]$/i;

interface Composite {
  readonly key: string;
  readonly line: Line;
  /** Counts the `--` so far. Each concurrent region has a start and an end of its own. */
  region: number;
}

class StateParser {
  private readonly graph: StateChart = {
    kind: 'state',
    direction: 'down',
    nodes: new Map(),
    edges: [],
  };
  private readonly styling: Styling;
  private readonly open: Composite[] = [];
  private readonly described = new Set<ChartNode>();

  constructor(
    private readonly reader: LineReader,
    private readonly remarks: Remarks,
  ) {
    this.styling = new Styling(remarks);
  }

  parse(): StateChart {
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
        ([key = '', kind = '']) => void (this.state(key).type = kind.toLowerCase()),
      ],
      [
        statement(String.raw`state (?:"([^"]*)" as )?(${STATE}) ?(?:(\{) ?(\})?|: ?(.*))?`, 'i'),
        ([title, key = '', opener, closer, text], line) => {
          const state = this.state(key);
          if (title !== undefined) this.describe(state, title, true);
          if (text !== undefined) this.describe(state, text);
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
          this.graph.edges.push({ source, target, label: labelOf(label) });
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
  private state(written: string, role: 'start' | 'end' = 'start'): ChartNode {
    const { nodes } = this.graph;
    const around = this.open.at(-1);
    const [id = '', className] = written.split(':::');
    const isPseudo = id === '[*]';
    const key = isPseudo ? `[*] ${role} ${around?.key ?? ''} ${around?.region ?? ''}`.trim() : id;
    const state = nodes.get(key) ?? {
      key,
      type: isPseudo ? { start: 'initial', end: 'final' }[role] : 'state',
      label: isPseudo ? '' : id,
      lines: [],
      region: 0,
    };
    checkLimit('textItems', nodes.set(key, state).size);
    if (around && state.parent === undefined && !liesIn(nodes, around.key, key))
      Object.assign(state, { parent: around.key, region: around.region });
    this.styling.assign(key, className);
    return state;
  }

  /**
   * The first description takes the place of the id, and others go on from it. A line such as
   * `entry / start` is no part of the name, unless it begins a title.
   */
  private describe(state: ChartNode, text: string, isTitle = false): void {
    for (const [index, line] of labelOf(text).split('\n').entries()) {
      if (REACTION.test(line) && !(isTitle && index === 0)) state.lines.push(line);
      else {
        state.label = (this.described.has(state) ? `${state.label}\n` : '') + line;
        this.described.add(state);
      }
    }
  }

  private begin(state: ChartNode, line: Line): void {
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
  }

  private note(text: string, { number }: Line, about?: string): void {
    const subject = about === undefined ? undefined : this.state(about);
    const key = `note ${number}`;
    const around = this.open.at(-1);
    const { parent, region } = subject ?? { parent: around?.key, region: around?.region ?? 0 };
    this.graph.nodes.set(key, {
      key,
      type: 'note',
      label: labelOf(text),
      lines: [],
      parent,
      region,
    });
    if (subject) this.graph.edges.push({ source: subject.key, target: key, label: '' });
  }
}

export function parseStates(lines: readonly Line[], remarks: Remarks): StateChart {
  return new StateParser(new LineReader(lines), remarks).parse();
}
