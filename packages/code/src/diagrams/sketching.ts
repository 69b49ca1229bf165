// What a diagram shows of its elements, so that it stays small enough to read.

import {
  guestsOf,
  linesFrom,
  type Content,
  type LabelPlaces,
  type Line,
  type Shape,
  type Sketch,
} from '@armature/drafting';
import {
  find,
  resourceOf,
  type DiagramRecord,
  type ElementRecord,
  type ModelReader,
  type RecordId,
} from '@armature/model';
import { elementOf, elementsOf, isA } from '@armature/uml/model';
import { membersOf } from '../mirror/marks';
import { isMap } from './ids';
import { nodesOn, type RoughShape } from './rough';

const MOST_ROWS: Readonly<Record<string, number>> = {
  Property: 8,
  Operation: 10,
  EnumerationLiteral: 10,
};
const MOST_GUESTS = 5;
const MOST_LINES = 30;
const LINES_PER_PACKAGE = 1.5;
const NO_LABELS: LabelPlaces = {
  sourceRole: 'hidden',
  targetRole: 'hidden',
  sourceMultiplicity: 'hidden',
  targetMultiplicity: 'hidden',
};
/** With room for the badge of its link beneath the name. */
const MAP_SHAPE_HEIGHT = 72;
const FOLDER = { height: 56, leastWidth: 130, letter: 8, margin: 36 };

/** A constant, or a field of its owner's own type, reads better as a row than as a line. */
export function isWorthALine(model: ModelReader, relationship: ElementRecord): boolean {
  const ends = isA(relationship, 'Association') ? elementsOf(model, relationship, 'memberEnd') : [];
  const isLoop = relationship.source === relationship.target;
  return !isLoop && !ends.some((end) => end.attributes?.['isStatic']);
}

/** Where not all fit, what others can use comes before what they cannot. */
function shownMembersOf(
  model: ModelReader,
  type: ElementRecord,
  drawn: ReadonlySet<unknown>,
): RecordId[] {
  const rankOf = ({ attributes }: ElementRecord): number =>
    Number(attributes?.['visibility'] !== 'public') +
    Number(attributes?.['visibility'] === 'private');
  const members = membersOf(model, type.id).filter(
    (one) => !drawn.has(elementOf(model, one, 'association')?.id ?? ''),
  );
  return Object.entries(MOST_ROWS).flatMap(([metaclass, most]) => {
    const all = members.filter((one) => isA(one, metaclass));
    // It is a class's own fields that say what it is, however private they are.
    const weightOf =
      metaclass === 'Property'
        ? (one: ElementRecord): number => Number(one.attributes?.['isStatic'] ?? false)
        : rankOf;
    return all
      .toSorted((a, b) => weightOf(a) - weightOf(b))
      .slice(0, most)
      .map(({ id }) => id);
  });
}

/** `drawn` has the relationships that get lines, whose fields then need no rows. */
export function shapeFor(
  model: ModelReader,
  { element, link }: RoughShape,
  diagram: DiagramRecord,
  drawn: ReadonlySet<unknown>,
): Shape {
  const shape = { key: element.id, element: element.id, x: 0, y: 0, link, brief: true };
  if (!isA(element, 'Package')) return { ...shape, members: shownMembersOf(model, element, drawn) };
  let letters = element.name?.length ?? 0;
  let owner = element.id === diagram.parent ? undefined : find(model, 'element', element.parent);
  for (; owner && owner.id !== diagram.parent; owner = find(model, 'element', owner.parent))
    letters += 2 + (owner.name?.length ?? 0);
  const width = Math.max(FOLDER.leastWidth, FOLDER.margin + FOLDER.letter * letters);
  return { ...shape, qualified: true, width, height: FOLDER.height };
}

/** Leaves out each line that others imply, until no more than `most` are left. */
function thinned(lines: readonly Line[], most: number): Line[] {
  const kept = new Set(lines);
  const leads = (from: string, to: string): boolean => {
    const reached = new Set([from]);
    for (const at of reached)
      for (const { source, target } of kept) if (source === at) reached.add(target);
    return reached.has(to);
  };
  for (const line of lines) {
    if (kept.size <= most) break;
    kept.delete(line);
    if (!leads(line.source, line.target)) kept.add(line);
  }
  return [...kept];
}

function isField(model: ModelReader, { element }: Line): boolean {
  return isA(model.get(element ?? ''), 'Association');
}

function relationshipLines(model: ModelReader, lines: readonly Line[]): Line[] {
  return lines.filter(({ element }) => {
    const relationship = find(model, 'element', element);
    return relationship !== undefined && isWorthALine(model, relationship);
  });
}

/** Fields are the first to go without one. Nesting gets one only where no other joins the two. */
export function linesOfTypes(model: ModelReader, lines: readonly Line[]): Line[] {
  const pairOf = ({ source, target }: Line): string => [source, target].sort().join();
  const relationships = relationshipLines(model, lines);
  const joined = new Set(relationships.map(pairOf));
  const nestings = lines.filter((line) => line.element === undefined && !joined.has(pairOf(line)));
  return [...relationships, ...nestings]
    .sort((a, b) => Number(isField(model, a)) - Number(isField(model, b)))
    .slice(0, MOST_LINES);
}

export function nameOnly({ id }: ElementRecord): Shape {
  const hiddenLists = ['attributes', 'operations', 'literals'] as const;
  return { key: id, element: id, x: 0, y: 0, hiddenLists };
}

export function mapShapeFor({ element, link }: RoughShape): Shape {
  return { ...nameOnly(element), link, height: MAP_SHAPE_HEIGHT };
}

function overviewContent(
  model: ModelReader,
  rough: readonly RoughShape[],
  diagram: DiagramRecord,
): Content {
  const subjects = rough.map(({ element }) => element);
  const all = linesFrom(model, subjects, new Set(subjects.map(({ id }) => id)));
  const lines = relationshipLines(model, all);
  if (diagram.type === 'package') {
    return {
      shapes: rough.map((shape) => shapeFor(model, shape, diagram, new Set())),
      lines: thinned(lines, LINES_PER_PACKAGE * subjects.length),
    };
  }
  return {
    shapes: rough.map(mapShapeFor),
    lines: thinned(lines, 0).map((line) => ({ ...line, labels: NO_LABELS })),
  };
}

function classContent(
  model: ModelReader,
  rough: readonly RoughShape[],
  diagram: DiagramRecord,
): Content {
  const subjects = rough.map(({ element }) => element);
  const guests = guestsOf(model, subjects)
    .filter(({ id }) => !resourceOf(model, id))
    .slice(0, MOST_GUESTS);
  const shown = new Set([...subjects, ...guests].map(({ id }) => id));
  const lines = linesOfTypes(model, linesFrom(model, subjects, shown));
  const drawn = new Set(lines.map(({ element }) => element));
  return {
    shapes: [
      ...rough.map((shape) => shapeFor(model, shape, diagram, drawn)),
      ...guests.map(nameOnly),
    ],
    lines,
  };
}

export function sketchOf(model: ModelReader, diagram: DiagramRecord): Sketch {
  const rough = nodesOn(model, diagram.id).flatMap(({ element: id, link }): RoughShape[] => {
    const element = find(model, 'element', id);
    return element ? [{ element, link }] : [];
  });
  const isOfPackages = diagram.type === 'package';
  const contentOf = isOfPackages || isMap(diagram) ? overviewContent : classContent;
  return {
    id: diagram.id,
    name: diagram.name,
    kind: isOfPackages ? 'package' : 'class',
    owner: diagram.parent,
    ...contentOf(model, rough, diagram),
  };
}
