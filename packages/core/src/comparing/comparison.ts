import {
  changesBetween,
  sameValue,
  type Change,
  type DocumentData,
  type RecordId,
  type Unsubscribe,
} from '@armature/model';
import type { EditDomain } from '../editor/domain';
import { scratchDomain } from '../editor/scratch';
import type { Difference, Pair, Phrase } from './difference';
import { Edition } from './edition';
import { elementPhrases, spokesmanOf } from './element-differences';
import { Movements } from './movements';
import { reorderedIn } from './reordering';
import { refittedIn, viewPhrases } from './view-differences';
import { inContext } from './words';

const ALPHABET = new Intl.Collator('en', { numeric: true });

function conflictPhrases({ before, after }: Change): Phrase[] {
  return before && after
    ? []
    : [after ? ['added', 'added an unsettled conflict'] : ['removed', 'settled a conflict']];
}

function phrasesByRecord(pair: Pair): Map<RecordId, Phrase[]> {
  const { former, latter, changes } = pair;
  const movements = new Movements(pair);
  const survey = {
    former,
    latter,
    changes,
    movements,
    refitted: refittedIn(pair),
    reordered: reorderedIn(pair),
  };
  const phrases = new Map<RecordId, Phrase[]>();
  const spokenFor = new Map<RecordId, Phrase>();
  for (const change of [...changes.values(), ...movements.unrecorded]) {
    const { kind } = change.after ?? change.before ?? {};
    const [spokesman, phrase] = (kind === 'element' && spokesmanOf(pair, change)) || [];
    if (spokesman !== undefined) {
      if (phrase) spokenFor.set(spokesman, phrase);
    } else if (kind === 'element') phrases.set(change.id, elementPhrases(survey, change));
    else if (kind === 'conflict') phrases.set(change.id, conflictPhrases(change));
    else phrases.set(change.id, viewPhrases(survey, change));
  }
  // An operation's text shows its parameters.
  for (const [id, told] of phrases) {
    const { before, after } = changes.get(id) ?? {};
    const owner = spokenFor.get((after ?? before)?.parent ?? '');
    const name = (after ? latter : former).nameOf(id);
    if (owner?.[1].includes(name))
      phrases.set(
        id,
        told.filter(([kind]) => kind === 'changed'),
      );
  }
  for (const [id, phrase] of spokenFor) {
    // The whole text, before and after, already shows a new name or type.
    const rest = phrases.get(id)?.filter(([kind]) => kind !== 'renamed' && kind !== 'retyped');
    phrases.set(id, [phrase, ...(rest ?? [])]);
  }
  return phrases;
}

/** How a domain's document differs from a former version. It changes neither. */
export class Comparison implements Pair {
  readonly former: Edition;
  readonly latter: Edition;
  readonly changes: Map<RecordId, Change>;
  private cached: readonly Difference[] | undefined;

  /** The domain must have loaded the extensions that `former` needs. */
  constructor(domain: EditDomain, { records }: DocumentData) {
    this.former = new Edition(scratchDomain(domain, records));
    this.latter = new Edition(domain);
    const changes = changesBetween(records, domain.store.records());
    this.changes = new Map(changes.map((change) => [change.id, change]));
  }

  /** Those of the model come first. It is the same list until the document changes. */
  get differences(): readonly Difference[] {
    return (this.cached ??= this.find());
  }

  /** Keeps up with the document's edits, at a cost that follows their size. */
  follow(): Unsubscribe {
    return this.latter.model.subscribe(({ changes }) => {
      this.cached = undefined;
      for (const { id, after } of changes) {
        const before = this.former.get(id);
        if (sameValue(before, after)) this.changes.delete(id);
        else this.changes.set(id, { id, before, after });
      }
    });
  }

  private find(): Difference[] {
    const found = [...phrasesByRecord(this)].flatMap(([id, phrases]) => {
      const [before, after] = [this.former.get(id), this.latter.get(id)];
      return phrases.map(([kind, words]) => {
        // What has left a place is told of from there.
        const hasLeft = before && (!after || (kind === 'moved' && before.parent !== after.parent));
        const context = hasLeft
          ? this.former.contextOf(before)
          : after && this.latter.contextOf(after);
        const rank = Number((after ?? before)?.kind !== 'element');
        return { rank, kind, id, text: inContext(context, words) };
      });
    });
    return found
      .sort(
        (a, b) =>
          a.rank - b.rank || ALPHABET.compare(a.text, b.text) || ALPHABET.compare(a.id, b.id),
      )
      .map(({ kind, id, text }) => ({ kind, id, text }));
  }
}
