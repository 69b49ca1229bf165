import {
  labelSize,
  withFontsLoaded,
  type LayerDirection,
  type Notation,
  type ReadResult,
  type SourceFile,
  type Surroundings,
} from '@armature/core';
import { Studio, packed } from '@armature/drafting';
import type { Size } from '@armature/geometry';
import { DRAWING_LIMITS, atOnce, type DocumentRecord, type NodeRecord } from '@armature/model';
import { readDrawio } from '../drawio/read';
import { cellIdOf, modelOf } from './cells';
import { tableOf, type Fields, type Table } from './table';

const LEAST = { width: 80, height: 40 };
const PADDING = 12;
/** In diagram units. */
const FARTHEST = 100_000;

function numberIn(text: string | undefined): number | undefined {
  const number = Number.parseFloat(text ?? '');
  return Math.abs(number) < FARTHEST ? number : undefined;
}

/** A size is a number, `@` and a column's name, or else whatever the label needs. */
function sized(
  node: NodeRecord,
  row: Fields,
  { settings }: Table,
  notation: Notation,
): NodeRecord & Size {
  const needed = labelSize(node.label ?? '', notation.styleOf(node), notation.measurer);
  const padding = numberIn(settings.text('padding')) ?? PADDING;
  function along(side: 'width' | 'height'): number {
    const setting = settings.text(side);
    const given = numberIn(setting?.startsWith('@') ? row.get(setting.slice(1)) : setting) ?? 0;
    return given > 0 ? given : Math.max(needed[side] + 2 * padding, LEAST[side]);
  }
  return { ...node, width: along('width'), height: along('height') };
}

function placed(
  records: readonly DocumentRecord[],
  table: Table,
  notation: Notation,
): DocumentRecord[] {
  const rows = new Map(table.rows.map((row, at) => [cellIdOf(at), row]));
  const rowOf = ({ imported }: NodeRecord): Fields => rows.get(imported?.id ?? '') ?? new Map();
  const nodes = records
    .filter((record) => record.kind === 'node')
    .map((node) => sized(node, rowOf(node), table, notation));
  const ids = new Set(nodes.map(({ id }) => id));
  const places = packed(
    nodes.map(({ id, parent, width, height }) => ({
      key: id,
      parent: ids.has(parent) ? parent : undefined,
      width,
      height,
    })),
  );
  const [left = '', top = ''] = [table.settings.text('left'), table.settings.text('top')];
  const moved = new Map(
    nodes.map((node) => {
      const free = { ...node, ...places.get(node.id) };
      const x = numberIn(rowOf(node).get(left)) ?? free.x;
      const y = numberIn(rowOf(node).get(top)) ?? free.y;
      return [node.id, { ...free, x, y }];
    }),
  );
  return records.map((record) => moved.get(record.id) ?? record);
}

/** Every layout is done in layers. By default there is none if the rows give their own places. */
function directionOf({ settings }: Table): LayerDirection | undefined {
  const layout = settings.text('layout') ?? 'auto';
  if (layout === 'none' || (layout === 'auto' && settings.text('left'))) return undefined;
  return layout.startsWith('horizontal') ? 'right' : 'down';
}

export async function readCsv(
  file: SourceFile,
  { measurer, layOut }: Surroundings = {},
): Promise<ReadResult> {
  const table = tableOf(file.text);
  const text = modelOf(table);
  const read = readDrawio({ ...file, text, bytes: new Uint8Array() });
  const studio = new Studio(measurer);
  const { notation } = studio;
  const records = await withFontsLoaded(notation.measurer, () =>
    placed(read.data.records, table, notation),
  );
  await atOnce(studio.loading(records));

  const warnings = [...read.warnings];
  const direction = directionOf(table);
  const [diagram] = studio.model.diagrams();
  if (direction && records.length > DRAWING_LIMITS.laidOutItems) {
    warnings.push('The table is too large to be laid out as it opens.');
  } else if (direction && layOut && diagram && table.rows.length > 0) {
    await studio.layOut(diagram.id, layOut, () => false, direction);
  }
  const { unused } = table.settings;
  if (unused.length > 0) warnings.push(`These settings have no effect: ${unused.join(', ')}.`);
  return { ...read, data: { ...read.data, records: studio.model.records() }, warnings };
}
