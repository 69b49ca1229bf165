import type { ParameterValue } from '../service/edits';
import type { SyntaxNode } from '../syntax/node';
import type { MethodOutline, ParameterOutline } from '../syntax/outline';
import { extentOf } from './extent';
import { insertItemAfter, insertItemBefore, insertOnlyItem, removeItem } from './lists';
import { snippetOf } from './snippet';
import type { Site } from './source';
import { contains, insertion, Refusal, replacement, type TextEdit } from './text-edits';
import type { Workspace } from './workspace';

type Method = Site<MethodOutline>;

/**
 * For each wanted parameter, the name that it has now, if it is not new. One with an unknown name
 * is a renamed one if it stands where one was that is no longer wanted.
 */
export function formerNames(
  parameters: readonly ParameterOutline[],
  wanted: readonly ParameterValue[],
): (string | undefined)[] {
  const names = parameters.map(({ name }) => name.text);
  return wanted.map(({ name }, index) => {
    if (names.includes(name)) return name;
    const former = names[index];
    return wanted.some((other) => other.name === former) ? undefined : former;
  });
}

/** Whether a token names a variable, and not a member of something or a label. */
function isVariable(token: SyntaxNode): boolean {
  if (!/^(?:identifier|shorthand_property_identifier(?:_pattern)?)$/.test(token.type)) return false;
  const { parent } = token;
  switch (parent?.type) {
    case 'field_access':
    case 'method_reference':
      return parent.children[0] === token;
    case 'method_invocation':
    case 'method_declaration':
    case 'constructor_declaration':
      return parent.field('name') !== token;
    case 'element_value_pair':
      return parent.field('key') !== token;
    default:
      return true;
  }
}

/** In the list, in the body and in the doc comment's `@param`. */
function renameParameter({ source, member }: Method, former: string, name: string): TextEdit[] {
  const parameter = member.parameters.find((each) => each.name.text === former);
  if (!parameter) return [];
  if (/^[{[]/.test(former)) return [replacement(parameter.name, name)];

  const scope = { from: member.parameterList?.from ?? member.span.from, to: member.span.to };
  const variables = source.tokensIn(scope).filter(isVariable);
  if (variables.some(({ text }) => text === name)) {
    throw new Refusal(`${member.name.text} already uses the name ${name}.`);
  }
  const uses = variables
    .filter(({ text }) => text === former)
    .map((use) =>
      use.type === 'identifier' ? replacement(use, name) : insertion(use.to, `: ${name}`),
    );

  const { from } = extentOf(source, member.span);
  const comment = source.text.slice(from, member.span.from);
  const tags = Array.from(comment.matchAll(/(?<=@param\s+)[\p{ID_Continue}$]+/gu))
    .filter(([tagged]) => tagged === former)
    .map(({ index }) =>
      replacement({ from: from + index, to: from + index + former.length }, name),
    );
  return [...uses, ...tags];
}

function appendParameter(
  { source, member }: Method,
  value: ParameterValue,
  index: number,
): TextEdit[] {
  const snippet = snippetOf(source.dialect.parameterText(value));
  const [before, first] = [member.parameters.slice(0, index).at(-1), member.parameters[0]];
  if (before) return insertItemAfter(source, before.span, snippet);
  if (first) return insertItemBefore(source, first.span, snippet);
  return member.parameterList ? insertOnlyItem(source, member.parameterList, snippet) : [];
}

/** TypeScript allows a comma after the last parameter, unless that takes the rest. */
function dropCommaAfterRest({ source, member }: Method): TextEdit[] {
  const last = member.parameters.at(-1);
  const next = last?.isRest ? source.tokenAfter(last.span.to) : undefined;
  return next?.text === ',' ? [replacement(next, '')] : [];
}

/** Each parameter that stays keeps its annotations and modifiers, wherever it goes. */
export function changeParameters(
  workspace: Workspace,
  id: string,
  wanted: readonly ParameterValue[],
): void {
  const method = (): MethodOutline => workspace.find(id, 'method').member;
  const change = (edits: (site: Method) => TextEdit[], arrivals?: readonly string[]): void =>
    workspace.change(id, 'method', edits, arrivals);
  const named = (name: string | undefined): ParameterOutline | undefined =>
    method().parameters.find((parameter) => parameter.name.text === name);

  const formers = formerNames(method().parameters, wanted);
  for (const { name } of method().parameters.filter((each) => !formers.includes(each.name.text))) {
    const gone = named(name.text);
    if (gone) change(({ source }) => removeItem(source, gone.span));
  }

  wanted.forEach((value, index) => {
    const former = formers[index];
    if (former === undefined) return change((site) => appendParameter(site, value, index));
    if (former !== value.name) change((site) => renameParameter(site, former, value.name));
    const kept = named(value.name);
    if (kept) change(({ source }) => source.dialect.changeParameter(source, kept, value));
  });

  const moves = method().parameters.flatMap((slot, index) => {
    const due = named(wanted[index]?.name);
    return due && due !== slot ? [{ slot, due }] : [];
  });
  const properties = moves.flatMap(({ due }) =>
    workspace.idsWhere(id, (name) => contains(due.span, name)),
  );
  change(
    ({ source }) => moves.map(({ slot, due }) => replacement(slot.span, source.slice(due.span))),
    properties,
  );
  change(dropCommaAfterRest);
}
