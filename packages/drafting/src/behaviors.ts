// All of a state machine or an activity, as shapes and lines that are yet to be laid out.

import type { LayerDirection } from '@armature/core';
import { clamp, type Size } from '@armature/geometry';
import type { ElementRecord, ModelReader } from '@armature/model';
import {
  actionText,
  isInternal,
  kindOfPseudostate,
  pinView,
  swimlanes,
  waitsForTime,
} from '@armature/uml/behaviors';
import {
  elementOf,
  elementsOf,
  elementsWithin,
  isA,
  ownedElementsOf,
  ownerOf,
} from '@armature/uml/model';
import type { Content, Line, Shape } from './sketch';

const STATE = { width: 110, height: 44, header: 24 };
const ACTION = { least: 130, most: 280, letter: 7.5, margin: 36 };
/** What one line or pin takes of a side. */
const ROOM = { line: 28, pin: 70, branch: 90 };
const BAR_THICKNESS = 6;
const NEIGHBOURS = [
  ['incoming', 'source'],
  ['outgoing', 'target'],
] as const;

/** A shape's key is its element's id. */
class BehaviorDraft {
  readonly shapes: Shape[] = [];

  constructor(
    private readonly model: ModelReader,
    private readonly direction: LayerDirection,
  ) {}

  /** A sole region needs no shape. */
  addRegionsOf(owner: ElementRecord, parent: string | undefined): void {
    const regions = elementsOf(this.model, owner, 'region');
    for (const region of regions) {
      const holder = regions.length > 1 ? this.add(region, parent) : parent;
      for (const vertex of startsFirst(elementsOf(this.model, region, 'subvertex')))
        this.addVertex(vertex, holder);
    }
  }

  addVertex(vertex: ElementRecord, parent: string | undefined): void {
    const { model } = this;
    const kind = kindOfPseudostate(vertex);
    if (kind === 'fork' || kind === 'join') this.add(vertex, parent, this.barFor(vertex));
    else if (!isA(vertex, 'State') || isA(vertex, 'FinalState'))
      this.add(vertex, parent, { brief: !kind?.endsWith('Point') });
    else {
      const breadth = ROOM.line * (this.busiestSideOf(vertex) + 1);
      this.add(vertex, parent, {
        width: Math.max(STATE.width, this.runsDown ? breadth : 0),
        height: Math.max(STATE.height, this.runsDown ? 0 : breadth / 2),
        band: elementsOf(model, vertex, 'region').length > 1 ? STATE.header : undefined,
      });
      const points = ['connectionPoint', 'connection'].flatMap((one) =>
        elementsOf(model, vertex, one),
      );
      const isExit = (point: ElementRecord): boolean =>
        kindOfPseudostate(point) === 'exitPoint' || point.references?.['exit'] !== undefined;
      this.addToBorder(vertex, points, isExit);
      this.addRegionsOf(vertex, vertex.id);
    }
  }

  /** Each partition that has nodes is a lane. A node that has several is in the first. */
  addActivity(activity: ElementRecord): void {
    const { model } = this;
    const nodes = this.nodesIn(activity);
    const laneOf = (node: ElementRecord): string | undefined => laneNear(model, node);
    const used = new Set(nodes.map(laneOf));
    const lanes = [...elementsWithin(model, activity)].filter(({ id }) => used.has(id));
    if (lanes.length > 0) {
      const pool = { key: 'swimlanes', element: undefined, type: swimlanes.id, x: 0, y: 0 };
      this.shapes.push({ ...pool, band: swimlanes.style?.headerSize });
      for (const lane of lanes) this.add(lane, pool.key, { height: 0 });
    }
    const drawn = new Set<string | undefined>(lanes.map(({ id }) => id));
    for (const node of nodes)
      this.addNode(node, drawn.has(laneOf(node)) ? laneOf(node) : undefined);
  }

  private get runsDown(): boolean {
    return this.direction === 'down' || this.direction === 'up';
  }

  private nodesIn(owner: ElementRecord): ElementRecord[] {
    const owned = ownedElementsOf(this.model, owner);
    return startsFirst(owned.filter((one) => isA(one, 'ActivityNode') && !isA(one, 'Pin')));
  }

