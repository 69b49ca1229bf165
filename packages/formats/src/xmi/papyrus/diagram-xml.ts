// Brings a diagram's XML into step with its views. A new diagram begins with XML that has none.

import type { ConnectionPart } from '@armature/core';
import type { Rect } from '@armature/geometry';
import {
  find,
  plainText,
  type DiagramRecord,
  type ElementRecord,
  type ModelReader,
  type RecordId,
} from '@armature/model';
import { isA } from '@armature/uml/model';
import { childrenNamed, type XmlElement } from '../../xml';
import { titleOf } from '../export/export';
import { idOf } from '../files/xmi-file';
import type { DiagramForm } from './diagram-forms';
import { sortOut, type Formers } from './formers';
import {
  BRANCH,
  CONTAINMENT,
  PORT_LINK,
  TETHER,
  anchorFormOf,
  lineFormOf,
  type LineForm,
} from './line-forms';
import { fillLine, updateLine } from './line-xml';
import { PLAIN_NOTES } from './looks';
import { isOnBorder, type Picture, type Pictured } from './picture';
import { shapeFormOf, type ShapeForm } from './shape-forms';
import { ShapeWriter, containerIn, markZones, type Host } from './shape-xml';
import { addChild, newView, noElement, setAttributes, type Referrer } from './view-xml';

export interface DiagramJob {
  readonly model: ModelReader;
  readonly referrer: Referrer;
  readonly diagram: DiagramRecord;
  readonly form: DiagramForm;
  /** Is told of what Papyrus has no view for. */
  leaveOut(title: string): void;
}

interface Placed extends Host {
  /** Those that it lies in, innermost first. */
  readonly outer?: Placed;
  readonly isNew: boolean;
  readonly isResized: boolean;
}

const PORT_LINES = ['uml.portProvided', 'uml.portRequired'];

export class DiagramWriter {
  private formers: Formers = new Map();
  /** What a line can end on, by our id. */
  private readonly ends = new Map<RecordId | undefined, { view: XmlElement; bounds?: Rect }>();

  constructor(
    private readonly job: DiagramJob,
    private readonly root: XmlElement,
  ) {}

  write(picture: Picture): void {
    const { shapes, lines, endsOf = ({ model }) => [model.source, model.target] } = picture;
    const formers = sortOut(this.root, this.job, picture);
    if (!formers) return;
    this.formers = formers;
    this.writeShapes(shapes, { shape: undefined, view: this.root, isNew: false, isResized: false });
    // A line that ends on another must wait for that one.
    let waiting = lines;
    for (let count = Infinity; waiting.length < count;) {
      count = waiting.length;
      waiting = waiting.filter((line) => !this.writeLine(line, endsOf(line)));
    }
    for (const { model } of waiting.filter(({ id }) => !formers.get(id)?.is))
      this.leaveOut(find(this.job.model, 'element', model.element), 'a line');
  }

  private leaveOut(element: ElementRecord | undefined, otherwise: string): void {
    this.job.leaveOut(element ? titleOf(element) : otherwise);
  }

  private formIn({ shape: host, form }: Host, { element, view }: Pictured): ShapeForm | undefined {
    const { model } = this.job;
    const hasRoom =
      !host || form?.contents || isOnBorder(model, element) || isA(host.element, 'Lifeline');
    if (!hasRoom) return undefined;
    if (!element)
      return PLAIN_NOTES.includes(view?.type ?? '') ? { type: 'Note', labels: [] } : undefined;
    const isBall = view?.type === 'uml.interfaceBall';
    return shapeFormOf(this.job.form, { model, element, host: host?.element, isBall });
  }

  private writeShapes(shapes: readonly Pictured[], host: Placed): void {
    const regions: [Pictured, XmlElement][] = [];
    let hasNewRegion = false;
    for (const shape of shapes) {
      const placed = this.kept(shape, host) ?? this.made(shape, host);
      if (placed) this.ends.set(shape.id, { view: placed.view, bounds: shape.bounds });
      else if (shape.view?.type !== 'group')
        this.leaveOut(shape.element, `"${plainText(shape.view?.label) || shape.view?.type}"`);
      if (placed && isA(shape.element, 'Region')) {
        regions.push([shape, placed.view]);
        hasNewRegion ||= placed.isNew || placed.isResized;
      }
      this.writeShapes(shape.shapes, placed ?? host);
    }
    if (hasNewRegion) markZones(regions);
  }

