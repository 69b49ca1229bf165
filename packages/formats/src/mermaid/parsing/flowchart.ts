import { checkLimit } from '@armature/model';
import { emptyGraph, type Graph, type GraphEdge, type GraphNode } from '../../textual/graph';
import {
  faultAt,
  follow,
  neverClosed,
  notUnderstood,
  unquoted,
  type Line,
  type Remarks,
  type Rule,
} from '../../textual/in/source';
import { liesIn } from '../../textual/nesting';
import { DIRECTIONS, NAMED_SHAPES, type Shape } from '../vocabulary';
import { Styling, directionRule } from './common';
import { takeData, takeLink, takeShape } from './flow-parts';
import { Scanner } from './scanner';
import { labelOf } from './text';

const ID = /(?:[^\s[\](){}<>|;"@~:=%-]|-(?![->.])|=(?!=)|:(?!::)|%(?!%))+/y;
const LINK_ID = / ?([\w-]{1,99})@(?=[-=~<xo.])/y;
/** A statement that starts with a keyword. The `;` of an entity does not end it. */
const KEYWORD_STATEMENT =
  /(?:(?:subgraph|end)(?=[\s;"]|$)|(?:direction|classDef|class|style|linkStyle|click) (?![-=&[({]))(?:"[^"]*"|\[[^\]\n"]*\]|[&#]\w+;(?! ?(?:\n|$))|(?!%%)[^;\n])*/y;
const DESCRIPTION = /acc(?:Title|Descr) ?:.*|accDescr ?\{[^}]*\}/y;

interface Subgraph {
  readonly key: string;
  readonly line: Line;
  readonly mentioned: Set<string>;
}

class FlowchartParser {
  private readonly graph = emptyGraph('flowchart');
  private readonly styling: Styling;
  private readonly rules: readonly Rule[];
  private readonly open: Subgraph[] = [];
  /** In the order that `linkStyle` counts them, with a gap for each invisible one. */
  private readonly links: (GraphEdge | undefined)[] = [];
  private readonly linkIds = new Set<string>();

  constructor(
    private readonly scanner: Scanner,
    private readonly remarks: Remarks,
  ) {
    this.styling = new Styling(remarks);
    this.rules = [
      [
        /^subgraph ?([^["]*)\[(.*)\]$/s,
        ([key = '', title], line) => this.begin(key.trim(), title, line),
      ],
      [/^subgraph ?(.*)$/s, ([title = ''], line) => this.begin(unquoted(title), title, line)],
      [/^end$/, (_, line) => this.end(line)],
      [
        /^linkStyle (default|\d+(?: ?, ?\d+)*) (.*)$/,
        ([which = '', css = ''], line) => this.styleLinks(which, css, line),
      ],
      directionRule(this.graph, () => this.open.length > 0, remarks),
      this.styling.classRule,
      ...this.styling.rules,
    ];
  }

  parse(): Graph {
    const { scanner, graph } = this;
    graph.direction =
      DIRECTIONS.get(scanner.take(/(?:T[BD]|BT|LR|RL|[<>^v])(?=[\s;]|$)/y)?.[0] ?? '') ?? 'down';
    while (!scanner.isDone) {
      if (!scanner.take(/\s+|;|%%.*/y)) this.statement();
    }
    const [unclosed] = this.open;
    if (unclosed) throw neverClosed(unclosed.line);
    this.styling.applyTo(graph.nodes);
    return graph;
  }

  private statement(): void {
    const { scanner } = this;
    const { line } = scanner;
    if (scanner.take(DESCRIPTION)) return this.remarks.about('skipped', line);
    if (scanner.take(/end(?= \w)/y)) return this.end(line);
    const text = scanner.take(KEYWORD_STATEMENT)?.[0].trim();
    if (text === undefined) this.chain(line);
    else if (!follow(this.rules, { ...line, text })) throw notUnderstood(line);
  }

  private chain(line: Line): void {
    const { scanner, graph } = this;
    let sources = this.nodeList(line);
    for (;;) {
      const linkId = scanner.take(LINK_ID)?.[1];
      if (linkId) this.linkIds.add(linkId);
      const link = takeLink(scanner);
      if (!link) break;
      scanner.take(/\s+/y);
      const targets = this.nodeList(line);
      checkLimit('textItems', this.links.length + sources.length * targets.length);
      const { label, style, isInvisible } = link;
      if (isInvisible) this.remarks.about('invisible', line);
      for (const source of sources) {
        for (const target of targets) {
          const edge = isInvisible ? undefined : { source, target, label, style };
          this.links.push(edge);
          if (edge) graph.edges.push(edge);
        }
      }
      sources = targets;
    }
    if (!scanner.peek(/ ?(?:[;\n]|%%|$)/y)) throw notUnderstood(scanner.line);
  }

  private nodeList(line: Line): string[] {
    const keys = [this.node(line)];
    while (this.scanner.take(/ ?& ?/y)) keys.push(this.node(line));
    return keys;
  }

  private node(line: Line): string {
    const { scanner } = this;
    const key = scanner.take(ID)?.[0];
    if (key === undefined) throw notUnderstood(line);
    if (this.linkIds.has(key) && takeData(scanner)) {
      this.remarks.about('look', line);
      return key;
    }
    const node = this.mention(key);
    const takeClass = (): void => this.styling.assign(key, scanner.take(/:::(\w+(?:-\w+)*)/y)?.[1]);
    takeClass();
    const shaped = takeShape(scanner);
    if (shaped) this.reshape(node, shaped.shape, shaped.label);
    takeClass();
    const data = takeData(scanner);
    if (data) this.describe(node, data, line);
    takeClass();
    return key;
  }

  private mention(key: string): GraphNode {
    const { nodes } = this.graph;
    const node = nodes.get(key) ?? { key, type: 'rectangle', label: key };
    checkLimit('textItems', nodes.set(key, node).size);
    if (!this.open.some((subgraph) => subgraph.key === key)) this.open.at(-1)?.mentioned.add(key);
    return node;
  }

  private reshape(node: GraphNode, { type, style, isSymbol }: Shape, label: string): void {
    if (node.type !== 'container')
      Object.assign(node, { type, style, label: isSymbol ? '' : label });
  }

  private describe(node: GraphNode, data: ReadonlyMap<string, string>, line: Line): void {
    const name = data.get('shape');
    const shape = NAMED_SHAPES.find(([names]) => names.split(' ').includes(name ?? ''))?.[1];
    if ((name && !shape) || data.has('icon') || data.has('img'))
      this.remarks.about('approximated', line);
    this.reshape(node, shape ?? node, data.has('label') ? labelOf(data.get('label')) : node.label);
  }

  private begin(written: string, title: string | undefined, line: Line): void {
    const key = written.replaceAll('\n', ' ') || `subgraph ${this.graph.nodes.size}`;
    Object.assign(this.mention(key), {
      type: 'container',
      label: labelOf(title),
      style: undefined,
    });
    checkLimit('recordNesting', this.open.push({ key, line, mentioned: new Set() }));
  }

  /** A node lies in the first subgraph to end that mentions it. */
  private end(line: Line): void {
    const subgraph = this.open.pop();
    if (!subgraph) throw faultAt(line, 'there is no subgraph for this “end” to close');
    const { nodes } = this.graph;
    for (const key of subgraph.mentioned) {
      const node = nodes.get(key);
      if (node && !liesIn(nodes, subgraph.key, key)) node.parent ??= subgraph.key;
    }
  }

  private styleLinks(which: string, css: string, line: Line): void {
    const { fill: _, ...style } = this.styling.styleIn(css, line);
    const edges =
      which === 'default' ? this.links : which.split(',').map((index) => this.links[Number(index)]);
    for (const edge of edges) if (edge) edge.style = { ...edge.style, ...style };
  }
}

/** The first line is what follows the header's keyword. */
export function parseFlowchart(lines: readonly Line[], remarks: Remarks): Graph {
  return new FlowchartParser(new Scanner(lines), remarks).parse();
}
