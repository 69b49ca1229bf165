import {
  EDGE_ENDS,
  isView,
  plainText,
  type ConflictRecord,
  type ConflictSide,
  type ConflictValue,
  type DocumentRecord,
  type Label,
  type RecordId,
} from '@armature/model';
import { lineageOf, withValues } from '@armature/model/merge';
import { spokenPoint } from '../access/words';
import type { EditDomain } from '../editor/domain';
import { Edition } from './edition';
import { isFurniture } from './view-differences';
import { fieldWords, inContext, listed, shortened, valueWords } from './words';

export interface ConflictWords {
  /** Such as `Order: both sides renamed amount`. */
  readonly title: string;
  /** What each side did, such as `renamed it to sum`. */
  readonly ours: string;
  readonly theirs: string;
}

/** What both did, to go before the subject's name, and what one did. */
type Wording = readonly [both: string, one: (side: ConflictSide) => string];

function asSideHas<R extends DocumentRecord>(record: R, { values = [] }: ConflictSide): R {
  return withValues(
    record,
    values.filter(({ id }) => id === record.id),
  );
}

function placeWords(edition: Edition, subject: DocumentRecord, side: ConflictSide): string {
  const record = asSideHas(subject, side);
  const holder = lineageOf(edition, record.parent).find(
    (one) => !isView(one) || !isFurniture(edition, one),
  );
  const where = holder
    ? `${holder.kind === 'diagram' ? 'on' : 'in'} ${edition.nameOf(holder.id)}`
    : 'at the top';
  return record.kind === 'node' ? `at ${spokenPoint(record)} ${where}` : where;
}

function valueOf(edition: Edition, { field, value }: ConflictValue): string | undefined {
  if (field === 'label')
    return value === undefined ? undefined : shortened(plainText(value as Label));
  if (field !== 'references' && field !== 'layer') return valueWords(value);
  const ids = [value ?? []].flat().map(String);
  return ids.length > 0 ? listed(ids, (id) => edition.nameOf(id)) : undefined;
}

function setting(edition: Edition, { values: [first] = [] }: ConflictSide): string {
  if (first?.value === undefined) return 'cleared it';
  const words = valueOf(edition, first);
  return words === undefined ? 'changed it in its own way' : `set it to ${words}`;
}

function fieldWording(
  edition: Edition,
  subject: DocumentRecord,
  { values = [] }: ConflictSide,
): Wording {
  const own = values.filter(({ id }) => id === subject.id);
  const has = (pattern: RegExp): boolean => own.some(({ field = '' }) => pattern.test(field));
  const [{ field = 'whole', key = field } = {}] = own;
  if (has(/^(?:source|target)/) && (subject.kind === 'edge' || subject.kind === 'element')) {
    const joining = (side: ConflictSide): string => {
      const record = asSideHas(subject, side);
      const [source, target] = EDGE_ENDS.map((end) =>
        record[end] ? edition.endNameOf(record[end]) : 'nothing',
      );
      const place = side.values?.find((one) => /Po(?:rt|int)$/.test(one.field ?? '') && one.value);
      return `joined ${source} to ${target}${place ? `, with an end at ${valueWords(place.value)}` : ''}`;
    };
    return ['reconnected', joining];
  }
  if (has(/^(?:parent|x|y)$/))
    return ['moved', (side) => `put it ${placeWords(edition, subject, side)}`];
  if (has(/^(?:width|height)$/) && subject.kind === 'node') {
    const sizing = (side: ConflictSide): string => {
      const { width, height } = edition.domain.notation.sizeOf(asSideHas(subject, side));
      return `made it ${Math.round(width)} by ${Math.round(height)}`;
    };
    return ['resized', sizing];
  }
  if (field === 'name' || field === 'label') {
    return [
      'renamed',
      (side) =>
        setting(edition, side)
          .replace(/^set it/, 'renamed it')
          .replace(/^cleared it$/, 'cleared its name'),
    ];
  }
  if (field === 'order') {
    const placing = (side: ConflictSide): string => {
      const { order } = asSideHas(subject, side);
      const isBefore = (one: DocumentRecord): boolean =>
        one.id !== subject.id && one.kind === subject.kind && one.order < order;
      const previous = edition.childrenOf(subject.parent).findLast(isBefore);
      return previous ? `put it after ${edition.nameOf(previous.id)}` : 'put it first';
    };
    return ['reordered', placing];
  }
  if (field === 'type')
    return ['retyped', (side) => `made it a ${edition.typeOf(asSideHas(subject, side))}`];
  return [`changed the ${fieldWords(key)} of`, (side) => setting(edition, side)];
}

