import { isPublic, packageOf, qualify } from '../java-names';
import { typeOf, type Scope } from '../sources';
import { insertion, type TextEdit } from '../text-edits';
import { taken, type FileImports, type Importer, type Naming, type Need } from './needs';
import { amongNeighbours, atTop, endOfStatement, lineEndOf } from './placing';

function qualifiedNameOf({ type }: Need): string {
  if (typeof type === 'string') return type;
  if ('file' in type) return typeOf(type)?.signature ?? '';
  return qualify(type.packagePath.join('.'), type.name);
}

/** Why a file of another package cannot import a type, if it cannot. */
function obstacleTo({ file, types }: Scope): string | undefined {
  if (!file.package) return 'it is in no package';
  const hidden = types.find((type, index) => !isPublic(type, types[index - 1]));
  return hidden && `${hidden.name.text} is not public`;
}

/** Adds to `wanted`, which has qualified names by simple ones, what must be imported. */
function meet(need: Need, { resolver, scope }: Importer, wanted: Map<string, string>): Naming {
  const { file } = scope;
  const qualified = qualifiedNameOf(need);
  const dot = qualified.lastIndexOf('.');
  const [owner, name] = [qualified.slice(0, Math.max(dot, 0)), qualified.slice(dot + 1)];

  const meaning = resolver.meaningOf(name, scope);
  const byName = file.imports.find(({ localName }) => localName === name);
  const present =
    meaning === 'other'
      ? qualify(byName?.module.text ?? '?', name)
      : (typeOf(meaning)?.signature ?? wanted.get(name));
  if (present !== undefined) return present === qualified ? { name } : taken(name, file.path);

  const isOnDemand = file.imports.some(
    (each) => each.name === '*' && !each.isStatic && each.module.text === owner,
  );
  if (isOnDemand || owner === packageOf(file) || owner === 'java.lang') return { name };

  const target = resolver.resolveQualified(qualified, file.path);
  const isForeign = target && packageOf(target.file) !== packageOf(file);
  const obstacle = owner ? isForeign && obstacleTo(target) : 'it is in no package';
  if (obstacle) return { name, refusal: `${file.path} cannot import ${name}, since ${obstacle}.` };
  wanted.set(name, qualified);
  return { name };
}

function insertions(names: readonly string[], { scope: { file }, text }: Importer): TextEdit[] {
  const statementOf = (name: string): string => `import ${name};`;
  const neighbours = file.imports
    .filter(({ isStatic }) => !isStatic)
    .map(({ module, name, span }) => ({ key: `${module.text}.${name}`, span }));
  if (neighbours.length > 0 || names.length === 0) {
    return names.map((key) =>
      amongNeighbours(text, neighbours, { key, statement: statementOf(key), separator: '.' }),
    );
  }
  const above = file.imports.at(-1) ?? file.package;
  if (!above) return [atTop(text, names.map(statementOf))];
  const block = ['', '', ...names.map(statementOf)].join(lineEndOf(text));
  return [insertion(endOfStatement(text, above.span), block)];
}

export function javaImports(importer: Importer, needs: readonly Need[]): FileImports {
  const wanted = new Map<string, string>();
  const namings = needs.map((need) => meet(need, importer, wanted));
  const { path } = importer.scope.file;
  const edits = insertions([...wanted.values()].sort(), importer);
  return { namings, edits: edits.map((edit) => ({ ...edit, path })) };
}
