import { TABLE_TYPES } from '@armature/core';
import { checkLimit } from '@armature/model';
import { emptyGraph, type Field, type Graph, type GraphNode } from '../../textual/graph';
import {
  LineReader,
  faultAt,
  neverClosed,
  statement,
  unquoted,
  type Line,
  type Remarks,
  type Rule,
} from '../../textual/in/source';
import { liesIn } from '../../textual/nesting';
import { CARDINALITIES, meaningOf } from '../vocabulary';
import { Styling, directionRule, followAll } from './common';
import { decoded, labelOf } from './text';

const WORDS: readonly (readonly [words: string, cardinality: string])[] = [
  ['one or zero|zero or one', 'zero-or-one'],
  [String.raw`one or more|one or many|many\(1\)|1\+`, 'one-or-many'],
  [String.raw`zero or more|zero or many|many\(0\)|0\+|many`, 'zero-or-many'],
  ['only one|one|1|u', 'exactly-one'],
];

const CARDINALITY = String.raw`[|\}o][|o\{]|${WORDS.map(([words]) => words).join('|')}`;
/** A name, an alias and classes. */
const ENTITY = String.raw`("[^"]*"|[\p{L}\p{N}\p{M}_*.\-]+?)(?: ?\[("[^"]*"|[^\]"]*)\])?(?::::([\w,\-]+))?`;
const RELATIONSHIP = statement(
  String.raw`${ENTITY}(?: |(?=[|\}]))(${CARDINALITY}) ?(--|\.\.|\.-|-\.|to|optionally to) ?(${CARDINALITY}) ?${ENTITY} ?(?::(.*))?`,
  'i',
);
const TOKEN = /"[^"]*"|`[^`]*`|%%.*|\}|(?:\([^()]*\)|~[^~]*~|[^\s",}])+/g;

function cardinalityOf(written = ''): string {
  const worded = WORDS.find(([words]) => statement(words, 'i').test(written));
  return meaningOf(CARDINALITIES, written) ?? worded?.[1] ?? 'none';
}

/** Each field is a type and a name, and then perhaps keys and a comment. */
function fieldsIn(tokens: readonly Line[]): Field[] {
  const fields: Field[] = [];
  const wordOf = ({ text }: Line): string =>
    text.replace(/^`(.*)`$/, '$1').replace(/~(.*)~/, '<$1>');
  for (let at = 0; at < tokens.length;) {
    const [type, name] = [tokens[at++], tokens[at++]];
    if (!type) break;
    if (name?.number !== type.number || [type, name].some(({ text }) => text.startsWith('"')))
      throw faultAt(type, 'an attribute needs a type and a name');
    const keys: string[] = [];
    while (/^[PFU]K$/i.test(tokens[at]?.text ?? '')) keys.push(tokens[at++]?.text ?? '');
    const comment = tokens[at]?.text.startsWith('"') ? unquoted(tokens[at++]?.text ?? '') : '';
    fields.push({
      type: wordOf(type),
      name: wordOf(name),
      keys: keys.join(', ').toUpperCase(),
      comment: decoded(comment),
    });
  }
  return fields;
}

/** Up to the closing brace. `first` is what follows the opening one on its line. */
function takeTokens(reader: LineReader, opener: Line, first: string): Line[] {
  const tokens: Line[] = [];
  for (let line: Line | undefined = { ...opener, text: first }; line; line = reader.next()) {
    for (const [text] of line.text.matchAll(TOKEN)) {
      if (text === '}') return tokens;
      if (!text.startsWith('%%')) tokens.push({ number: line.number, text });
    }
  }
  throw neverClosed(opener);
}

export function parseEntities(lines: readonly Line[], remarks: Remarks): Graph {
  const graph = emptyGraph('er');
  const [reader, styling] = [new LineReader(lines), new Styling(remarks)];

  const open: { key: string; line: Line }[] = [];

  function entity([name = '', alias, classes]: readonly (string | undefined)[]): GraphNode {
    const key = unquoted(name);
    const node = graph.nodes.get(key) ?? {
      key,
      type: TABLE_TYPES.entity,
      label: labelOf(name),
      fields: [],
    };
    graph.nodes.set(key, node);
    const around = open.at(-1)?.key;
    if (!liesIn(graph.nodes, around, key)) node.parent ??= around;
    if (alias !== undefined) node.label = labelOf(alias);
    styling.assign(key, classes);
    return node;
  }

  const rules: Rule[] = [
    directionRule(graph, () => open.length > 0, remarks),
    [
      /^subgraph ([^[]+?) ?(?:\[(.*)\])?$/,
      (groups, line) => {
        const group = entity(groups);
        group.type = 'container';
        delete group.fields;
        checkLimit('recordNesting', open.push({ key: group.key, line }));
      },
    ],
    [/^end$/, () => open.pop() ?? entity(['end'])],
    [
      RELATIONSHIP,
      (groups) => {
        const [left, stroke = '', right] = groups.slice(3);
        graph.edges.push({
          source: entity(groups).key,
          target: entity(groups.slice(6)).key,
          label: labelOf(groups[9]),
          style: {
            startArrow: cardinalityOf(left),
            endArrow: cardinalityOf(right),
            ...(!/^(?:--|to)$/i.test(stroke) && { dash: 'dashed' }),
          },
        });
      },
    ],
    styling.classRule,
    ...styling.rules,
    [
      statement(String.raw`${ENTITY} ?(?:\{(.*))?`),
      (groups, line) => {
        const node = entity(groups);
        const first = groups[3] ?? (reader.skip('{') ? '' : undefined);
        if (first !== undefined)
          node.fields = (node.fields ?? []).concat(fieldsIn(takeTokens(reader, line, first)));
      },
    ],
  ];
  followAll(reader, rules, remarks);
  const [unclosed] = open;
  if (unclosed) throw neverClosed(unclosed.line);
  styling.applyTo(graph.nodes);
  return graph;
}
