// The diagrams in Enterprise Architect's extension.

import type { Content, DiagramKind, Line, Shape } from '@armature/drafting';
import { containsRect, intersects, type Rect } from '@armature/geometry';
import { childNamed, childrenNamed, type XmlElement } from '../../xml';
import type { Draft } from '../model/draft';
import type { ModelFiles } from '../model/model-files';
import { isBorderItem } from '../papyrus/insets';
import {
  boxOf,
  courseOf,
  labelsOf,
  settingsIn,
  type Entry,
  type Settings,
} from './architect-entries';
import { SMALL_FONT, colourIn, numberIn, plainTextOf, styleOf } from './spellings';

interface Placed {
  readonly entry: Entry;
  readonly box: Rect;
  /** Of its shape, or of the line that it is a proxy for. */
  readonly key: string;
}

interface Description {
  readonly name: string;
  readonly type: string;
  readonly kind: DiagramKind | undefined;
  readonly owner: Draft | undefined;
}

const KINDS = new Map<string, DiagramKind>([
  ['Logical', 'class'],
  ['Package', 'package'],
  ['Object', 'object'],
  ['Custom', 'freeform'],
  ['Use Case', 'useCase'],
  ['Component', 'component'],
  ['CompositeStructure', 'compositeStructure'],
  ['Deployment', 'deployment'],
  ['Statechart', 'state'],
  ['Activity', 'activity'],
  ['Sequence', 'sequence'],
]);
/** On these, a shape that lies on one of the holders is in it. */
const NESTING: readonly unknown[] = [
  'useCase',
  'component',
  'compositeStructure',
  'deployment',
  'state',
  'activity',
];
const HOLDERS = ['Classifier', 'Property', 'State', 'ActivityGroup'];
/** An interface that is no wider than this is drawn as a ball. */
const WIDEST_BALL = 40;
const RELATIONSHIPS = new Map([
  ['Aggregation', 'Association'],
  ['Realisation', 'Realization'],
  ...['Association', 'Generalization', 'Dependency', 'Abstraction', 'Usage'].map(
    (type) => [type, type] as const,
  ),
]);
const VISIBILITIES = new Map([
  ['private', { onDiagram: 'ShowPrivate', onShape: 'Pri' }],
  ['protected', { onDiagram: 'ShowProtected', onShape: 'Pro' }],
  ['public', { onDiagram: 'ShowPublic', onShape: 'Pub' }],
  ['package', { onDiagram: 'AttPkg', onShape: 'Pkg' }],
]);

function attributeOf(
  source: XmlElement | undefined,
  child: string,
  name: string,
): string | undefined {
  return childNamed(source, child)?.attributes[name];
}

/** A diagram knows a package by the id that it would have as an element. */
function packageIdOf(subject: string): string {
  return subject.replace(/^EAID_/, 'EAPK_');
}

function isAstride(element: Draft | undefined): boolean {
  return !!element && isBorderItem((one) => element.isA(one), element.values?.get('kind'));
}

export class ArchitectDiagrams {
  /** The extension's own entries for elements and connectors, by id. */
  private readonly details = new Map<string, XmlElement>();

  constructor(
    private readonly extension: XmlElement,
    private readonly files: ModelFiles,
  ) {
    for (const part of ['elements', 'connectors'].flatMap((name) =>
      childrenNamed(extension, name),
    )) {
      for (const one of part.children) this.details.set(one.attributes['xmi:idref'] ?? '', one);
    }
  }

  get sources(): XmlElement[] {
    return childrenNamed(childNamed(this.extension, 'diagrams'), 'diagram');
  }

  describe(diagram: XmlElement): Description {
    const { name = '', type = '' } = childNamed(diagram, 'properties')?.attributes ?? {};
    const owner = this.files.main.byId.get(attributeOf(diagram, 'model', 'package') ?? '');
    const kind = KINDS.get(type);
    const isBehavior = kind === 'state' || kind === 'activity';
    return { name, type, kind, owner: (isBehavior && this.behaviorOn(diagram)) || owner };
  }

