// What a file holds beside the records that this version understands.

import type { DocumentData, DocumentExtras } from '../file/document';
import { sameValue, type PlainObject } from '../store/values';
import type { Dispute } from './draft';
import { FieldMerge } from './field-merge';
import { mergeRest } from './fields';
import { mapThree, type Three } from './versions';

type Unknown = PlainObject & { readonly id: string };

/** Stands for the header, as the subject of a conflict. */
const HEADER = '(header)';

function mergeUnknown(
  id: string,
  sides: Three<Unknown | undefined>,
  disputes: Dispute[],
): Unknown | undefined {
  const { base, ours, theirs } = sides;
  if (sameValue(ours, theirs) || sameValue(base, theirs)) return ours;
  if (sameValue(base, ours)) return theirs;
  if (!ours || !theirs) {
    const [deleting, keeping] = [{ deletes: [id] }, { needs: [id] }];
    disputes.push({
      type: 'unknown',
      subject: id,
      ours: ours ? keeping : deleting,
      theirs: ours ? deleting : keeping,
    });
    return ours ?? theirs;
  }
  const merge = new FieldMerge({ base, ours, theirs });
  mergeRest(merge);
  for (const clash of merge.clashes) {
    disputes.push({
      type: 'unknown',
      subject: id,
      ours: { values: clash.ours },
      theirs: { values: clash.theirs },
    });
  }
  return merge.result;
}

function mergeHeaders(documents: Three<DocumentData>, disputes: Dispute[]): PlainObject {
  const headers = mapThree(
    documents,
    ({ unknownHeader = {} }) => new Map(Object.entries(unknownHeader)),
  );
  const keys = new Set([...headers.ours.keys(), ...headers.theirs.keys()]);
  const entries = [...keys].map((key): [string, unknown] => {
    // As a record's field, under a name that cannot be its `id`.
    const field = `"${key}"`;
    const sides = mapThree(headers, (header) => ({ id: HEADER, [field]: header.get(key) }));
    return [key, mergeUnknown(HEADER, sides, disputes)?.[field]];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

function mergeVersions({ ours, theirs }: Three<DocumentData>): Record<string, number> {
  const all = [ours, theirs].flatMap(({ extensions = {} }) => Object.entries(extensions));
  return Object.fromEntries(all.sort(([, a], [, b]) => a - b));
}

/** Adds its conflicts to `disputes`. What neither side has, the result has not either. */
export function mergeExtras(documents: Three<DocumentData>, disputes: Dispute[]): DocumentExtras {
  const { ours, theirs } = documents;
  const byId = mapThree(
    documents,
    ({ unknownRecords = [] }) =>
      new Map(unknownRecords.map((one) => [String(one.id), one as Unknown])),
  );
  const unknownRecords = [...new Set([...byId.ours.keys(), ...byId.theirs.keys()])].flatMap(
    (id) =>
      mergeUnknown(
        id,
        mapThree(byId, (records) => records.get(id)),
        disputes,
      ) ?? [],
  );
  return {
    ...((ours.extensions ?? theirs.extensions) && { extensions: mergeVersions(documents) }),
    ...((ours.unknownHeader ?? theirs.unknownHeader) && {
      unknownHeader: mergeHeaders(documents, disputes),
    }),
    ...((ours.unknownRecords ?? theirs.unknownRecords) && { unknownRecords }),
  };
}
