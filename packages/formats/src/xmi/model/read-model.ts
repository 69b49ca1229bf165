// The order in which a model's files are read and joined.

import { portion, stepThrough, type Pace, type Steps } from '@armature/model';
import type { Neighbours } from '../files/neighbours';
import { addressOf, decoded, resolved } from '../files/paths';
import { hrefOf, type XmiFile } from '../files/xmi-file';
import { visitAll } from '../markup';
import type { Warnings } from '../warnings';
import { ApplicationReader, definingFileOf, featuresOf } from './applications';
import { ElementReader } from './elements';
import { readArchitectExtension } from './enterprise-architect';
import { Leftovers } from './leftovers';
import { isLibrary, stockIdFor } from './libraries';
import { follow, isTelling, rehome } from './links';
import { ModelFiles } from './model-files';
import { Profiles } from './profiles';
import { spellOut } from './shorthands';
import { Unit } from './unit';

function* readingUnit(unit: Unit, { standIns }: ModelFiles): Steps {
  const reader = new ElementReader(unit);
  yield* portion(reader.readingFile(), 0, 0.8);
  readArchitectExtension(unit, reader, standIns);
  yield* portion(
    stepThrough([...unit.drafts], (draft) => spellOut(draft, unit)),
    0.8,
    1,
  );
}

function submodelsOf({ submodels, file }: Unit): string[] {
  return submodels.map((href) => resolved(file.uri, addressOf(href).uri));
}

/** The URIs of the other files that a file's model or diagrams refer to. */
function urisIn(unit: Unit, files: ModelFiles, notation: XmiFile | undefined): Set<string> {
  const written = [
    ...unit.links.filter(isTelling).map((link) => link.written),
    ...unit.applications.flatMap(({ source }) =>
      [...featuresOf(source).values()].flat().filter((one) => typeof one !== 'string'),
    ),
  ];
  const diagrams = unit.resource
    ? []
    : [...unit.diagrams.map(({ source }) => source), ...(notation?.contents ?? [])];
  for (const diagram of diagrams) {
    visitAll(diagram, (one) => one.name === 'element' && written.push(one));
  }
  const uris = written
    .filter((one) => (typeof one === 'string' ? one.includes('#') : !hrefOf(one)?.startsWith('#')))
    .flatMap((one) => files.referencesIn(unit, one))
    .filter((reference) => stockIdFor(reference, reference.clues.name) === undefined)
    .map(({ uri }) => uri);
  const definitions = unit.applications.flatMap(({ source }) => definingFileOf(source, unit) ?? []);
  return new Set([...uris, ...definitions, ...submodelsOf(unit)]);
}

function* joining(files: ModelFiles): Steps {
  const links = files.units.flatMap((unit) => unit.links.map((link) => ({ link, unit })));
  // A pair's own side goes first, since it is the one that knows the order.
  const isInverse = ({ link }: (typeof links)[number]): boolean =>
    link.property.storage === 'inverse';
  const inOrder = [...links.filter((one) => !isInverse(one)), ...links.filter(isInverse)];
  yield* portion(
    stepThrough(inOrder, ({ link, unit }) => follow(link, unit, files)),
    0,
    0.7,
  );
  for (const unit of files.units) for (const draft of unit.drafts) rehome(draft, unit);

  const applications = new ApplicationReader(files, new Profiles(files));
  for (const unit of files.units) {
    yield* portion(
      stepThrough(unit.applications, (one) => applications.begin(one, unit)),
      0.8,
      0.8,
    );
  }
  yield* portion(
    stepThrough(applications.remainder, (finish) => finish()),
    0.8,
    1,
  );
}

function warnOfSubmodels({ main, byUri }: ModelFiles): void {
  for (const uri of submodelsOf(main).filter((one) => !isLibrary(one))) {
    main.warnings.add(byUri.get(uri) ? 'submodel' : 'missingFile', decoded(uri));
  }
}

function keepWhatStandsBeside({ beside, file, roots }: Unit): void {
  const leftovers = new Leftovers();
  for (const source of beside) leftovers.children.push(source);
  const kept = leftovers.printed(file);
  if (kept) roots[0]?.keep({ beside: kept });
}

export interface ModelSources {
  readonly model: XmiFile;
  readonly notation: XmiFile | undefined;
  readonly neighbours: Neighbours;
  readonly warnings: Warnings;
}

/** Reads a model into drafts, with every file that it leads to. */
export async function readModel(sources: ModelSources, pace: Pace): Promise<ModelFiles> {
  const { model, notation, neighbours, warnings } = sources;
  const files = new ModelFiles(new Unit(model, undefined, warnings));
  for (const unit of files.units) {
    await pace(portion(readingUnit(unit, files), unit.resource ? 0.5 : 0, 0.5));
    for (const uri of urisIn(unit, files, notation)) {
      if (files.byUri.has(uri)) continue;
      const file = await neighbours.find(uri);
      let found = files.units.find((one) => one.file === file);
      if (file && !found)
        files.units.push((found = new Unit(file, files.standIns.resourceAt(file.uri))));
      files.byUri.set(uri, found);
    }
  }
  await pace(portion(joining(files), 0.5, 1));
  warnOfSubmodels(files);
  keepWhatStandsBeside(files.main);
  return files;
}
