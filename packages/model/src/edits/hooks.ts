import type { RecordKind } from '../records';
import type { ModelReader } from '../store/reader';
import type { Advice, Edit } from './edit';

type Hook = Exclude<keyof Advice, 'concerns'>;

/** The advice that has something to say at each point of an edit. */
export type Hooks = Readonly<Record<Hook, readonly Advice[]>>;

function hooksAmong(advice: readonly Advice[]): Hooks {
  const having = (hook: Hook): Advice[] => advice.filter((one) => one[hook]);
  return {
    replace: having('replace'),
    expand: having('expand'),
    amend: having('amend'),
    veto: having('veto'),
    before: having('before'),
    instead: having('instead'),
    after: having('after'),
  };
}

const NO_HOOKS = hooksAmong([]);

/** A list of advice, sorted once by whom to ask about what, since a command may have very many edits. */
export class AdviceIndex {
  private static readonly byList = new WeakMap<readonly Advice[], AdviceIndex>();

  private readonly all: Hooks;
  private readonly byKind = new Map<RecordKind, Hooks>();

  private constructor(private readonly advice: readonly Advice[]) {
    this.all = hooksAmong(advice);
  }

  static of(advice: readonly Advice[]): AdviceIndex {
    let sorted = AdviceIndex.byList.get(advice);
    if (!sorted) AdviceIndex.byList.set(advice, (sorted = new AdviceIndex(advice)));
    return sorted;
  }

  hooksFor(edit: Edit): Hooks {
    if (edit.isMirroring) return NO_HOOKS;
    // Only a creation tells its record's kind without a look at the model.
    if (edit.kind !== 'create') return this.all;
    return this.byKind.get(edit.record.kind) ?? this.sortOut(edit.record.kind);
  }

  private sortOut(kind: RecordKind): Hooks {
    const hooks = hooksAmong(this.advice.filter((one) => one.concerns?.(kind) ?? true));
    this.byKind.set(kind, hooks);
    return hooks;
  }
}

type Substitutes = readonly Edit[] | string | undefined;

/** What the first advice to answer would have in place of an edit. */
export function replacementOf(edit: Edit, model: ModelReader, { replace }: Hooks): Substitutes {
  let answer: Substitutes;
  for (let index = 0; answer === undefined && index < replace.length; index++) {
    answer = replace[index]?.replace?.(edit, model);
  }
  return answer;
}

export function expansionOf(edit: Edit, model: ModelReader, { expand }: Hooks): Substitutes {
  let answer: Substitutes;
  for (let index = 0; answer === undefined && index < expand.length; index++) {
    answer = expand[index]?.expand?.(edit, model);
  }
  return answer;
}

export function amended(proposed: Edit, model: ModelReader, { amend }: Hooks): Edit {
  let edit = proposed;
  for (let index = 0; index < amend.length; index++) {
    edit = amend[index]?.amend?.(edit, model) ?? edit;
  }
  return edit;
}

export function vetoOf(edit: Edit, model: ModelReader, { veto }: Hooks): string | undefined {
  let refusal: string | undefined;
  for (let index = 0; refusal === undefined && index < veto.length; index++) {
    refusal = veto[index]?.veto?.(edit, model);
  }
  return refusal;
}
