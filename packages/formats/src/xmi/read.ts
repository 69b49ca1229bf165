import type { ReadResult, SourceFile, Surroundings } from '@armature/core';
import { atOnce, portion, type Pace } from '@armature/model';
import { Neighbours } from './files/neighbours';
import { openedModel } from './files/opened-model';
import { baseNameOf } from './files/paths';
import { parsingXmi } from './files/xmi-file';
import { readModel } from './model/read-model';
import { recordsOf } from './model/records';
import { Warnings } from './warnings';

export async function readXmi(
  source: SourceFile,
  surroundings: Surroundings = {},
): Promise<ReadResult> {
  const { pace = atOnce, findFile } = surroundings;
  const during =
    (from: number, to: number): Pace =>
    (steps) =>
      pace(portion(steps, from, to));
  const warnings = new Warnings();

  const name = baseNameOf(source.name);
  const opened = await during(
    0,
    0.3,
  )(parsingXmi(source.text, encodeURI(name).replaceAll('#', '%23')));
  const neighbours = new Neighbours(source, findFile, during(0.3, 0.3), warnings);
  neighbours.add(name, opened);
  const { model, notation } = await openedModel(opened, neighbours);
  const files = await readModel({ model, notation, neighbours, warnings }, during(0.3, 0.55));
  const records = await during(0.55, 0.7)(recordsOf(files));
  return { data: { records }, warnings: warnings.list() };
}
