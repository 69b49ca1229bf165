// Spells a table as draw.io's XML, so that its styles and labels are read as any file's are.

import { DRAWING_LIMITS, checkLimit } from '@armature/model';
import { element } from '../svg/markup';
import type { Fields, Table } from './table';

const NODE_STYLE = 'whiteSpace=wrap;html=1;';
const PARENT_STYLE = 'swimlane;whiteSpace=wrap;html=1;';
const EDGE_STYLE = 'html=1;';
const LAYER = '1';
/** An `object` has its own uses for these, and a column's name may be none that XML allows. */
const NO_ATTRIBUTE = /^(?:id|label|link|placeholders?|xml.*)$|^[^a-z_]|[^\w.-]/i;

export function cellIdOf(rowIndex: number): string {
  return `row${rowIndex + 1}`;
}

function filled(template: string, ...scopes: (Fields | undefined)[]): string {
  let room = DRAWING_LIMITS.labelLength;
  return template.replaceAll(/%([^%]+)%/g, (written, name: string) => {
    const filling = scopes.find((scope) => scope?.has(name))?.get(name) ?? written;
    return (room -= filling.length) >= 0 ? filling : written;
  });
}

/** The rows, by their values in one column. */
function indexBy({ rows }: Table, column: string | undefined): Map<string, number[]> {
  const index = new Map<string, number[]>();
  for (const [at, row] of rows.entries()) {
    const value = row.get(column ?? '');
    if (!value) continue;
    if (!index.has(value)) index.set(value, []);
    index.get(value)?.push(at);
  }
  return index;
}

function vertices(table: Table): string[] {
  const { settings, columns, rows } = table;
  const columnOf = (setting: string): string => settings.text(setting) ?? '';
  const byIdentity = indexBy(table, settings.text('identity'));
  const parentColumn = columnOf('parent');
  const parents = rows.map((row) => byIdentity.get(row.get(parentColumn) ?? '')?.[0]);
  const holders = new Set(parents);
  const [[styles], [labels], [variables]] = [
    settings.objects('styles'),
    settings.objects('labels'),
    settings.objects('vars'),
  ];
  const usual = {
    label: settings.text('label') ?? `%${columns[0]}%`,
    style: settings.text('style') ?? NODE_STYLE,
    parentStyle: settings.text('parentstyle') ?? PARENT_STYLE,
  };
  const [styleColumn, labelColumn, linkColumn] = [
    columnOf('stylename'),
    columnOf('labelname'),
    columnOf('link'),
  ];
  const ignored = new Set(columnOf('ignore').split(/ *, */));

  return rows.map((row, at) => {
    const ownStyle = styles?.get(row.get(styleColumn) ?? '') ?? usual.style;
    const style = filled(holders.has(at) ? usual.parentStyle : ownStyle, row, variables);
    const label = filled(labels?.get(row.get(labelColumn) ?? '') ?? usual.label, row);
    const data = [...row].filter(([name]) => !ignored.has(name) && !NO_ATTRIBUTE.test(name));
    const parent = parents[at];
    const cell = element(
      'mxCell',
      { style, vertex: 1, parent: parent === undefined ? LAYER : cellIdOf(parent) },
      element('mxGeometry', { width: 120, height: 60, as: 'geometry' }),
    );
    const own = { id: cellIdOf(at), label, link: row.get(linkColumn) || undefined };
    return element('object', { ...Object.fromEntries(data), ...own }, cell);
  });
}

function edges(table: Table): string[] {
  const written: string[] = [];
  for (const rule of table.settings.objects('connect')) {
    const targets = indexBy(table, rule.get('to'));
    for (const [at, row] of table.rows.entries()) {
      const references = row.get(rule.get('from') ?? '')?.split(',') ?? [];
      for (const other of references.flatMap((value) => targets.get(value.trim()) ?? [])) {
        checkLimit('textItems', table.rows.length + written.length);
        const [source, target] = rule.get('invert') === 'true' ? [other, at] : [at, other];
        const value = [
          row.get(rule.get('fromlabel') ?? ''),
          rule.get('label'),
          table.rows[other]?.get(rule.get('tolabel') ?? ''),
        ].join('');
        const attributes = {
          id: `line${written.length + 1}`,
          value,
          style: filled(rule.get('style') ?? EDGE_STYLE, row),
          edge: 1,
          parent: LAYER,
          source: cellIdOf(source),
          target: cellIdOf(target),
        };
        const geometry = element('mxGeometry', { relative: 1, as: 'geometry' });
        written.push(element('mxCell', attributes, geometry));
      }
    }
  }
  return written;
}

export function modelOf(table: Table): string {
  checkLimit('textItems', table.rows.length);
  const cells = [
    element('mxCell', { id: '0' }),
    element('mxCell', { id: LAYER, parent: '0' }),
    ...vertices(table),
    ...edges(table),
  ];
  return element('mxGraphModel', {}, element('root', {}, cells.join('\n')));
}
