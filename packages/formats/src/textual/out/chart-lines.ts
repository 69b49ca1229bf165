// A state chart as text. Mermaid took PlantUML's syntax for it, so the two differ in little.

import { childrenAmong, groupedBy, liesIn } from '../nesting';
import type { ChartEdge, ChartNode } from '../state-chart';
import type { Chart } from './behaviors-of';
import type { Losses } from './losses';
import { indented } from './spelling';

export interface ChartDialect {
  /** The stereotype of each kind of pseudostate that it has one for. */
  readonly stereotypes: Readonly<Record<string, string | undefined>>;
  /** Whether a composite state can have lines beneath its name. Otherwise they join the name. */
  readonly describesComposites: boolean;
  safe(text: string): string;
  quoted(text: string): string;
}

/** For a pseudostate that has to be written as a state. */
const NAMES: Readonly<Record<string, string | undefined>> = {
  shallowHistory: 'H',
  deepHistory: 'H*',
  entryPoint: 'entry point',
  exitPoint: 'exit point',
};

const scopeOf = (node: ChartNode | undefined): string =>
  `${node?.parent ?? ''} ${node?.region ?? 0}`;
const TOP = scopeOf(undefined);

class ChartWriter {
  private readonly nodes: Map<string, ChartNode>;
  private readonly children: Map<string | undefined, ChartNode[]>;
  /** The starts and ends that are written as `[*]`. */
  private readonly starred: Set<ChartNode | undefined>;
  private readonly transitions: Map<string, ChartEdge[]>;

  constructor(
    private readonly chart: Chart,
    private readonly dialect: ChartDialect,
    private readonly idOf: (key: string) => string,
    private readonly losses: Losses,
  ) {
    this.nodes = new Map(chart.nodes.map((node) => [node.key, node]));
    this.children = childrenAmong(chart.nodes.filter(({ type }) => type !== 'note'));
    const transitions = chart.edges.filter((edge) =>
      this.endsOf(edge).every((end) => end?.type !== 'note'),
    );
    this.starred = this.starredAmong(transitions);
    this.transitions = groupedBy(transitions, (edge) => {
      const [from, to] = this.endsOf(edge);
      const star = [from, to].find((end) => this.starred.has(end));
      return star || scopeOf(from) === scopeOf(to) ? scopeOf(star ?? from) : TOP;
    });
  }

  get lines(): string[] {
    return [...this.linesIn(this.children.get(undefined) ?? [], TOP), ...this.noteLines()];
  }

  private endsOf({ source, target }: ChartEdge): (ChartNode | undefined)[] {
    return [this.nodes.get(source), this.nodes.get(target)];
  }

  /** `[*]` means the start or the end of where it is written, and draws in a state that is not there. */
  private starredAmong(transitions: readonly ChartEdge[]): Set<ChartNode | undefined> {
    const verdicts = new Map<ChartNode, boolean>();
    for (const edge of transitions) {
      const [from, to] = this.endsOf(edge);
      for (const [own, other, type] of [
        [from, to, 'initial'],
        [to, from, 'final'],
      ] as const) {
        if (!own || !other || (own.type !== 'initial' && own.type !== 'final')) continue;
        const isStar = other.type === 'initial' || other.type === 'final';
        const isInner = own.parent === undefined || liesIn(this.nodes, other.parent, own.parent);
        const fits = own.type === type && (isStar ? scopeOf(own) === scopeOf(other) : isInner);
        verdicts.set(own, fits && (verdicts.get(own) ?? true));
      }
    }
    return new Set([...verdicts].filter(([, fits]) => fits).map(([node]) => node));
  }

  private nameOf(key: string): string {
    return this.starred.has(this.nodes.get(key)) ? '[*]' : this.idOf(key);
  }

  private linesIn(nodes: readonly ChartNode[], scope: string): string[] {
    const arrows = (this.transitions.get(scope) ?? []).map(({ source, target, label }) => {
      const text = label && ` : ${this.dialect.safe(label)}`;
      return `${this.nameOf(source)} --> ${this.nameOf(target)}${text}`;
    });
    return [...nodes.flatMap((node) => this.declarationOf(node)), ...arrows];
  }

  private declarationOf(node: ChartNode): string[] {
    const { stereotypes, describesComposites, safe, quoted } = this.dialect;
    const { key, type, lines } = node;
    const id = this.idOf(key);
    if (this.starred.has(node)) return [];
    if (stereotypes[type]) return [`state ${id} <<${stereotypes[type]}>>`];
    const label = type === 'state' ? node.label : node.label || (NAMES[type] ?? type);
    if (type !== 'state') this.losses.add('asState', label);

    const described = lines.map((line) => `${id} : ${safe(line)}`);
    const regions = [...groupedBy(this.children.get(key) ?? [], scopeOf)];
    if (regions.length === 0) return [`state ${quoted(label)} as ${id}`, ...described];
    const title = describesComposites ? label : [label, ...lines].join('\n');
    const body = regions.flatMap(([scope, inner], index) => [
      ...(index > 0 ? ['--'] : []),
      ...this.linesIn(inner, scope),
    ]);
    const head = `state ${quoted(title)} as ${id} {`;
    return [head, ...indented(body), '}', ...(describesComposites ? described : [])];
  }

  private noteLines(): string[] {
    const subjects = new Map<string, string>();
    for (const { source, target } of this.chart.edges) {
      for (const [note, subject] of [
        [source, target],
        [target, source],
      ] as const) {
        const about = this.nodes.get(subject);
        if (about?.type !== 'note' && !this.starred.has(about) && !subjects.has(note))
          subjects.set(note, subject);
      }
    }
    return this.chart.nodes
      .filter(({ type }) => type === 'note')
      .flatMap(({ key, label }) => {
        const subject = subjects.get(key);
        if (subject)
          return `note right of ${this.idOf(subject)} : ${this.dialect.safe(label || ' ')}`;
        this.losses.add('note', label);
        return [];
      });
  }
}

export function chartLines(...args: ConstructorParameters<typeof ChartWriter>): string[] {
  return new ChartWriter(...args).lines;
}
