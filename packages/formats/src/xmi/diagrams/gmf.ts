// GMF's notation, as Papyrus and Rational Software Architect write it. A view is told by the element
// that it shows, since the ids of view types differ between tools and versions.

import type { Content, DiagramKind, Line, Shape } from '@armature/drafting';
import { ORIGIN, add, type Size } from '@armature/geometry';
import { withoutUndefined } from '@armature/model';
import { childNamed, childrenNamed, type XmlElement } from '../../xml';
import { idOf, statedTypeOf } from '../files/xmi-file';
import type { Draft } from '../model/draft';
import type { ModelFiles } from '../model/model-files';
import { boundsOf, nestedIn, sizeFromBorder, type Nested } from './gmf-contents';
import { isBrief } from './gmf-detail';
import { beneathLine, courseOf, hidesName, labelsOf } from './gmf-lines';
import { chosenStyleOf, isOpen, isVisible, styleValue, viewTypeOf } from './gmf-views';
import { SMALL_FONT, plainTextOf } from './spellings';

type List = NonNullable<Shape['hiddenLists']>[number];

const KINDS = new Map<string, DiagramKind>([
  ['PapyrusUMLClassDiagram', 'class'],
  ['PapyrusUMLProfileDiagram', 'profile'],
  ['Class', 'class'],
  ['Package', 'package'],
  ['Object', 'object'],
  ['Freeform', 'freeform'],
  ['PapyrusUMLStateMachineDiagram', 'state'],
  ['Statechart', 'state'],
  ['PapyrusUMLActivityDiagram', 'activity'],
  ['Activity', 'activity'],
  ['PapyrusUMLSequenceDiagram', 'sequence'],
  ['Sequence', 'sequence'],
  ['UseCase', 'useCase'],
  ['Usecase', 'useCase'],
  ['PapyrusUMLComponentDiagram', 'component'],
  ['Component', 'component'],
  ['CompositeStructure', 'compositeStructure'],
  ['Structure', 'compositeStructure'],
  ['PapyrusUMLDeploymentDiagram', 'deployment'],
  ['Deployment', 'deployment'],
]);

const PIXELS_PER_HIMETRIC = 96 / 2540;
/** In these, only a package holds other shapes. */
const FLAT_KINDS: readonly unknown[] = ['class', 'package', 'object', 'profile', 'freeform'];
/** In pixels: a port that has no size in the file, and the frame of Rational's structure diagrams. */
const PORT_SIDE = { papyrus: 20, rational: 18 };
const USUAL_FRAME = { width: 500, height: 398 };
const LIST_TYPES: readonly (readonly [List, RegExp])[] = [
  ['attributes', /Attribute/],
  ['operations', /Operation/],
  ['literals', /LiteralCompartment|^EnumerationCompartment/],
  ['slots', /Slot/],
];
const WIDEST_BALL = 40;
const BALL = /^(?:Interface_Shape(?:_CN)?|2003|3072)$/;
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
    const keeper = style && this.referred(style, 'owner', false);
    const subject = this.referred(this.source, 'element', false);
    // Papyrus lists a behaviour's diagram in the package that it was made from.
    return this.isFlat ? (keeper ?? subject) : (subject ?? keeper);
  }

  private get isFlat(): boolean {
    return FLAT_KINDS.includes(gmfKindOf(this.source));
  }

  read(): Content {
    for (const view of childrenNamed(this.source, 'children'))
      this.readShape({ view, inset: ORIGIN, isOnBorder: false });
    const edges = childrenNamed(this.source, 'edges').filter(
      (edge) => isVisible(edge) && viewTypeOf(edge) !== 'StereotypeCommentLink',
    );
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

  private readShape({ view, inset, isOnBorder }: Nested, parent?: Shape): void {
    if (!isVisible(view)) return;
    const element = this.referred(view, 'element');
    const text = element ? undefined : styleValue(view, 'description');
    if (!element && text === undefined) return;

    const bounds = boundsOf(view, this.unit);
    const holdsShapes = element && (element.isA('Package') || !this.isFlat);
    const nested = holdsShapes
      ? nestedIn(view, element, this.unit, (one) => this.referred(one, 'element'))
      : [];
    const key = idOf(view) ?? `shape ${this.shapes.length}`;
    const compartments = childrenNamed(view, 'children').filter(isCompartment);
    const shape: Shape = {
      key,
      parent: parent?.key,
      element: element?.id,
      type: element?.isA('Interface') && !this.isBall(view) ? 'uml.interface' : undefined,
      title: element?.title ?? 'a note',
      // Papyrus's notes have no markup.
      text: text && (this.isPapyrus ? text.replaceAll('\r\n', '\n').trim() : plainTextOf(text)),
      ...add(add(parent ?? ORIGIN, inset), bounds),
      ...withoutUndefined(this.sizeOf(view, isOnBorder, nested)),
      ...(isOnBorder && { isOnBorder, isUnplaced: bounds.x === 0 && bounds.y === 0 }),
      style: viewTypeOf(view) === 'Text' ? BARE_TEXT : chosenStyleOf(view),
      brief: isBrief(view, element, this.isPapyrus),
      ...(element && !element.isA('Package') && this.membersOf(element, compartments)),
    };
    this.shapes.push(shape);
    this.noteParts(view, key);
    for (const inner of nested) this.readShape(inner, shape);
  }

  /** For the view of an interface. */
  private isBall(view: XmlElement): boolean {
    if ((boundsOf(view, this.unit).width ?? Infinity) <= WIDEST_BALL) return true;
    if (!this.isPapyrus) return styleValue(view, 'showStereotype') === 'Image';
    return gmfKindOf(this.source) === 'component' && BALL.test(viewTypeOf(view));
  }

  /** A line may end on a label or a row. A shape within this one speaks for itself, if it is drawn. */
  private noteParts(view: XmlElement, key: string): void {
    this.shapeKeys.set(idOf(view) ?? key, key);
    for (const part of childrenNamed(view, 'children')) {
      const constraint = childNamed(part, 'layoutConstraint');
      const isShape =
        childNamed(part, 'element') &&
        constraint &&
        statedTypeOf(constraint) === 'notation:Bounds' &&
        statedTypeOf(part) === 'notation:Shape';
      if (!isShape) this.noteParts(part, key);
    }
  }

  private sizeOf(view: XmlElement, isOnBorder: boolean, nested: readonly Nested[]): Partial<Size> {
    const { width, height } = boundsOf(view, this.unit);
    const side = this.isPapyrus ? PORT_SIDE.papyrus : PORT_SIDE.rational;
    if (isOnBorder) return { width: width ?? side, height: height ?? side };
    const centres = nested
      .filter((one) => one.isOnBorder)
      .map((one) => boundsOf(one.view, this.unit))
      .filter(({ x, y }) => x !== 0 || y !== 0)
      .map((corner) => add(corner, { x: side / 2, y: side / 2 }));
    const usual = viewTypeOf(view) === 'StructureDiagramFrame' ? USUAL_FRAME : undefined;
    return sizeFromBorder({ width, height }, centres, usual);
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
    const labels = labelsOf(edge, this.unit);
    return {
      key,
      source,
      target,
      element: element?.id,
      title: element?.title ?? 'a line',
      course: courseOf(edge, this.unit),
      labels: element?.isA('Connector') ? { ...labels, name: labels.name ?? beneathLine } : labels,
      style: chosenStyleOf(edge),
      brief: !element?.isA('ActivityEdge') || hidesName(edge),
    };
  }
}
