import { parseFeatureUrl } from '@armature/features';
import { importTypes, type Need } from '../names/imports';
import type { Scope } from '../names/sources';
import { insertion, Refusal } from './text-edits';
import type { Found, Workspace } from './workspace';

/** A class's id, or a qualified name. */
export interface Wanted {
  readonly type: string;
  /** The names in code that runs. If the type's is one, TypeScript must import it as a value. */
  readonly valueNames?: readonly string[];
}

export function scopeOf({ file, member, owners }: Found): Scope {
  return { file: file.outline, types: member.feature === 'class' ? [...owners, member] : owners };
}

/** Opens the file that a class's URL leads to, so that the class is known by it. */
export function openDeclaration(workspace: Workspace, url: string): void {
  const { signature = '' } = parseFeatureUrl(url) ?? {};
  for (const path of workspace.base.pathsDeclaring(signature)) workspace.openOrigin(path);
}

/** Puts its namespaces before each bare use of a type's name in a declaration's head. */
function qualify(workspace: Workspace, id: string, qualified: string): void {
  const prefix = qualified.slice(0, qualified.lastIndexOf('.') + 1);
  workspace.change(id, undefined, ({ source, member }) => {
    const end = (member.feature !== 'field' && member.body?.from) || member.span.to;
    return source
      .tokensIn({ from: member.name.to, to: end })
      .filter(
        ({ type, text }) => /^(?:type_)?identifier$/.test(type) && prefix + text === qualified,
      )
      .filter(({ from }) => source.tokenBefore(from)?.text !== '.')
      .map(({ from }) => insertion(from, prefix));
  });
}

/** Imports types, as far as they cannot be named at a declaration already. */
export function meetNeeds(workspace: Workspace, id: string, wanted: readonly Wanted[]): void {
  if (wanted.length === 0) return;
  const needs = wanted.map(({ type, valueNames = [] }): Need => {
    const found = workspace.lookUp(type);
    if (found)
      return { type: scopeOf(found), isValue: valueNames.includes(found.member.name.text) };
    const address = parseFeatureUrl(type);
    if (address) throw new Refusal(`It names ${address.signature}, which is no longer there.`);
    return { type };
  });

  const found = workspace.find(id);
  const { resolver } = workspace;
  const importer = { sources: workspace, resolver, scope: scopeOf(found), text: found.file.text };
  const { namings, edits } = importTypes(importer, needs);
  const refusal = namings.find((naming) => naming.refusal)?.refusal;
  if (refusal) throw new Refusal(refusal);
  workspace.applyAll(edits);
  for (const { name } of namings) if (name.includes('.')) qualify(workspace, id, name);
}
