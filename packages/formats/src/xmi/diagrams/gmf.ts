// GMF's notation, as Papyrus and Rational Software Architect write it. A view is told by the element
// that it shows, since the ids of view types differ between tools and versions.

import type { Content, DiagramKind, Line, Shape } from '@armature/drafting';
import { ORIGIN, add, roundPoint, scale, type Point } from '@armature/geometry';
import { childNamed, childrenNamed, type XmlElement } from '../../xml';
import { idOf, statedTypeOf } from '../files/xmi-file';
import { visitAll } from '../markup';
import type { Draft } from '../model/draft';
import type { ModelFiles } from '../model/model-files';
import { courseOf, labelsOf } from './gmf-lines';
import { chosenStyleOf, isVisible, styleValue, viewTypeOf } from './gmf-views';
import { SMALL_FONT, numberIn, plainTextOf } from './spellings';

type List = NonNullable<Shape['hiddenLists']>[number];

const KINDS = new Map<string, DiagramKind>([
  ['PapyrusUMLClassDiagram', 'class'],
  ['PapyrusUMLProfileDiagram', 'profile'],
  ['Class', 'class'],
  ['Package', 'package'],
  ['Object', 'object'],
  ['Freeform', 'freeform'],
]);

const PIXELS_PER_HIMETRIC = 96 / 2540;
/** From a package's corner to that of its contents, which go lower if they would cover its name. */
const CONTENTS = { x: 5, y: 30, clearOfName: 54 };
const LIST_TYPES: readonly (readonly [List, RegExp])[] = [
  ['attributes', /Attribute/],
  ['operations', /Operation/],
  ['literals', /LiteralCompartment|^EnumerationCompartment/],
  ['slots', /Slot/],
];
const BARE_TEXT = { fill: 'none', stroke: 'none', padding: [0, 0, 0, 0] } as const;
const NOT_FOR_MEMBERS =
  /^(?:ImageCompartment|Stereotype(?:Compartment|Brace)|AppliedStereotype\w+|compartment_shape_display)$/;

export function isGmfDiagram(source: XmlElement): boolean {
  return (
    /^(?:uml)?notation:/.test(statedTypeOf(source) ?? '') ||
    childNamed(source, 'styles') !== undefined
  );
}

export function gmfKindOf(diagram: XmlElement): DiagramKind | undefined {
  const kind = KINDS.get(viewTypeOf(diagram));
  return kind === 'class' && styleValue(diagram, 'diagramKindId')?.endsWith('.package')
    ? 'package'
    : kind;
}

/** Early Papyrus tells some only by a type in the seven thousands. */
function isCompartment(view: XmlElement): boolean {
  return (
    /Compartment|Contents| 7\d{3}$/.test(`${statedTypeOf(view)} ${viewTypeOf(view)}`) &&
    !NOT_FOR_MEMBERS.test(viewTypeOf(view))
  );
}

function isOpen(compartment: XmlElement): boolean {
  return isVisible(compartment) && styleValue(compartment, 'collapsed') !== 'true';
}

function showsStereotypes(row: XmlElement): boolean {
  return childrenNamed(row, 'children').some(
    (one) => viewTypeOf(one) === 'StereotypeLabel' && isVisible(one),
  );
}

/** Where types are numbers, the order of the compartments tells. */
function listOf(compartment: XmlElement, index: number, element: Draft): List | undefined {
  const type = viewTypeOf(compartment);
  if (!/^\d+$/.test(type)) return LIST_TYPES.find(([, types]) => types.test(type))?.[0];
  if (element.isA('Enumeration')) return index === 0 ? 'literals' : undefined;
  if (element.isA('InstanceSpecification')) return index === 0 ? 'slots' : undefined;
  return (['attributes', 'operations'] as const)[index];
}

export class GmfDiagram {
  private readonly shapes: Shape[] = [];
  /** The shape that each view is, or is a part of. */
  private readonly shapeKeys = new Map<string, string>();
  private readonly isPapyrus: boolean;
  private readonly unit: number;

  constructor(
    private readonly source: XmlElement,
    private readonly files: ModelFiles,
  ) {
    this.isPapyrus = source.attributes['measurementUnit'] === 'Pixel';
    this.unit = this.isPapyrus ? 1 : PIXELS_PER_HIMETRIC;
  }

  /** The element that the diagram is about, if it says. */
  get owner(): Draft | undefined {
    const style = childrenNamed(this.source, 'styles').find((one) => childNamed(one, 'owner'));
    return (
      (style && this.referred(style, 'owner', false)) ??
      this.referred(this.source, 'element', false)
    );
  }