  /** The one that the first of its states or actions is a part of. */
  private behaviorOn(diagram: XmlElement): Draft | undefined {
    return childrenNamed(childNamed(diagram, 'elements'), 'element')
      .flatMap(({ attributes: { subject = '' } }) => this.files.main.byId.get(subject) ?? [])
      .filter((one) => one.isA('Vertex') || one.isA('ActivityNode'))
      .flatMap(({ owners }) => owners)
      .find((one) => one.isA('Behavior'));
  }

  read(diagram: XmlElement): Content {
    const settings = settingsIn(
      ['style1', 'style2'].map((name) => attributeOf(diagram, name, 'value')).join(';'),
    );
    const entries = childrenNamed(childNamed(diagram, 'elements'), 'element').map(
      ({ attributes: { subject = '', seqno, geometry, style } }): Entry => ({
        subject,
        order: numberIn(seqno) ?? 0,
        geometry: settingsIn(geometry),
        style: settingsIn(style),
      }),
    );
    const placed: Placed[] = [];
    const shapes: Shape[] = [];
    const nests = NESTING.includes(this.describe(diagram).kind);
    // A port may be listed behind its host.
    const rankOf = ({ subject }: Entry): number =>
      Number(nests && isAstride(this.files.main.byId.get(subject)));
    for (const entry of entries.toSorted((a, b) => rankOf(a) - rankOf(b) || b.order - a.order)) {
      const box = boxOf(entry);
      if (!box) continue;
      const { 'xmi:type': type, classifier } = this.details.get(entry.subject)?.attributes ?? {};
      const proxied = type === 'uml:ProxyConnector' ? classifier : undefined;
      const key = proxied ?? `${entry.subject} ${entry.style.get('DUID') ?? ''}`;
      if (proxied === undefined) {
        const shape = this.shapeOf({ entry, box, key }, settings, placed);
        shapes.push(nests ? { ...shape, ...this.nestingOf({ entry, box, key }, placed) } : shape);
      }
      placed.push({ entry, box, key });
    }
    const drawn = entries.filter((entry) => !boxOf(entry) && entry.style.get('Hidden') !== '1');
    return {
      shapes,
      fontSize: SMALL_FONT,
      lines: drawn.flatMap((entry) => this.linesOf(entry, placed)),
    };
  }

  private standInFor(id: string, expected: string): Draft {
    const { main } = this.files;
    return this.files.follow({ uri: main.file.uri, fragment: id, clues: { expected } }, main);
  }

  private shapeOf(
    { entry: { subject, style }, box, key }: Placed,
    settings: Settings,
    behind: readonly Placed[],
  ): Shape {
    const { byId, outsiders } = this.files.main;
    const element = outsiders.has(subject)
      ? this.standInFor(subject, 'Element')
      : (byId.get(subject) ?? byId.get(packageIdOf(subject)));
    const details = this.details.get(subject);
    const appearance = settingsIn(attributeOf(details, 'style', 'appearance'));
    const colour = (own: string, usual: string): string | undefined =>
      colourIn(style.get(own)) ?? colourIn(appearance.get(usual));
    const text = element ? undefined : attributeOf(details, 'properties', 'documentation');
    const owner = element?.owner?.isA('Package') ? element.owner.sourceId : undefined;
    return {
      key,
      ...box,
      element: element?.id,
      parent: behind.findLast(
        (one) => packageIdOf(one.entry.subject) === owner && containsRect(one.box, box),
      )?.key,
      title: element?.title ?? details?.attributes['name'] ?? subject,
      text: text && plainTextOf(text),
      brief: settings.get('HideStereo') === '1',
      style: styleOf({
        fill: colour('BCol', 'BackColor'),
        stroke: colour('LCol', 'BorderColor'),
        fontColor: colour('BFol', 'FontColor'),
      }),
      ...(element && this.membersOf(element, settings, style)),
    };
  }