/** Names each of the things that a person would know some records by, once. */
function namesOf(edition: Edition, ids: readonly RecordId[] = []): string[] {
  const isKnown = (one: DocumentRecord): boolean =>
    !edition.isPiece(one) && !(isView(one) && isFurniture(edition, one));
  // An association stands for the ends that its classes own.
  const isEnd = (id: RecordId): boolean =>
    edition.model
      .referrersOf(id)
      .some(
        (one) =>
          one.kind === 'element' &&
          one.source !== undefined &&
          one.source !== id &&
          one.target !== id,
      );
  const known = ids
    .filter((id) => !isEnd(id))
    .flatMap((id) => lineageOf(edition, id).find(isKnown) ?? []);
  return [...new Set(known.map(({ id }) => edition.nameOf(id)))];
}

function deletionWords(
  edition: Edition,
  { ours, theirs }: ConflictRecord,
  subject: DocumentRecord,
): ConflictWords {
  const name = edition.nameOf(subject.id);
  const isTakenOff = isView(subject) && subject.element !== undefined;
  const others = (ids: readonly RecordId[] | undefined): string[] =>
    namesOf(edition, ids).filter((one) => one !== name);
  const deed = ({ deletes, needs }: ConflictSide): string => {
    const rest = others(deletes ?? needs);
    if (!deletes) return rest.length > 0 ? `kept it, and worked on ${listed(rest)}` : 'changed it';
    return `${isTakenOff ? 'took it off the diagram' : 'deleted it'}${rest.length > 0 ? `, with ${listed(rest)}` : ''}`;
  };
  const what = edition.isPiece(subject) ? edition.titleOf(subject) : name;
  return {
    title: `one side ${isTakenOff ? 'removed' : 'deleted'} ${what}, which the other still needs`,
    ours: deed(ours),
    theirs: deed(theirs),
  };
}

function wordsAbout(
  edition: Edition,
  conflict: ConflictRecord,
  subject: DocumentRecord,
): ConflictWords {
  const both = (title: string, one: (side: ConflictSide) => string): ConflictWords => ({
    title,
    ours: one(conflict.ours),
    theirs: one(conflict.theirs),
  });
  if (conflict.type === 'deletion') return deletionWords(edition, conflict, subject);
  if (conflict.type === 'rivalry') {
    const titles = ({ needs = [] }: ConflictSide): string[] =>
      needs
        .flatMap((id) => edition.get(id) ?? [])
        .map((one) => {
          const role = one.kind === 'element' ? one.attributes?.['$ownedAs'] : undefined;
          return role
            ? `${fieldWords(String(role))} ${edition.nameOf(one.id)}`
            : edition.titleOf(one);
        });
    return both(
      `both sides gave ${edition.endNameOf(subject.id)} something that it can have only once`,
      (side) => `gave it ${listed(titles(side).sort())}`,
    );
  }
  if (conflict.type === 'cycle') {
    const moved = [...new Set(conflict.ours.values?.map(({ id }) => id))]
      .flatMap((id) => edition.get(id) ?? [])
      .filter(({ kind }) => kind === subject.kind);
    const ids = new Set(moved.map(({ id }) => id));
    const placing = (side: ConflictSide): string => {
      const isInside = (one: DocumentRecord): boolean =>
        lineageOf(edition, asSideHas(one, side).parent).some(({ id }) => ids.has(id));
      const inside = moved.filter(isInside);
      return `put ${listed(inside.length > 0 ? inside : moved, (one) => `${edition.nameOf(one.id)} ${placeWords(edition, one, side).replace(/^at \S+ \S+ (?=in|on)/, '')}`)}`;
    };
    return both(`${listed(namesOf(edition, [...ids]).sort())} would be inside each other`, placing);
  }
  const [verb, one] = fieldWording(edition, subject, conflict.ours);
  const role =
    subject.kind === 'element' && edition.isPiece(subject)
      ? subject.attributes?.['$ownedAs']
      : undefined;
  return both(
    role
      ? `both sides changed its ${fieldWords(String(role))}`
      : `both sides ${verb} ${edition.nameOf(subject.id)}`,
    one,
  );
}

/** Says what a conflict is about, as the document now has it. */
export function wordConflict(domain: EditDomain, conflict: ConflictRecord): ConflictWords {
  const edition = new Edition(domain);
  const subject = conflict.type === 'unknown' ? undefined : edition.get(conflict.subject);
  if (subject) {
    const words = wordsAbout(edition, conflict, subject);
    const context = edition.contextOf(subject);
    // A sentence that begins with a name is left as it is.
    return {
      ...words,
      title:
        context === undefined && conflict.type === 'cycle'
          ? words.title
          : inContext(context, words.title),
    };
  }
  const deed = (side: ConflictSide): string => {
    if (side.deletes) return 'deleted it';
    return side.values ? setting(edition, side) : 'changed it';
  };
  const title =
    conflict.type === 'unknown'
      ? `Both sides changed ${shortened(conflict.subject)}, which this version of Armature cannot edit`
      : 'Both sides changed something that has since been deleted';
  return { title, ours: deed(conflict.ours), theirs: deed(conflict.theirs) };
}
