import { place, type Position } from './additions';
import { changeBody } from './bodies';
import { borrowedBy, supply } from './borrowing';
import type { Doubts } from './doubts';
import { isListed, spansOf, textsOf } from './members';
import { liftMembers, removeMembers, separate } from './removal';
import type { Snippet } from './snippet';
import type { Site } from './source';
import { contains, Refusal, type TextEdit } from './text-edits';
import type { Workspace } from './workspace';

function withTerminator(snippet: Snippet, terminator: string): Snippet {
  const lines = snippet.lines.map((line, row, all) =>
    row < all.length - 1 ? line : { ...line, text: line.text.replace(/[;,]?$/, terminator) },
  );
  return { ...snippet, lines };
}

/** What a member's new owner demands of it: a body, or a `!`. */
function settle({ source, member, owners }: Site): TextEdit[] {
  const { dialect } = source;
  const owner = owners.at(-1);
  if (!owner || member.feature === 'class' || isListed(member)) return [];
  if (member.feature === 'field') {
    const initializer = member.initializer?.text ?? '';
    return dialect.changeField({ source, member, owners }, { initializer });
  }

  const needsBody = dialect.needsBody(textsOf(member.modifiers), { source, owner });
  const lacksBody = needsBody && !member.body && dialect.groupOf(member, owner).length === 1;
  return lacksBody ? changeBody({ source, member, owners }, dialect.stub(source)) : [];
}

/** A member keeps its text and comments, and takes along its overloads and its imports. */
export function moveMember(
  workspace: Workspace,
  id: string,
  position: Position,
  doubts: Doubts,
): void {
  const start = workspace.find(id);
  const isLeaving = start.owners.at(-1) !== workspace.find(position.owner).member;
  if (isLeaving) doubts.noteUsesOf([id]);
  const isShared = start.member.feature === 'field' && start.member.declarator;
  if (isShared) workspace.change(id, 'field', separate);

  const { file, member, owners } = workspace.find(id);
  const { spans, hasBody, snippet, removal, borrowed } = workspace.read(file, (source) => {
    const site = { source, member, owners };
    const group = source.dialect.groupOf(member, owners.at(-1));
    const own = group.flatMap(spansOf);
    return {
      spans: own,
      hasBody: group.some((each) => each.feature === 'method' && each.body),
      snippet: liftMembers(site, group),
      removal: removeMembers(site, group),
      borrowed: isLeaving ? borrowedBy(workspace, site, own) : undefined,
    };
  });
  const ids = workspace.idsWhere(id, (name) => spans.some((span) => contains(span, name)));
  // Overloads that are put in order among themselves stay where they are.
  if (position.after && ids.includes(position.after)) return;

  const { feature, kind } = member;
  const isTerminated = isLeaving && (kind === 'field' || (feature === 'method' && !hasBody));
  workspace.apply(file, removal);
  place(
    workspace,
    position,
    ({ source, member: owner }) => {
      if (
        isLeaving &&
        hasBody &&
        !source.dialect.needsBody(textsOf(member.modifiers), { source, owner })
      ) {
        const { text } = member.name;
        throw new Refusal(`${text} has a body, which it cannot keep in ${owner.name.text}.`);
      }
      const terminator = source.dialect.terminator({ source, owner });
      const isAlone = isTerminated && spans.length === 1;
      return { feature, kind, snippet: isAlone ? withTerminator(snippet, terminator) : snippet };
    },
    ids,
  );
  if (!borrowed) return;
  workspace.change(id, undefined, settle);
  supply(workspace, id, borrowed);
}
