import type { Point } from '@armature/geometry';
import { Emitter, type Change, type DocumentRecord } from '@armature/model';
import { isRow } from '../../content/tables/structure';
import type { EditDomain } from '../../editor/domain';
import type { EditPart } from '../../parts/edit-part';
import { Viewer, isExcluded, type HitOptions } from '../viewer';
import { rowsWithin, withRows, withoutRows } from './rows';
import { TreePart } from './tree-part';

/** With more parts coming, going or moving at once, the rows are listed afresh. */
const MOST_MENDED = 32;

function isTableRow({ domain, model }: EditPart): boolean {
  return model?.kind === 'node' && isRow(domain.store, model);
}

/** As a gate has its terminals, which would fill the tree. */
function hasOnlyFixedParts({ domain, model }: EditPart): boolean {
  if (model?.kind !== 'node' || model.element === undefined) return false;
  const { canonical, isContainer } = domain.notation.nodeType(model.type);
  return canonical !== undefined && !isContainer;
}

function movesRow({ before, after }: Change): boolean {
  const isAlike = before?.kind === after?.kind && before?.type === after?.type;
  return !isAlike || before?.parent !== after?.parent || before?.order !== after?.order;
}

/** Shows a diagram's views as rows of one height, so that tools find its parts by geometry too. */
export class TreeViewer extends Viewer {
  readonly rowsChanged = new Emitter();
  /** Asks whoever shows the tree to scroll to a row. */
  readonly revealed = new Emitter<number>();

  private cachedRows: TreePart[] | undefined;

  constructor(
    domain: EditDomain,
    readonly rowHeight: number,
    /** Prepares each new part, with policies for instance. */
    protected readonly equip?: (part: TreePart) => void,
  ) {
    super(domain);
    this.contentsChanged.subscribe(() => this.invalidateRows());
  }

  /** The parts that are not inside a collapsed one, top to bottom. */
  get rows(): readonly TreePart[] {
    return (this.cachedRows ??= rowsWithin(this.contents));
  }

  setExpanded(part: TreePart, isExpanded: boolean): void {
    if (part.visual.isExpanded === isExpanded) return;
    part.visual.isExpanded = isExpanded;
    this.invalidateRows();
  }

  createPart(record: DocumentRecord): EditPart {
    const part = new TreePart(this.domain, record);
    part.visual.isExpanded = !isTableRow(part) && !hasOnlyFixedParts(part);
    this.equip?.(part);
    return part;
  }

  /** Points are measured from the top of the first row, however far the tree is scrolled. */
  fromScreen(screen: Point): Point {
    return screen;
  }

  partAt({ y }: Point, { exclude, condition }: HitOptions = {}): EditPart | undefined {
    const row = this.rows[Math.floor(y / this.rowHeight)];
    return row && !isExcluded(row, exclude) && condition?.(row) !== false ? row : this.contents;
  }

  reveal(part: EditPart): void {
    for (let at = part.parent; at instanceof TreePart; at = at.parent) this.setExpanded(at, true);
    this.revealed.emit(part instanceof TreePart ? this.rows.indexOf(part) : -1);
  }

  override applyChanges(changes: readonly Change[]): void {
    const moves = changes.filter(movesRow);
    const movingParts = (): TreePart[] =>
      moves.map(({ id }) => this.registry.byModel(id)).filter((part) => part instanceof TreePart);
    const { cachedRows, contents } = this;
    const isMended = cachedRows && moves.length > 0 && moves.length <= MOST_MENDED;
    const staying = isMended ? withoutRows(cachedRows, movingParts()) : undefined;
    super.applyChanges(changes);
    if (moves.length > 0) {
      const isSameTree =
        this.contents === contents && !movingParts().some((part) => part === contents);
      this.cachedRows = staying && isSameTree ? withRows(staying, movingParts()) : undefined;
    }
    this.rowsChanged.emit();
  }

  protected invalidateRows(): void {
    this.cachedRows = undefined;
    this.rowsChanged.emit();
  }
}
