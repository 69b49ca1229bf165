import { Comparison, outlineOf, type Difference } from '@armature/core/comparing';
import {
  InputError,
  Store,
  messageOf,
  viewsWithin,
  type DocumentData,
  type DocumentRecord,
} from '@armature/model';
import { oneLine, type Command, type Environment, type Invocation } from './command';
import { printWarnings } from './documents';
import { domainForVersions, readVersion, type FileVersion } from './versions';

/** How many arguments git gives: for a changed file, and for one that was also renamed. */
const GIT_COUNTS = [7, 9];

interface Named {
  readonly path: string;
  readonly name: string;
}

/** A model that came without diagrams is given some, which are no part of its file. */
function withoutMadeDiagrams({ data, format }: FileVersion): DocumentData {
  if (format !== 'xmi') return data;
  const model = new Store(data.records);
  const made = model.diagrams().filter(({ imported }) => !imported);
  const dropped = new Set<DocumentRecord>(
    made.flatMap((diagram) => [diagram, ...viewsWithin(model, diagram.id)]),
  );
  return { ...data, records: data.records.filter((record) => !dropped.has(record)) };
}

/** Also prints what reading had to repair, since the differences are those of the repaired files. */
async function differencesBetween(
  files: readonly Named[],
  environment: Environment,
  mayBeEmpty: boolean,
): Promise<readonly Difference[]> {
  const domain = domainForVersions(environment);
  const versions: FileVersion[] = [];
  for (const { path, name } of files)
    versions.push(await readVersion(domain, path, { name, mayBeEmpty }));
  const [former = { records: [] }, latter] = versions.map(withoutMadeDiagrams);
  domain.store.load(latter?.records ?? []);
  const { differences } = new Comparison(domain, former);
  files.forEach(({ name }, index) =>
    printWarnings(name, { warnings: versions[index]?.repairs ?? [] }, environment),
  );
  return differences;
}

/** Git gives up at a driver that fails, so whatever is wrong with one file is only said. */
async function diffForGit(operands: readonly string[], environment: Environment): Promise<void> {
  const [name = '', former, , , latter = '', , , newName = name] = operands;
  const print = (line: string): void => environment.print(oneLine(line));
  print(newName === name ? name : `${name} → ${newName}`);
  if (former === undefined) return print('  Not merged yet. Open it to settle its conflicts.');
  const files = [
    { path: former, name: `the old ${name}` },
    { path: latter, name: `the new ${newName}` },
  ];
  try {
    const differences = await differencesBetween(files, environment, true);
    if (differences.length === 0) print('  Nothing that was edited differs.');
    for (const { text } of differences) print(`  ${text}`);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    print(`  ${messageOf(error)}`);
  }
}

async function printOutline(path: string, environment: Environment): Promise<void> {
  const domain = domainForVersions(environment);
  domain.store.load(
    withoutMadeDiagrams(await readVersion(domain, path, { mayBeEmpty: true })).records,
  );
  environment.print(outlineOf(domain).map(oneLine).join('\n'));
}

function expectOperands({ operands }: Invocation, ...counts: number[]): void {
  const most = Math.max(...counts);
  if (counts.includes(operands.length)) return;
  const cause =
    operands.length > most ? `Unexpected argument "${operands[most]}"` : 'A file name is missing';
  throw new InputError(`${cause}. Usage: ${diff.usage}`);
}

export const diff: Command = {
  usage: 'armature diff A B [--json]',
  summary: "Say what changed from A to B, in the diagram's terms.",
  operands: { least: 1, most: 9 },
  options: { json: { type: 'boolean' }, git: { type: 'boolean' }, outline: { type: 'boolean' } },

  async run(invocation, environment) {
    const { operands, options } = invocation;
    if (options.has('outline')) {
      expectOperands(invocation, 1);
      return printOutline(operands[0] ?? '', environment);
    }
    if (options.has('git') || GIT_COUNTS.includes(operands.length)) {
      // With one, the file is still being merged.
      expectOperands(invocation, 1, ...GIT_COUNTS);
      return diffForGit(operands, environment);
    }
    expectOperands(invocation, 2);
    const files = operands.map((path) => ({ path, name: path }));
    const differences = await differencesBetween(files, environment, false);
    if (options.has('json')) environment.print(JSON.stringify({ differences }, undefined, 2));
    else for (const { text } of differences) environment.print(oneLine(text));
    return differences.length > 0 ? 'findings' : 'done';
  },
};
