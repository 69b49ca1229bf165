import type { ReadResult, SourceFile, Surroundings } from '@armature/core';
import type { Sketch } from '@armature/drafting';
import { atOnce, portion, type ElementRecord, type Pace } from '@armature/model';
import { withDiagrams } from './diagrams';
import { sketchesOf } from './diagrams/sketches';
import { Neighbours } from './files/neighbours';
import { architectureFor, openedModel } from './files/opened-model';
import { baseNameOf } from './files/paths';
import { parsingXmi } from './files/xmi-file';
import { keepManner } from './model/manner';
import { readModel } from './model/read-model';
import { recordsOf } from './model/records';
import { Warnings } from './warnings';

function during(pace: Pace, from: number, to: number): Pace {
  return (steps) => pace(portion(steps, from, to));
}

/** Apart from the drawing, so that the XML and the drafts can be freed before that begins. */
async function readFiles(
  source: SourceFile,
  { pace = atOnce, findFile }: Surroundings,
  warnings: Warnings,
): Promise<[ElementRecord[], Sketch[]]> {
  const name = baseNameOf(source.name);
  const uri = encodeURI(name).replaceAll('#', '%23');
  const opened = await during(pace, 0, 0.2)(parsingXmi(source.text, uri));
  const neighbours = new Neighbours(source, findFile, during(pace, 0.2, 0.2), warnings);
  neighbours.add(name, opened);
  const { model, notation } = await openedModel(opened, neighbours);
  const files = await readModel({ model, notation, neighbours, warnings }, during(pace, 0.2, 0.4));
  const architecture = notation && (await architectureFor(model, neighbours));
  if (architecture) files.main.roots[0]?.keep({ architecture });
  keepManner(files.main, notation);
  const sketches = sketchesOf(files, notation);
  return [await during(pace, 0.4, 0.5)(recordsOf(files)), sketches];
}

export async function readXmi(
  source: SourceFile,
  surroundings: Surroundings = {},
): Promise<ReadResult> {
  const warnings = new Warnings();
  const [elements, sketches] = await readFiles(source, surroundings, warnings);
  const pace = during(surroundings.pace ?? atOnce, 0.5, 0.9);
  const records = await withDiagrams(elements, sketches, { ...surroundings, pace }, warnings);
  return { data: { records }, warnings: warnings.list() };
}
