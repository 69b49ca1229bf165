import { typeOf } from '../names/sources';
import type { FeatureValues } from '../service/edits';
import type { ParameterOutline, TypeOutline } from '../syntax/outline';
import type { FeatureType, Home } from './dialect';
import { hasModifier } from './members';
import { words } from './phrases';
import { insertAtTop, insertMember, type After, type Newcomer } from './placement';
import { separate } from './removal';
import { block, snippetOf } from './snippet';
import type { Site } from './source';
import type { TextEdit } from './text-edits';
import type { WorkingFile } from './working-file';
import type { Workspace } from './workspace';

/** By ids. `after` is `''` for the start. */
export interface Position {
  readonly owner: string;
  readonly after?: string | undefined;
}

export interface Addition {
  readonly id: string;
  readonly feature: FeatureType;
  readonly values: FeatureValues;
}

/** A sibling that is not there counts as none. */
function siblingOf(workspace: Workspace, { owner, after }: Position): After {
  if (after === '') return 'start';
  const sibling = after === undefined ? undefined : workspace.lookUp(after)?.member;
  return workspace.find(owner, 'class').member.members.find((member) => member === sibling);
}

/** `ids` are those of the declarations in the newcomer's text. */
export function place(
  workspace: Workspace,
  position: Position,
  newcomerAt: (owner: Site<TypeOutline>) => Newcomer,
  ids: readonly string[],
): void {
  const sibling = siblingOf(workspace, position);
  if (
    position.after &&
    typeof sibling === 'object' &&
    sibling.feature === 'field' &&
    sibling.declarator
  ) {
    workspace.change(position.after, 'field', (site) => separate(site, 'after'));
  }
  const after = siblingOf(workspace, position);
  workspace.change(
    position.owner,
    'class',
    (site) => insertMember(site, newcomerAt(site), after),
    ids,
  );
}

function superConstructors(workspace: Workspace, id: string): (readonly ParameterOutline[])[] {
  const { file, member, owners } = workspace.find(id, 'class');
  const seen = new Set<TypeOutline>();
  let scope = { file: file.outline, types: [...owners, member] as readonly TypeOutline[] };
  for (;;) {
    const written = typeOf(scope)?.extended[0];
    const above =
      written?.form === 'named' && workspace.resolver.resolveSupertype(written.name, scope);
    const superclass = above && typeOf(above);
    if (!above || !superclass || seen.has(superclass)) return [];
    const constructors = superclass.members
      .filter((each) => each.feature === 'method')
      .filter((each) => each.kind === 'constructor' && !hasModifier(each, 'private'));
    // A TypeScript class with no constructor has that of its own superclass.
    if (constructors.length > 0 || above.file.language === 'java') {
      return constructors.map(({ parameters }) => parameters);
    }
    seen.add(superclass);
    scope = above;
  }
}

/** TypeScript nests a type in another by a namespace of the same name. */
function nestInNamespace({ source, member }: Site<TypeOutline>, values: FeatureValues): TextEdit[] {
  const isExported = hasModifier(member, 'export') && !hasModifier(member, 'default');
  const text = words(
    isExported && 'export',
    hasModifier(member, 'declare') && 'declare',
    'namespace',
    member.name.text,
    block(source.dialect.typeText(values, source, member), source.habits),
  );
  return insertAtTop(source, snippetOf(text), member);
}

export function addMember(workspace: Workspace, addition: Addition, position: Position): void {
  const { id, feature, values } = addition;
  const { language } = workspace.find(position.owner).file.outline;
  if (feature === 'class' && language === 'typescript') {
    return workspace.change(position.owner, 'class', (site) => nestInNamespace(site, values), [id]);
  }

  const inherited =
    values.kind === 'constructor' ? superConstructors(workspace, position.owner) : [];
  const newcomerAt = ({ source, member: owner }: Site<TypeOutline>): Newcomer => {
    const { dialect } = source;
    const home: Home = { source, owner, superConstructors: inherited };
    const text =
      feature === 'class'
        ? dialect.typeText(values, source, owner)
        : feature === 'field'
          ? dialect.fieldText(values, home)
          : dialect.methodText(values, home);
    const isComponent =
      feature === 'field' && owner.kind === 'record' && !values.modifiers?.includes('static');
    const kind = isComponent ? 'component' : (values.kind ?? feature);
    return { feature, kind, snippet: snippetOf(text) };
  };
  place(workspace, position, newcomerAt, [id]);
}

export function addToFile(workspace: Workspace, { id, values }: Addition, file: WorkingFile): void {
  const edits = workspace.read(file, (source) =>
    insertAtTop(source, snippetOf(source.dialect.typeText(values, source))),
  );
  workspace.apply(file, edits, [id]);
}