  private kept(shape: Pictured, host: Placed): Placed | undefined {
    const { model, referrer } = this.job;
    const form = this.formIn(host, shape);
    const { view, was, is } = this.formers.get(shape.id) ?? {};
    if (!view || !was || !is) return undefined;
    const writer = new ShapeWriter(model, referrer, shape, form, view);
    writer.update(was, is, host, host.isResized);
    writer.writeStateRows();
    const isResized = [2, 3].some((index) => was.box?.[index] !== is.box?.[index]);
    return { shape, view, form, outer: host, isNew: false, isResized };
  }

  /** A shape that Papyrus cannot nest as we do goes into the nearest one that can hold it. */
  private made(shape: Pictured, host: Placed): Placed | undefined {
    const { model, referrer } = this.job;
    const form = this.formIn(host, shape);
    if (!form)
      return host.outer && !isOnBorder(model, shape.element)
        ? this.made(shape, host.outer)
        : undefined;
    const former = this.formers.get(shape.id)?.view;
    const view = newView('children', shape.id, form.type, former);
    new ShapeWriter(model, referrer, shape, form, view).fill(host, former);
    if (!shape.element) addChild(view, noElement());
    addChild(containerIn(host, model, shape), view);
    return { shape, view, form, outer: host, isNew: true, isResized: true };
  }

  /** With the element that its view shows, and whether Papyrus has it the other way round. */
  private lineFor({
    model: edge,
  }: ConnectionPart): [LineForm | undefined, ElementRecord?, boolean?] {
    const { model, form } = this.job;
    const shownAt = (id: RecordId | undefined): ElementRecord | undefined => {
      const view = find(model, 'node', id) ?? find(model, 'edge', id);
      return find(model, 'element', view?.element);
    };
    const [source, target] = [shownAt(edge.source), shownAt(edge.target)];
    const element = find(model, 'element', edge.element);
    const isInClasses = form.editor === 'class';
    if (edge.type === 'uml.tie')
      return [isInClasses ? TETHER : undefined, undefined, !find(model, 'edge', edge.source)];
    if (edge.type === 'uml.containment') return [isInClasses ? CONTAINMENT : undefined];
    if (edge.type === 'uml.naryEnd') return [isInClasses ? BRANCH : undefined, source];
    if (PORT_LINES.includes(edge.type))
      return [form.editor === 'component' ? PORT_LINK : undefined];
    if (element) return [lineFormOf(form, model, element), element];
    const anchor = anchorFormOf(source);
    return anchor ? [anchor] : [anchorFormOf(target), undefined, true];
  }

  /** Returns false if it has to wait for one of its ends. */
  private writeLine(part: ConnectionPart, endIds: readonly (RecordId | undefined)[]): boolean {
    const { model, referrer } = this.job;
    const ends = endIds.map((id) => this.ends.get(id));
    if (ends.includes(undefined)) return false;
    const former = this.formers.get(part.id);
    const [form, element, isBackward = false] = this.lineFor(part);
    const isTurned = former?.is ? this.isTurned(former.view, ends[0]?.view) : isBackward;
    const [source, target] = isTurned ? ends.toReversed() : ends;
    const run = { part, isTurned, source: source?.bounds, target: target?.bounds };
    if (former?.is && former.was) {
      updateLine(former.view, former.was, former.is, run);
      this.ends.set(part.id, former);
    } else if (form && source && target) {
      const view = newView('edges', part.id, form.type, former?.view);
      setAttributes(view, { source: idOf(source.view), target: idOf(target.view) });
      fillLine(view, form, (element && referrer('element', element)) ?? noElement(), run);
      this.ends.set(part.id, { view: addChild(this.root, view) });
    } else this.leaveOut(find(model, 'element', part.model.element), 'a line');
    return true;
  }

  /** A line may end on a part of a shape, such as a row. */
  private isTurned(edge: XmlElement, source: XmlElement | undefined): boolean {
    const holds = (view: XmlElement): boolean =>
      idOf(view) === edge.attributes['source'] || childrenNamed(view, 'children').some(holds);
    return source !== undefined && !holds(source);
  }
}
