// Makes a UML model of a class diagram, and draws it.

import { drawArranged, viewIdOf, type Shape } from '@armature/drafting';
import { atOnce, type ElementRecord } from '@armature/model';
import { isA } from '@armature/uml/model';
import type { Box, ClassModel } from '../classes';
import { outermostFirst } from '../nesting';
import { addBox, addContents } from './classifiers';
import { Elements } from './elements';
import type { Job } from './job';
import { placeLoopLabels, type LabelledLine } from './loops';
import { addRelationship, directed } from './relationships';

/** What is more general comes first, so inheritance points against a diagram's direction. */
const OPPOSITES = { down: 'up', up: 'down', right: 'left', left: 'right' } as const;
const NOTE_WIDTHS = { least: 120, most: 340, letter: 7, margin: 30 };

type Made = ReadonlyMap<string | undefined, ElementRecord>;

export function noteWidthFor(text: string): number {
  const { least, most, letter, margin } = NOTE_WIDTHS;
  const longest = text.split('\n').reduce((length, line) => Math.max(length, line.length), 0);
  return Math.min(Math.max(longest * letter + margin, least), most);
}

function shapeOf(box: Box, made: Made, format: string): Shape {
  const id = made.get(box.key)?.id ?? '';
  return {
    key: id,
    element: id,
    parent: made.get(box.parent)?.id,
    x: 0,
    y: 0,
    ...(box.kind === 'note' && { width: noteWidthFor(box.name) }),
    brief: false,
    style: box.style,
    link: box.url === undefined ? undefined : { url: box.url },
    imported: { format, id: box.key },
  };
}

function addLines(model: ClassModel, elements: Elements, made: Made, job: Job): LabelledLine[] {
  const subjects = new Map<ElementRecord, Set<string>>();
  const lines = model.relations.map(directed).flatMap((relation, index): LabelledLine[] => {
    const { from, to, label } = relation;
    const [source, target] = [made.get(from.key), made.get(to.key)];
    if (!source || !target) return [];
    const line = { key: `line ${index}`, source: source.id, target: target.id };
    const [note, subject] = isA(source, 'Comment') ? [source, target] : [target, source];
    if (isA(note, 'Comment')) {
      subjects.set(note, (subjects.get(note) ?? new Set<string>()).add(subject.id));
      return [{ ...line, element: undefined, label }];
    }
    const home = made.get(model.boxes.get(from.key)?.parent) ?? elements.root;
    const element = addRelationship(elements, { ...relation, source, target, home });
    for (const { text } of isA(element, 'Association') ? [] : [from, to])
      if (text) job.remarks.add('endText', `"${text}" between ${source.name} and ${target.name}`);
    return [{ ...line, element: element.id, label }];
  });
  for (const [note, ids] of subjects) elements.refer(note, 'annotatedElement', [...ids]);
  return lines;
}

export async function drawClasses(model: ClassModel, job: Job): Promise<void> {
  const { id, name, order, format, studio, layOut } = job;
  const elements = new Elements(id, name);
  const boxes = outermostFirst(model.boxes.values());
  const made = new Map<string | undefined, ElementRecord>();
  for (const box of boxes)
    made.set(box.key, addBox(elements, box, made.get(box.parent) ?? elements.root));
  for (const box of boxes) {
    const element = made.get(box.key);
    if (element && isA(element, 'Classifier')) addContents(elements, box, element);
  }
  const lines = addLines(model, elements, made, job);
  const shapes = boxes.map((box) => shapeOf(box, made, format));
  await atOnce(studio.loading(elements.records));
  const direction = OPPOSITES[model.direction];
  const owner = elements.root.id;
  await drawArranged(
    { id, name, kind: 'class', owner, direction, shapes, lines },
    studio,
    order,
    layOut,
  );
  // Neither a generalization nor an anchor has a name, so the label is the line's own.
  studio.model.transact('outside', (tx) => {
    for (const { key, element = '', label } of lines) {
      const view = viewIdOf(job, key);
      if (label && tx.get(view) && !isA(tx.get(element), 'NamedElement')) tx.set(view, { label });
    }
  });
  await placeLoopLabels(lines, job);
}
