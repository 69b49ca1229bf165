import type { Editor, Warn } from '@armature/core';
import type { DiagramRecord } from '@armature/model';
import { flowchartOf, showsActivity, showsStates } from '../textual/out/behaviors-of';
import { boxesOf, relationsOf, showsUml } from '../textual/out/classes-of';
import { edgesOf, nodesOf } from '../textual/out/graph-of';
import { Losses } from '../textual/out/losses';
import { idsFor } from '../textual/out/spelling';
import { sequenceOf } from '../textual/out/sequence-of';
import { showsStructure, structureFlowchartOf } from '../textual/out/structures-of';
import { Survey } from '../textual/out/survey';
import { DIRECTIONS } from './vocabulary';
import { classDiagramLines } from './writing/classes';
import { entityLines } from './writing/entities';
import { flowchartLines } from './writing/flowchart';
import { machineLines } from './writing/machines';
import { sequenceLines } from './writing/sequences';
import { stateLines } from './writing/states';

/** The kind of diagram is the first that can hold what is shown. A flowchart holds anything. */
function bodyOf(survey: Survey): string[] {
  const { losses, diagram } = survey;
  const idOf = idsFor(survey.wishedIds);
  const way = survey.direction;
  const [direction = 'TB'] = [...DIRECTIONS].find(([, one]) => one === way) ?? [];
  if (showsStates(survey)) return machineLines(survey, direction, idOf);
  if (showsActivity(survey))
    return flowchartLines({ ...flowchartOf(survey), direction, idOf, losses });
  if (showsStructure(survey))
    return flowchartLines({ ...structureFlowchartOf(survey), direction, idOf, losses });
  if (showsUml(survey))
    return classDiagramLines(boxesOf(survey), relationsOf(survey), idOf, losses);
  const drawing = { nodes: nodesOf(survey), edges: edgesOf(survey), direction, idOf, losses };
  return (
    entityLines(drawing) ??
    stateLines(drawing, diagram.imported?.id === 'state') ??
    flowchartLines(drawing)
  );
}

/** A string of YAML's, without the signs that Mermaid looks for before it reads that. */
function yamlString(text: string): string {
  const spelled = (sign: string): string =>
    `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(text).replaceAll(/[%<>`\u007f-\u009f\u2028\u2029]/g, spelled);
}

export function writeMermaid({ domain }: Editor, diagram: DiagramRecord, warn: Warn): string {
  const losses = new Losses();
  const sequence = sequenceOf(domain.store, diagram, losses);
  const body = sequence ? sequenceLines(sequence) : bodyOf(new Survey(domain, diagram, losses));
  return losses.finish(['---', `title: ${yamlString(diagram.name)}`, '---', ...body], warn);
}
