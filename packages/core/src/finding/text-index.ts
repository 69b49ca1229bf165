import { diagramsOf, type DocumentRecord, type RecordId } from '@armature/model';
import type { EditDomain } from '../editor/domain';
import { asShown } from '../elements/presentation';
import { foldText, occurrences } from './folding';
import { searchedText, type TextMatch } from './matches';

interface Entry {
  readonly id: RecordId;
  readonly text: string;
  readonly folded: string;
}

/** A document's texts, folded once for a run of searches. It is good until the next change. */
export class TextIndex {
  private readonly entries: Entry[] = [];
  /** A query that is typed on can only be in the texts that held its beginning. */
  private last = { needle: '', holders: this.entries };

  constructor(domain: EditDomain) {
    const { store: model } = domain;
    const visit = (record: DocumentRecord): void => {
      const text = searchedText(asShown(domain, record));
      if (text !== '') this.entries.push({ id: record.id, text, folded: foldText(text) });
      model.viewsIn(record.id).forEach(visit);
    };
    diagramsOf(model).forEach(visit);
  }

  /** Every match of a folded needle: diagram by diagram, and a container before its contents. */
  search(needle: string): TextMatch[] {
    const candidates = needle.includes(this.last.needle) ? this.last.holders : this.entries;
    const holders = candidates.filter(({ folded }) => folded.includes(needle));
    this.last = { needle, holders };
    const matches: TextMatch[] = [];
    for (const { id, text, folded } of holders) {
      for (const { start, end } of occurrences(text, needle, folded))
        matches.push({ id, start, end });
    }
    return matches;
  }
}
