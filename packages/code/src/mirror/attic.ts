import { find, invert, type Change, type RecordId, type Transaction } from '@armature/model';
import { roughDiagramsIn, setRough } from '../diagrams/rough';
import { READ, UNREAD, isType, readingOf, readingText, urlOf } from './marks';

const MOST_BOXES = 50;

/** What one outside change took away. */
interface Box {
  readonly urls: readonly string[];
  readonly deletions: readonly Change[];
  readonly rough: readonly RecordId[];
}

/**
 * Keeps what goes with the types that the source loses: their views, comments and pending edits.
 * A type often comes back, as when a branch is checked out or an editor saves in two steps.
 */
export class Attic {
  /** The latest first. */
  private boxes: Box[] = [];

  /** `rough` are the diagrams that were so before the changes. */
  keep(changes: readonly Change[], rough: readonly RecordId[]): void {
    const deletions = changes.filter(({ after }) => !after);
    const urls = deletions.flatMap(
      ({ before }) => (before?.kind === 'element' && isType(before) && urlOf(before)) || [],
    );
    if (urls.length > 0)
      this.boxes = [{ urls, deletions, rough }, ...this.boxes.slice(0, MOST_BOXES - 1)];
  }

  /**
   * Brings back all that went along with the types that have returned. The model must then follow
   * the source again, which takes away those of them that are still absent.
   */
  restore(
    tx: Transaction,
    hasReturned: (url: string) => boolean,
    edited: readonly RecordId[],
  ): void {
    // With all that went later, and that first, since what went earlier may stand on it.
    const count = this.boxes.findLastIndex(({ urls }) => urls.some(hasReturned)) + 1;
    const due = this.boxes.splice(0, count);
    for (const { deletions, rough } of due) {
      const gone = new Set(deletions.map(({ id }) => id));
      // A relationship is part of what its source says, and that may have changed since.
      const holderOf = ({ before }: Change): RecordId | undefined => {
        const holder =
          before?.kind === 'element' && before.source !== undefined
            ? (before.references?.['memberEnd']?.[0] ?? before.source)
            : undefined;
        return holder === undefined || gone.has(holder) ? undefined : holder;
      };
      const wanted = deletions.filter((one) => !edited.includes(holderOf(one) ?? ''));
      tx.replay(invert(wanted));
      for (const holder of wanted
        .flatMap((one) => find(tx, 'element', holderOf(one)) ?? [])
        .filter(urlOf)) {
        tx.set(holder.id, {
          attributes: { [READ]: readingText({ ...readingOf(holder), fingerprint: UNREAD }) },
        });
      }
      const stillRough = new Set(roughDiagramsIn(tx));
      for (const id of rough) if (gone.has(id) && !stillRough.has(id)) setRough(tx, id, true);
    }
  }

  get isEmpty(): boolean {
    return this.boxes.length === 0;
  }
}
