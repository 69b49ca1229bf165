import { possibleUses } from '../renaming';
import { doubtAt } from '../renaming/occurrences';
import type { Doubt } from '../service/edits';
import { spansOf } from './members';
import { scopeOf } from './needs';
import { contains } from './text-edits';
import type { Workspace } from './workspace';

/** A commit's doubts. They are found in edited text, and given as places in the files as they are. */
export class Doubts {
  private readonly found = new Map<string, Doubt>();

  constructor(private readonly workspace: Workspace) {}

  list(): Doubt[] {
    const byPlace = (a: Doubt, b: Doubt): number =>
      a.path === b.path ? a.from - b.from : a.path < b.path ? -1 : 1;
    return [...this.found.values()].sort(byPlace);
  }

  /** Their places are in the workspace as it is now. */
  note(doubts: readonly Doubt[]): void {
    for (const doubt of doubts.map((each) => this.traced(each))) {
      this.found.set(`${doubt.from} ${doubt.name} ${doubt.path}`, doubt);
    }
  }

  /** Notes the uses of declarations that are about to go, except within any of them. */
  noteUsesOf(ids: readonly string[]): void {
    const { workspace } = this;
    const going = ids.flatMap((id) => workspace.lookUp(id) ?? []);
    const goesToo = (use: Doubt): boolean =>
      going.some(
        ({ file, member }) =>
          file.path === use.path && spansOf(member).some((span) => contains(span, use)),
      );
    for (const found of going) {
      const member = found.member.feature === 'class' ? undefined : found.member;
      const uses = possibleUses(workspace.project, scopeOf(found), member);
      this.note(uses.filter((use) => !goesToo(use)));
    }
  }

  private traced(doubt: Doubt): Doubt {
    const file = this.workspace.fileAt(doubt.path);
    if (file?.origin === undefined) return doubt;
    const [from, to] = [file.originOf(doubt.from), file.originOf(doubt.to)];
    const sources = this.workspace.base;
    return { ...doubtAt({ path: file.origin, from, to }, { sources }), name: doubt.name };
  }
}
