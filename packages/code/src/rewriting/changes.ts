import type { FeatureValues } from '../service/edits';
import { bodyForModifiers, changeBody } from './bodies';
import { changeInterfaces, changeSuperclass } from './heritage';
import { changeModifiers } from './modifiers';
import { changeParameters } from './parameters';
import { separate } from './removal';
import type { Workspace } from './workspace';

function changeField(workspace: Workspace, id: string, values: FeatureValues): void {
  const { type, modifiers } = values;
  const isShared = workspace.find(id, 'field').member.declarator;
  if (isShared && (type !== undefined || modifiers)) workspace.change(id, 'field', separate);
  workspace.change(id, 'field', (site) => site.source.dialect.changeField(site, values));
  if (modifiers) workspace.change(id, 'field', (site) => changeModifiers(site, modifiers));
}

function changeMethod(workspace: Workspace, id: string, values: FeatureValues): void {
  const { modifiers, parameters, returnType, body } = values;
  if (modifiers) {
    if (body === undefined)
      workspace.change(id, 'method', (site) => bodyForModifiers(site, modifiers));
    workspace.change(id, 'method', (site) => changeModifiers(site, modifiers));
  }
  if (parameters) changeParameters(workspace, id, parameters);
  if (returnType !== undefined) {
    workspace.change(id, 'method', ({ source, member }) => {
      const end = (member.parameterList ?? member.name).to;
      return source.dialect.changeReturnType(source, { type: member.returnType, end }, returnType);
    });
  }
  if (body !== undefined) workspace.change(id, 'method', (site) => changeBody(site, body));
}

function changeType(workspace: Workspace, id: string, values: FeatureValues): void {
  const { modifiers, superclass, interfaces } = values;
  if (modifiers) workspace.change(id, 'class', (site) => changeModifiers(site, modifiers));
  if (superclass !== undefined) {
    workspace.change(id, 'class', (site) => changeSuperclass(site, superclass));
  }
  if (interfaces) workspace.change(id, 'class', (site) => changeInterfaces(site, interfaces));
}

/** Gives a declaration these values. Its name is left to renaming. */
export function changeValues(workspace: Workspace, id: string, values: FeatureValues): void {
  if (Object.keys(values).every((property) => property === 'name')) return;
  const change = { field: changeField, method: changeMethod, class: changeType };
  change[workspace.find(id).member.feature](workspace, id, values);
}