  read(): Content {
    for (const view of childrenNamed(this.source, 'children')) this.readShape(view, ORIGIN);
    const edges = childrenNamed(this.source, 'edges').filter(isVisible);
    const keys = new Set(edges.map(idOf));
    const lines = edges.flatMap(
      (edge, index) => this.lineOf(edge, idOf(edge) ?? `edge ${index}`, keys) ?? [],
    );
    return { shapes: this.shapes, lines, fontSize: this.isPapyrus ? undefined : SMALL_FONT };
  }

  private referred(view: XmlElement, name: string, allowsStandIn = true): Draft | undefined {
    const { files } = this;
    const [reference] = files.referencesIn(
      files.main,
      view.attributes[name] || childNamed(view, name) || '',
    );
    if (!reference?.fragment) return undefined;
    const own = files.isOwn(reference) ? files.main.byId.get(reference.fragment) : undefined;
    return own ?? (allowsStandIn ? files.follow(reference, files.main) : files.find(reference));
  }

  private readShape(view: XmlElement, origin: Point, parent?: string): void {
    if (!isVisible(view)) return;
    const element = this.referred(view, 'element');
    const text = element ? undefined : styleValue(view, 'description');
    if (!element && text === undefined) return;

    const bounds = childNamed(view, 'layoutConstraint')?.attributes ?? {};
    const [x = 0, y = 0, width = 0, height = 0] = ['x', 'y', 'width', 'height'].map((name) =>
      numberIn(bounds[name]),
    );
    const corner = add(origin, roundPoint(scale({ x, y }, this.unit)));
    const key = idOf(view) ?? `shape ${this.shapes.length}`;
    const compartments = childrenNamed(view, 'children').filter(isCompartment);
    const isPackage = element?.isA('Package') ?? false;
    this.shapes.push({
      key,
      parent,
      element: element?.id,
      title: element?.title ?? 'a note',
      text: text && plainTextOf(text),
      ...corner,
      ...(width > 0 && { width: Math.round(width * this.unit) }),
      ...(height > 0 && { height: Math.round(height * this.unit) }),
      style: viewTypeOf(view) === 'Text' ? BARE_TEXT : chosenStyleOf(view),
      brief:
        !compartments.some((one) => childrenNamed(one, 'children').some(showsStereotypes)) &&
        styleValue(view, 'showListStereotype') !== 'Text',
      ...(element && !isPackage && this.membersOf(element, compartments)),
    });
    visitAll(view, (part) => this.shapeKeys.set(idOf(part) ?? key, key));

    if (isPackage) this.readContents(compartments.filter(isOpen), corner, key);
  }

  private readContents(compartments: readonly XmlElement[], corner: Point, parent: string): void {
    const views = compartments.flatMap((one) => childrenNamed(one, 'children'));
    const tops = views.map(
      (view) => (numberIn(childNamed(view, 'layoutConstraint')?.attributes['y']) ?? 0) * this.unit,
    );
    const y = tops.reduce(
      (least, top) => Math.max(least, Math.round(CONTENTS.clearOfName - top)),
      CONTENTS.y,
    );
    for (const view of views) this.readShape(view, add(corner, { x: CONTENTS.x, y }), parent);
  }

  /** Papyrus has a view for each row. Rational's tools show every member that is not filtered out. */
  private membersOf(
    element: Draft,
    compartments: readonly XmlElement[],
  ): Pick<Shape, 'members' | 'hiddenLists'> {
    const hiddenLists = compartments.flatMap((one, index) =>
      isOpen(one) ? [] : (listOf(one, index, element) ?? []),
    );
    if (this.isPapyrus) {
      const rows = compartments.flatMap((one) => childrenNamed(one, 'children')).filter(isVisible);
      const members = rows.flatMap((row) => this.referred(row, 'element', false)?.id ?? []);
      return { hiddenLists: [...hiddenLists, 'rules'], members };
    }
    const filtered = new Set(
      compartments.flatMap((one) => styleValue(one, 'filteredObjects')?.split(/\s+/) ?? []),
    );
    const ends = this.files.associationEnds;
    const shown = element
      .owned()
      .filter((one) => !filtered.has(one.sourceId ?? '') && !ends.has(one));
    return { hiddenLists: [...hiddenLists, 'rules'], members: shown.map(({ id }) => id) };
  }

  private lineOf(
    edge: XmlElement,
    key: string,
    edges: ReadonlySet<string | undefined>,
  ): Line | undefined {
    const [source, target] = ['source', 'target'].map((end) => {
      const id = edge.attributes[end] ?? '';
      return edges.has(id) ? id : this.shapeKeys.get(id);
    });
    if (source === undefined || target === undefined) return undefined;
    const element = this.referred(edge, 'element');
    return {
      key,
      source,
      target,
      element: element?.id,
      title: element?.title ?? 'a line',
      course: courseOf(edge, this.unit),
      labels: labelsOf(edge, this.unit),
      style: chosenStyleOf(edge),
      brief: true,
    };
  }
}
