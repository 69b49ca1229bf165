// What to draw of a model that comes with no diagram: one for each package, and one of the packages.

import {
  guestsOf,
  hasShape,
  inParts,
  linesFrom,
  subjectsIn,
  type DiagramKind,
  type Shape,
  type Sketch,
} from '@armature/drafting';
import { derivedId, type ElementRecord, type ModelReader } from '@armature/model';
import { elementOf, isA, ownedElementsOf } from '@armature/uml/model';
import type { Warnings } from '../warnings';
import { behaviorOverviewsOf } from './behavior-overviews';
import { sequenceOverviewsOf, type SequenceOverview } from './sequence-overviews';
import { StructureOverviews } from './structure-overviews';

/** Counts, and not time, bound the work, so that a file always gives the same diagrams. */
const MOST_IN_ALL = 1500;
const MOST_SHAPES = 60;
const MOST_LINES = 150;
const MOST_GUESTS = 30;
const MOST_ROWS = 40;
/** With fewer packages than this, or no line between them, their overview is not the first thing that is shown. */
const MANY_PACKAGES = 4;
const FOLDER_HEIGHT = 64;
const LISTED = ['Feature', 'EnumerationLiteral', 'Slot', 'Constraint'];

function isPackage(element: ElementRecord): boolean {
  return isA(element, 'Package');
}

function nameOf({ name }: ElementRecord): string {
  return name || 'Unnamed';
}

function kindFor(subjects: readonly ElementRecord[]): DiagramKind {
  if (subjects.some((one) => isA(one, 'Stereotype'))) return 'profile';
  if (subjects.length === 0) return 'class';
  if (subjects.every(isPackage)) return 'package';
  return subjects.every((one) => isA(one, 'InstanceSpecification')) ? 'object' : 'class';
}

class Overviews {
  private left = MOST_IN_ALL;
  private readonly names = new Set<string>();

  constructor(
    private readonly model: ModelReader,
    private readonly warnings: Warnings,
  ) {}

  ofPackage(home: ElementRecord, isCovered: (subject: ElementRecord) => boolean): Sketch[] {
    const subjects = subjectsIn(this.model, home).filter((one) => !isCovered(one));
    if (subjects.length === 0) return [];
    const sketches: Sketch[] = [];
    for (const part of this.left > 0 ? inParts(this.model, subjects, MOST_SHAPES) : [subjects]) {
      if (this.left <= 0) {
        this.warnings.add(sketches.length > 0 ? 'partlyDrawn' : 'undrawnPackage', nameOf(home));
        break;
      }
      sketches.push(this.sketchOf(home, nameOf(home), part));
    }
    return sketches;
  }

  sketchOf(home: ElementRecord, title: string, wanted: readonly ElementRecord[]): Sketch {
    const { model } = this;
    const subjects = wanted.slice(0, MOST_SHAPES);
    const guests = guestsOf(model, subjects).slice(0, MOST_GUESTS);
    const all = linesFrom(model, subjects, new Set([...subjects, ...guests].map(({ id }) => id)));
    const lines = all.slice(0, MOST_LINES);
    if (all.length > lines.length || wanted.length > subjects.length)
      this.warnings.add('partlyDrawn', nameOf(home));

    const drawn = new Set(lines.map(({ element }) => element));
    const shapes = [
      ...subjects.map((one) => this.shapeOf(one, drawn)),
      ...guests.map(guestShapeOf),
    ];
    this.left -= shapes.length + lines.length;

    const name = this.unusedName(title);
    return {
      id: derivedId(home.id, 'overview', name),
      name,
      kind: kindFor(subjects),
      owner: home.id,
      shapes,
      lines,
    };
  }

  unusedName(title: string): string {
    let name = title;
    for (let count = 2; this.names.has(name); count++) name = `${title} (${count})`;
    this.names.add(name);
    return name;
  }

  /** An end whose association is not drawn is listed as an attribute. */
  private shapeOf(element: ElementRecord, drawn: ReadonlySet<unknown>): Shape {
    const shape = { key: element.id, element: element.id, x: 0, y: 0 };
    if (isPackage(element)) return { ...shape, height: FOLDER_HEIGHT };
    const members = ownedElementsOf(this.model, element)
      .filter((one) => LISTED.some((kind) => isA(one, kind)))
      .filter((one) => !drawn.has(elementOf(this.model, one, 'association')?.id ?? ''));
    if (members.length > MOST_ROWS) this.warnings.add('longList', nameOf(element));
    return { ...shape, members: members.slice(0, MOST_ROWS).map(({ id }) => id) };
  }
}

function guestShapeOf({ id }: ElementRecord): Shape {
  return {
    key: id,
    element: id,
    x: 0,
    y: 0,
    hiddenLists: ['attributes', 'operations', 'literals', 'rules'],
  };
}

/** At least one, since a document needs a diagram. */
export function overviewsOf(model: ModelReader, warnings: Warnings): (Sketch | SequenceOverview)[] {
  const overviews = new Overviews(model, warnings);
  const roots = ownedElementsOf(model);
  const [root] = roots;
  if (!root) return [];

  // The outermost first, since those are the ones to draw if not all can be.
  const packages = roots.filter(isPackage);
  for (const one of packages) {
    for (const inner of ownedElementsOf(model, one).filter(isPackage)) packages.push(inner);
  }
  const inner = packages.filter((one) => roots.length > 1 || one !== root);
  const ofAll = inner.length > 1 ? [overviews.sketchOf(root, 'Package overview', inner)] : [];
  const structures = new StructureOverviews(model, packages);
  const behaviors = behaviorOverviewsOf(model, warnings);
  const sequences = sequenceOverviewsOf(model, warnings);
  const drawn = new Set([
    ...behaviors.map(({ owner }) => owner),
    ...sequences.map(({ interaction }) => interaction),
  ]);
  const isCovered = (one: ElementRecord): boolean => structures.covers(one) || drawn.has(one.id);
  const ofEach = [
    ...packages.flatMap((one) => overviews.ofPackage(one, isCovered)),
    ...structures.sketches,
    ...[...behaviors, ...sequences].map((one) => ({
      ...one,
      name: overviews.unusedName(one.name),
    })),
  ];
  const isTelling = inner.length >= MANY_PACKAGES && ofAll.some(({ lines }) => lines.length > 0);
  const all = isTelling ? [...ofAll, ...ofEach] : [...ofEach, ...ofAll];
  return all.length > 0
    ? all
    : [
        overviews.sketchOf(
          root,
          nameOf(root),
          roots.filter((one) => hasShape(model, one)),
        ),
      ];
}
