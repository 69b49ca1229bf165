import type { Feature } from '@armature/features';
import { renameMember, renameType } from '../renaming';
import type { Doubts } from './doubts';
import { scopeOf } from './needs';
import { formerNames } from './parameters';
import { blaming, type RequestTo } from './requests';
import { contains, Refusal } from './text-edits';
import type { Workspace } from './workspace';

export interface Rename {
  readonly feature: Feature;
  readonly id: string;
  readonly name: string;
}

/** A renamed parameter that is also a property is renamed as that, with its uses. */
export function renamesIn(workspace: Workspace, request: RequestTo<'change'>): Rename[] {
  const { feature, id, values } = request;
  const own = values.name === undefined ? [] : [{ feature, id, name: values.name }];
  const { member } = workspace.find(id);
  if (member.feature !== 'method' || !values.parameters) return own;

  const formers = formerNames(member.parameters, values.parameters);
  const properties = values.parameters.flatMap(({ name }, index) => {
    const former = member.parameters.find((each) => each.name.text === formers[index]);
    if (!former || former.name.text === name) return [];
    const ids = workspace.idsWhere(id, (span) => contains(former.name, span));
    return ids.map((property) => ({ feature, id: property, name }));
  });
  return [...own, ...properties];
}

function rename(workspace: Workspace, { id, name }: Rename, doubts: Doubts): void {
  const found = workspace.find(id);
  const renaming =
    found.member.feature === 'class'
      ? renameType(workspace.project, scopeOf(found), name)
      : renameMember(workspace.project, scopeOf(found), found.member, name);
  if (renaming.objections.length > 0) throw new Refusal(renaming.objections.join(' '));
  doubts.note(renaming.doubts);
  workspace.applyAll(renaming.edits);
  workspace.move(renaming.moves);
}

/**
 * One after another, each with its uses. A rename waits while another has yet to give up the name
 * that it wants, and a ring of such is broken by a passing name.
 */
export function renameAll(workspace: Workspace, renames: readonly Rename[], doubts: Doubts): void {
  const nameOf = (id: string): string => workspace.find(id).member.name.text;
  let waiting = renames;
  for (let detours = 0; ;) {
    const [first] = waiting;
    if (!first) break;
    const free = waiting.find(({ name }) =>
      waiting.every((other) => nameOf(other.id) !== name || other.name === name),
    );
    const holder = waiting.find(({ id }) => nameOf(id) === first.name) ?? first;
    const next = free ?? { ...holder, name: `${nameOf(holder.id)}Renaming${++detours}` };
    blaming(next.feature, () => rename(workspace, next, doubts));
    waiting = waiting.filter((other) => other !== free);
  }

  // Overriding methods, and overloads in TypeScript, are renamed together.
  const overruled = renames.find(({ id, name }) => nameOf(id).replace(/^['"]|['"]$/g, '') !== name);
  if (!overruled) return;
  blaming(overruled.feature, () => {
    throw new Refusal(`It cannot be both ${overruled.name} and ${nameOf(overruled.id)}.`);
  });
}
