import { packageOf, qualify } from '../names/java-names';
import { outerOf, typeOf, type Scope } from '../names/sources';
import type { MemberOutline } from '../syntax/outline';
import type { Denotation, Project } from './binder';
import { movedPath, specifierEdits } from './file-moves';
import { doubtAt, occurrencesOf, type Occurrence } from './occurrences';
import { UNCHANGED, augmentationIn, byPath, capturesOf, type Renaming } from './renaming';
import { mergedDeclarations, typeKey } from './typing';

/** Tells whether a name stands for this type, by any of its declarations. */
export function namesType(scope: Scope): (denotation: Denotation) => boolean {
  const keys = new Set(mergedDeclarations(scope).map(typeKey));
  return ({ type }) => type !== undefined && keys.has(typeKey(type));
}

export const mayNameType = ({ denotation }: Occurrence): boolean =>
  denotation.isUncertain === true && !denotation.members?.length;

const nestedNames = (member: MemberOutline): string[] =>
  member.feature === 'class' ? [member.name.text, ...member.members.flatMap(nestedNames)] : [];

function isTakenInJava({ resolver }: Project, scope: Scope, newName: string): boolean {
  const { file, types } = scope;
  const siblings = typeOf(outerOf(scope))?.members ?? file.types;
  const names = [
    ...[...types, ...siblings].flatMap((each) => (each.feature === 'class' ? each.name.text : [])),
    ...types.slice(-1).flatMap(nestedNames),
  ];
  const inPackage =
    types.length === 1 && resolver.resolveQualified(qualify(packageOf(file), newName), file.path);
  return names.includes(newName) || Boolean(inPackage);
}

function collisionsOf(
  project: Project,
  scope: Scope,
  newName: string,
  uses: readonly Occurrence[],
): string[] {
  const { sources, resolver } = project;
  const name = typeOf(scope)?.name.text ?? '';
  if (scope.file.language === 'java') {
    if (isTakenInJava(project, scope, newName))
      return [`There is already a type named ${newName}.`];
  }
  const clashesIn = (path: string): boolean => {
    const file = sources.outlineOf(path);
    if (!file) return false;
    const names = [
      ...file.imports.map(({ localName }) => localName),
      ...file.types.map((type) => type.name.text),
    ];
    if (file.language === 'java') {
      const isBound =
        file.imports.some(({ localName }) => localName === name) ||
        (file === scope.file && scope.types.length === 1);
      return isBound && names.includes(newName) && uses.some((use) => use.path === path);
    }
    const exportsIt =
      file.reexports.length + file.exports.size > 0 &&
      namesType(scope)({ type: resolver.exportOf(path, name) });
    const hasOther =
      file.exports.has(newName) || file.reexports.some(({ localName }) => localName === newName);
    return exportsIt && (hasOther || resolver.exportOf(path, newName) !== undefined);
  };
  const path = sources.paths().find(clashesIn);
  return path === undefined ? [] : [`${path} already has something named ${newName}.`];
}

/** Renames a type with its constructors, its imports, its uses and a file named after it. */
export function renameType(project: Project, scope: Scope, newName: string): Renaming {
  const { path, language } = scope.file;
  const name = typeOf(scope)?.name.text ?? newName;
  if (name === newName) return UNCHANGED;
  if (name === 'default')
    return { ...UNCHANGED, objections: [`The class in ${path} has no name to change.`] };

  const obstacle = augmentationIn(scope);
  if (obstacle) return { ...UNCHANGED, objections: [obstacle] };

  const isRenamed = namesType(scope);
  const occurrences = occurrencesOf(project, { language, name, rival: newName });
  const uses = occurrences.filter(({ denotation }) => isRenamed(denotation));
  const edits = uses.map((use) => ({
    ...use,
    text: use.form === 'shorthand' ? `${name}: ${newName}` : newName,
  }));

  const moved = movedPath(project, scope, newName);
  const isOccupied = project.sources
    .paths()
    .some((other) => other !== path && other.toLowerCase() === moved?.toLowerCase());
  const specifiers = moved && language === 'typescript' ? specifierEdits(project, path, moved) : [];
  const collisions = collisionsOf(project, scope, newName, uses);
  return {
    edits: byPath([...edits, ...specifiers]),
    moves: new Map(moved ? [[path, moved]] : []),
    doubts: occurrences.filter(mayNameType).map((each) => doubtAt(each, project)),
    objections: [
      ...(uses.some((use) => use.path === path) ? [] : [`${path} has a syntax error.`]),
      ...(collisions.length > 0
        ? collisions
        : capturesOf(project, { language, name, newName, uses, isRenamed })),
      ...(isOccupied ? [`There is already a file ${moved}.`] : []),
    ],
  };
}
