import {
  isView,
  type Advice,
  type Edit,
  type ModelReader,
  type NewRecord,
  type ViewRecord,
} from '@armature/model';
import type { EditDomain } from '../editor/domain';
import { checkedEdits, checkedEditsOrReason } from '../extension/answers';
import { Facet } from '../extension/facet';

/** A view that has been made, changed or destroyed. */
export interface ViewChange {
  readonly before: ViewRecord | undefined;
  readonly after: ViewRecord | undefined;
  /** Whether it went only because something that it needs did. */
  readonly isDependent: boolean;
}

/** For views that mean something other than one element each, such as a note's anchor. */
export interface ViewAdvice {
  readonly id: string;
  /** The types of the nodes and edges whose edits it hears of. */
  readonly viewTypes: readonly string[];
  /** Returns edits to make in place of this one, or a reason to refuse it. None of them is replaced. */
  replace?(edit: Edit, model: ModelReader): readonly Edit[] | string | undefined;
  after?(change: ViewChange, model: ModelReader): readonly Edit[] | undefined;
}

export const viewAdvice = new Facet<ViewAdvice>('view advice');

/** Puts the edits of views before the advice that names their types. */
export function viewRules({ config, faults }: EditDomain): Advice {
  const former = new WeakMap<Edit, ViewRecord>();
  const recordOf = (edit: Edit, model: ModelReader): NewRecord | undefined =>
    edit.kind === 'create' ? edit.record : model.get(edit.id);
  const advising = (...views: (NewRecord | undefined)[]): readonly ViewAdvice[] =>
    config
      .all(viewAdvice)
      .filter(({ viewTypes }) => views.some((one) => one && viewTypes.includes(one.type)));
  const ask = <Answer>(advice: ViewAdvice, question: () => Answer): Answer | undefined =>
    faults.guard(advice, `the advice of “${advice.id}”`, question);

  return {
    replace(edit, model) {
      for (const advice of advising(recordOf(edit, model))) {
        const answer = ask(advice, () => checkedEditsOrReason(advice.replace?.(edit, model)));
        if (answer !== undefined) return answer;
      }
      return undefined;
    },

    before(edit, { tx }) {
      const view = edit.kind === 'create' ? undefined : tx.get(edit.id);
      if (isView(view) && advising(view).length > 0) former.set(edit, view);
    },

    after(edit, { tx, perform }) {
      const now = tx.get(edit.kind === 'create' ? edit.record.id : edit.id);
      const [before, after] = [former.get(edit), isView(now) ? now : undefined];
      const isDependent = edit.kind === 'destroy' && (edit.isDependent ?? false);
      for (const advice of advising(before, after)) {
        const edits = ask(advice, () =>
          checkedEdits(advice.after?.({ before, after, isDependent }, tx)),
        );
        edits?.forEach(perform);
      }
    },
  };
}