  private nestingOf({ entry, box }: Placed, behind: readonly Placed[]): Partial<Shape> {
    const elementAt = ({ subject }: Entry): Draft | undefined => this.files.main.byId.get(subject);
    const element = elementAt(entry);
    const isOnBorder = isAstride(element);
    const hosts = behind.filter((one) => {
      const is = (kind: string): boolean => elementAt(one.entry)?.isA(kind) ?? false;
      const canHold =
        (HOLDERS.some(is) || (isOnBorder && is('Action'))) &&
        !['Actor', 'UseCase', 'Port', 'FinalState'].some(is);
      return canHold && (isOnBorder ? intersects(one.box, box) : containsRect(one.box, box));
    });
    const owner = hosts.findLast((one) => isOnBorder && elementAt(one.entry) === element?.owner);
    const parent = (owner ?? hosts.at(-1))?.key;
    return {
      ...(parent !== undefined && { parent, isOnBorder }),
      ...(element?.isA('Interface') && box.width > WIDEST_BALL && { type: 'uml.interface' }),
    };
  }

  /** A list with nothing to show is not drawn. */
  private membersOf(
    element: Draft,
    onDiagram: Settings,
    onShape: Settings,
  ): Pick<Shape, 'members' | 'hiddenLists'> {
    const shown = (heldBy: string, prefix: 'Att' | 'Op'): Draft[] =>
      element.owned(heldBy).filter((member) => {
        const visibility = VISIBILITIES.get(String(member.values?.get('visibility') ?? 'public'));
        const switches = [
          onDiagram.get(visibility?.onDiagram ?? ''),
          onShape.get(`${prefix}${visibility?.onShape}`),
        ];
        const isHidden = onDiagram.get(`Hide${prefix}s`) === '1' || switches.includes('0');
        return !isHidden && !this.files.associationEnds.has(member);
      });
    const lists = {
      attributes: shown('ownedAttribute', 'Att'),
      literals: shown('ownedLiteral', 'Att'),
      slots: element.owned('slot'),
      points: element.owned('extensionPoint'),
      operations: [...shown('ownedOperation', 'Op'), ...shown('ownedReception', 'Op')],
    };
    const names = ['attributes', 'literals', 'slots', 'operations'] as const;
    return {
      members: Object.values(lists).flatMap((list) => list.map(({ id }) => id)),
      hiddenLists: names.filter((name) => lists[name].length === 0),
    };
  }

  /** The line of an association class comes with the tie to its box. */
  private linesOf(entry: Entry, placed: readonly Placed[]): Line[] {
    const { subject: key, style } = entry;
    const connector = this.details.get(key);
    const endAt = (end: string, setting: string): Placed | undefined =>
      placed.find(
        (one) => style.has(setting) && one.entry.style.get('DUID') === style.get(setting),
      ) ?? placed.find((one) => one.entry.subject === attributeOf(connector, end, 'xmi:idref'));
    const [from, to] = [endAt('source', 'SOID'), endAt('target', 'EOID')];
    if (!from || !to) return [];

    const isNote = [from, to].some(({ entry: { subject } }) =>
      this.files.main.byId.get(subject)?.isA('Comment'),
    );
    const classId = attributeOf(connector, 'extendedProperties', 'associationclass');
    const type = attributeOf(connector, 'properties', 'ea_type') ?? (isNote ? '' : 'Association');
    // One that is not in the model belongs to a package that was not exported. If not even its type
    // is told, it is drawn as a plain line.
    const metaclass = RELATIONSHIPS.get(type);
    const element =
      this.files.main.byId.get(classId ?? key) ??
      (metaclass ? this.standInFor(key, metaclass) : undefined);
    const line: Line = {
      key,
      source: from.key,
      target: to.key,
      element: element?.id,
      title: element?.title ?? 'a line',
      course: courseOf(entry, from.box, to.box),
      labels: labelsOf(entry, from === to),
      brief: true,
      style: styleOf({ stroke: colourIn(style.get('Color')) }),
    };
    const box = placed.find((one) => one.entry.subject === classId);
    return box
      ? [line, { key: `${key} tie`, source: box.key, target: key, element: undefined }]
      : [line];
  }
}
