import { atOnce, Store, type DocumentRecord, type Pace, type Steps } from '@armature/model';
import type { Draughtsman } from '../diagrams/drawing';
import { classDiagramId } from '../diagrams/ids';
import { Planner } from '../diagrams/planning';
import { Following } from '../mirror/following';
import type { KnownSource } from '../mirror/known-source';
import { rootOf, setTie, type Tie } from './tie';

export interface DrawingChoice {
  readonly draughtsman: Draughtsman;
  /** How many of so many diagrams to draw, from the first. The rest are left rough. */
  readonly countOf: (all: number) => number;
  readonly onProgress?: ((share: number) => void) | undefined;
}

function* modelling(source: KnownSource, tie: Tie): Steps<Store> {
  const store = new Store();
  let root = '';
  store.transact('outside', (tx) => void (root = setTie(tx, tie)));
  const following = new Following(source, { root, edited: [] });
  const { stages } = following;
  for (const [index, stage] of stages.entries()) {
    store.transact('outside', stage);
    yield index / stages.length;
  }
  store.transact('outside', (tx) => {
    const model = rootOf(tx);
    if (model) new Planner(tx, model).place(following.novelties.types);
    if (tx.diagrams().length > 0) return;
    tx.create({
      id: classDiagramId(root, 0),
      kind: 'diagram',
      type: 'class',
      name: tie.name,
      parent: root,
    });
  });
  return store;
}

/** The records of a new document that follows the source. It needs no editor. */
export async function reversedRecords(
  source: KnownSource,
  tie: Tie,
  { draughtsman, countOf, onProgress }: DrawingChoice,
  pace: Pace = atOnce,
): Promise<DocumentRecord[]> {
  const store = await pace(modelling(source, tie));
  const diagrams = store.diagrams().slice(0, countOf(store.diagrams().length));
  for (const [index, { id }] of diagrams.entries()) {
    const drawing = await draughtsman.draw(store, id);
    store.transact('outside', (tx) => drawing?.write(tx));
    onProgress?.((index + 1) / diagrams.length);
  }
  return store.records();
}
