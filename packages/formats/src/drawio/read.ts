import type { ReadResult, SourceFile } from '@armature/core';
import {
  FREEFORM,
  orderBetween,
  withoutUndefined,
  type DocumentRecord,
  type NodeRecord,
  type RecordId,
} from '@armature/model';
import { Assets } from './assets';
import { ancestorsOf, cellsOf, hasLostEnd, isHidden, isLocked, nameOf, type Cell } from './cells';
import { pagesOf, type Page } from './file/pages';
import { isSet } from './geometry';
import { FORMAT, keptOfCell, keptOfPage } from './kept';
import { linkOf } from './links';
import { brightnessOf } from './look/color';
import { backgroundOf } from './look/dark-page';
import { RecordIds } from './record-ids';
import { Views, holderOf } from './views';
import { REPAIRS, Warnings } from './warnings';

const PICTURE = /<(?:img|svg)\b/i;
const NEARLY_WHITE = 0.95;
const FORMULA = /\$\$|\\\(|`/;

type Identity = Pick<NodeRecord, 'id' | 'parent' | 'order' | 'hidden' | 'locked' | 'imported'>;

/** Hands out order keys, each after the last that went to a sibling. */
class Orders {
  private readonly lastIn = new Map<RecordId | undefined, string>();

  next(parent?: RecordId): string {
    const order = orderBetween(this.lastIn.get(parent));
    this.lastIn.set(parent, order);
    return order;
  }
}

/** The root's children. A lone layer that has no name and is shown is just the page. */
function layersIn(cells: readonly Cell[]): Cell[] {
  const layers = cells.filter(
    ({ kind, parent }) => kind === 'plain' && parent?.kind === 'plain' && !parent.parent,
  );
  const isJustThePage = layers.length === 1 && !layers.some((one) => one.value || isHidden(one));
  return isJustThePage ? [] : layers;
}

function warnOfLosses({ name, model }: Page, cells: readonly Cell[], warnings: Warnings): void {
  if (brightnessOf(backgroundOf(model)) < NEARLY_WHITE) warnings.add('background', `"${name}"`);
  for (const cell of cells) {
    if (hasLostEnd(cell)) warnings.add('lostEnd', nameOf(cell));
    if (isSet(model?.attributes.math) && FORMULA.test(cell.value))
      warnings.add('math', `"${name}"`);
    if (cell.style.flag('html') && PICTURE.test(cell.value))
      warnings.add('labelImage', nameOf(cell));
  }
}

function contentsOf(
  page: Page,
  cells: readonly Cell[],
  diagram: RecordId,
  recordIds: RecordIds,
  assets: Assets,
  warnings: Warnings,
): DocumentRecord[] {
  warnOfLosses(page, cells, warnings);
  const ids = new Map(
    cells.map((cell) => [cell, recordIds.claim(diagram, cell.id ?? '', cell.repeat)]),
  );
  const idOf = (cell: Cell): RecordId => ids.get(cell) ?? diagram;
  const isDark = brightnessOf(backgroundOf(page.model)) < 0.5;
  const views = new Views({ variables: page.variables, isDark, assets, warnings, idOf });
  const orders = new Orders();
  const identityOf = (cell: Cell, parent: RecordId): Identity => ({
    id: idOf(cell),
    parent,
    order: orders.next(parent),
    hidden: isHidden(cell) || hasLostEnd(cell) || undefined,
    locked: isLocked(cell) || undefined,
    imported: keptOfCell(cell),
  });

  const layers = new Set(layersIn(cells));
  const records = [...layers].map((layer, index): DocumentRecord => {
    const name = layer.value || (index === 0 ? 'Background' : `Layer ${index + 1}`);
    return { ...identityOf(layer, diagram), kind: 'layer', type: 'layer', name };
  });
  for (const cell of cells) {
    if (cell.kind === 'plain') continue;
    if (cell.kind === 'vertex' && cell.parent?.kind === 'edge') {
      records.push({ ...identityOf(cell, idOf(cell.parent)), ...views.label(cell, cell.parent) });
      continue;
    }
    const holder = holderOf(cell);
    const layer = holder ? undefined : ancestorsOf(cell).find((at) => layers.has(at));
    records.push({
      ...identityOf(cell, holder ? idOf(holder) : diagram),
      ...(cell.kind === 'edge' ? views.edge(cell) : views.node(cell)),
      layer: layer && idOf(layer),
      link: linkOf(cell),
    });
  }
  return records.map(withoutUndefined);
}

export function readDrawio(file: SourceFile): ReadResult {
  const warnings = new Warnings();
  const assets = new Assets(warnings);
  const orders = new Orders();
  const timesSeen = new Map<string, number>();
  const recordIds = new RecordIds();
  // Pages claim their ids first, since links name them.
  const pages = pagesOf(file).map((page) => {
    const repeat = timesSeen.get(page.id ?? '') ?? 0;
    timesSeen.set(page.id ?? '', repeat + 1);
    return { page, id: recordIds.claim(FORMAT, page.id ?? '', repeat) };
  });
  const records = pages.flatMap(({ page, id }): DocumentRecord[] => {
    const cells = cellsOf(page.model, warnings);
    const layers = new Set(layersIn(cells));
    const unseen = cells.filter((cell) => cell.kind === 'plain' && !layers.has(cell));
    const imported = keptOfPage(page, cells, unseen);
    return [
      { id, kind: 'diagram', type: FREEFORM, name: page.name, order: orders.next(), imported },
      ...contentsOf(page, cells, id, recordIds, assets, warnings),
    ];
  });
  return {
    data: { records: [...records, ...assets.records] },
    warnings: warnings.list(),
    repairs: warnings.list(REPAIRS),
  };
}