  private addNode(node: ElementRecord, parent: string | undefined): void {
    const { model } = this;
    const isOnRegion =
      elementOf(model, node, 'regionAsInput') ?? elementOf(model, node, 'regionAsOutput');
    if (isOnRegion) return;
    if (isA(node, 'ForkNode') || isA(node, 'JoinNode')) {
      this.add(node, parent, this.barFor(node));
      return;
    }
    const pins = ownedElementsOf(model, node).flatMap((pin) => {
      const view = pinView(pin, model);
      return view ? { pin, view } : [];
    });
    const isBox = isA(node, 'Action') && !waitsForTime(model, node);
    const mostPins = Math.max(
      ...[0, 1].map((y) => pins.filter(({ view }) => view.onBorder?.y === y).length),
    );
    this.add(node, parent, {
      brief: isA(node, 'ControlNode') && !isA(node, 'DecisionNode'),
      ...(isBox && { width: Math.max(this.widthFor(node), ROOM.pin * (mostPins + 1)) }),
      ...(isA(node, 'ObjectNode') && !isA(node, 'ExpansionNode') && { height: 36 }),
    });
    for (const { pin, view } of pins)
      if (!view.hidden) this.add(pin, node.id, { onBorder: view.onBorder, brief: true });
    const collections = ['inputElement', 'outputElement'].flatMap((side) =>
      elementsOf(model, node, side),
    );
    this.addToBorder(node, collections, (one) => !one.references?.['regionAsInput']);
    for (const inner of isA(node, 'StructuredActivityNode') ? this.nodesIn(node) : [])
      this.addNode(inner, node.id);
  }

  /** No word is to be broken. */
  private widthFor(action: ElementRecord): number {
    const { least, most, letter, margin } = ACTION;
    const words = [action.type.slice('uml.'.length), ...actionText(this.model, action).split(/\s/)];
    const longest = words.reduce((length, word) => Math.max(length, word.length), 0);
    return clamp(Math.ceil(longest * letter) + margin, least, most);
  }

  private addToBorder(
    host: ElementRecord,
    items: readonly ElementRecord[],
    leadsOut: (item: ElementRecord) => boolean,
  ): void {
    for (const item of items) {
      const fellows = items.filter((one) => leadsOut(one) === leadsOut(item));
      const x = (fellows.indexOf(item) + 1) / (fellows.length + 1);
      this.add(item, host.id, { onBorder: { x, y: Number(leadsOut(item)) } });
    }
  }

  private busiestSideOf(node: ElementRecord): number {
    return Math.max(
      ...['incoming', 'outgoing'].map((side) => elementsOf(this.model, node, side).length),
    );
  }

  private barFor(node: ElementRecord): Size & Pick<Shape, 'brief'> {
    const length = ROOM.branch * Math.max(this.busiestSideOf(node), 1);
    const [width, height] = this.runsDown ? [length, BAR_THICKNESS] : [BAR_THICKNESS, length / 2];
    return { width, height, brief: true };
  }

  private add({ id }: ElementRecord, parent: string | undefined, more?: Partial<Shape>): string {
    this.shapes.push({ key: id, element: id, parent, x: 0, y: 0, brief: false, ...more });
    return id;
  }
}

/** A control node that is in no partition is drawn in that of the nearest node along its flows. */
function laneNear(model: ModelReader, node: ElementRecord): string | undefined {
  const reached = new Set([node]);
  for (const one of reached) {
    const holder = isA(one, 'Pin') ? ownerOf(model, one) : one;
    const lane = elementOf(model, holder, 'inPartition');
    if (lane) return lane.id;
    for (const [side, end] of isA(one, 'ControlNode') ? NEIGHBOURS : []) {
      for (const flow of elementsOf(model, one, side))
        for (const next of elementsOf(model, flow, end)) reached.add(next);
    }
  }
  return undefined;
}

/** A layout then breaks each cycle where it leads back toward the start. */
function startsFirst(nodes: readonly ElementRecord[]): ElementRecord[] {
  const isStart = (node: ElementRecord): boolean =>
    kindOfPseudostate(node) === 'initial' || isA(node, 'InitialNode');
  return nodes.toSorted((a, b) => Number(isStart(b)) - Number(isStart(a)));
}

/** The keys are the ids of the elements. */
export function behaviorContent(
  model: ModelReader,
  behavior: ElementRecord,
  direction: LayerDirection = 'down',
): Content {
  const draft = new BehaviorDraft(model, direction);
  if (isA(behavior, 'Activity')) draft.addActivity(behavior);
  else {
    for (const point of elementsOf(model, behavior, 'connectionPoint'))
      draft.addVertex(point, undefined);
    draft.addRegionsOf(behavior, undefined);
  }
  const shown = new Set<unknown>(draft.shapes.map(({ key }) => key));
  const lines = [...elementsWithin(model, behavior)]
    .filter(({ source, target }) => shown.has(source) && shown.has(target))
    .filter((one) => (isA(one, 'Transition') ? !isInternal(one) : isA(one, 'ActivityEdge')))
    .map(({ id, source = '', target = '' }): Line => {
      return { key: id, element: id, source, target, leadsBack: false };
    });
  return { shapes: draft.shapes, lines };
}
