import { withVersions, type EditDomain } from '@armature/core';
import { mergeVersions, wordConflict } from '@armature/core/comparing';
import { InputError, serializeDocument, type ConflictRecord } from '@armature/model';
import { oneLine, type Command } from './command';
import { printWarnings } from './documents';
import { cannot, writeAtomically } from './files';
import { domainForVersions, readVersion, type FileVersion } from './versions';

/** A repair would pass for that side's edit, and what could not be read for its deletion. */
async function readWhole(
  domain: EditDomain,
  path: string,
  name: string,
  mayBeEmpty = false,
): Promise<FileVersion> {
  const version = await readVersion(domain, path, { name, mayBeEmpty });
  const [repair] = version.repairs ?? [];
  if (repair === undefined) return version;
  throw new InputError(
    `Cannot merge: ${name} is damaged. ${repair} Open it and save a repaired copy first.`,
  );
}

function linesOf(domain: EditDomain, conflict: ConflictRecord): string[] {
  const { title, ours, theirs } = wordConflict(domain, conflict);
  return [title, `  ${conflict.ours.name} ${ours}`, `  ${conflict.theirs.name} ${theirs}`];
}

export const merge: Command = {
  usage: 'armature merge BASE OURS THEIRS [--path NAME]',
  summary: 'Merge the changes from BASE to THEIRS into OURS, as a git merge driver.',
  operands: { least: 3, most: 3 },
  options: { path: { type: 'string' } },

  async run({ operands: [basePath = '', path = '', theirPath = ''], options }, environment) {
    const given = options.get('path');
    const nameOf = (file: string, side: string): string =>
      given === undefined ? file : `${side} ${given}`;
    const [name, theirName] = [nameOf(path, 'our'), nameOf(theirPath, 'their')];
    const domain = domainForVersions(environment);
    const base = await readWhole(
      domain,
      basePath,
      nameOf(basePath, 'the common ancestor of'),
      true,
    );
    const ours = await readWhole(domain, path, name);
    const theirs = await readWhole(domain, theirPath, theirName);
    if (ours.format !== 'armature') {
      throw new InputError(
        `Cannot merge into ${name}: it is not an .armature file. Convert it first.`,
      );
    }
    if (theirs.format === undefined)
      throw new InputError(`Cannot merge ${theirName}: there is no such file.`);

    const { data, conflicts } = mergeVersions(domain, base.data, ours.data, theirs.data);
    if (conflicts.length > 0) domain.store.load(data.records);
    const reports = conflicts.map((conflict) => linesOf(domain, conflict));
    const text = serializeDocument(withVersions(domain.config, data));
    await writeAtomically(path, text).catch(cannot('write', name));

    printWarnings(name, ours, environment);
    printWarnings(theirName, theirs, environment);
    if (conflicts.length === 0) return 'done';
    const [count, them] =
      conflicts.length === 1 ? ['1 conflict', 'it'] : [`${conflicts.length} conflicts`, 'them'];
    const lines = reports.sort(([a = ''], [b = '']) => a.localeCompare(b, 'en')).flat();
    const advice = `${given ?? path} has ${count}, with both sides kept. Open it in the editor to settle ${them}.`;
    environment.print([...lines, advice].map(oneLine).join('\n'));
    return 'findings';
  },
};
