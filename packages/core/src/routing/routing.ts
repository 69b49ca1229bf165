import { Lanes, type Point, type Polyline, type Rect, type RouteProblem } from '@armature/geometry';
import type { Change, ChangeSet, EdgeRecord, RecordId, Unsubscribe } from '@armature/model';
import type { Command } from '../commands/command';
import type { FollowUp } from '../commands/follow-ups';
import { upkeep } from '../commands/upkeep';
import { ConnectionPart } from '../diagram/connection-part';
import type { DiagramViewer } from '../diagram/diagram-viewer';
import { NodePart } from '../diagram/node-part';
import { subtreeOf } from '../parts/ancestry';
import type { Patch } from '../policies/patches';
import type { Groundwork } from '../scene/scene';
import { Avoidance, type Parts } from './avoiding/avoidance';
import { jumpingChanged, jumpsOf } from './avoiding/jumps';
import { planPatch } from './avoiding/saving';
import type { EndNodes } from './avoiding/world';
import { Fans } from './fans';
import { labelPatches } from './label-placement';

/** What the connections of one canvas know of each other's routes, and of the shapes about them. */
export class Routing implements Groundwork {
  readonly fans: Fans;
  /** Until some connection has looked at its ends, a change to those concerns none of them. */
  hasRoutes = false;
  /**
   * Numbers the invalidation that is spreading along lines that end on lines. It can reach one by
   * very many ways, and must stop at all but the first.
   */
  wave: number | undefined;

  private waves = 0;
  private readonly lanes = new Lanes();
  private readonly stale = new Set<RecordId>();
  /** Made when the first line needs it, so that a diagram without such lines pays nothing. */
  private avoidance: Avoidance | undefined;
  private needsAvoidance = false;
  /** Whether the next settling follows a change that brought its routes along, as an undo does. */
  private trustsSavedRoutes = true;
  /** Whether they were last trusted under a preview, as of a label being typed, which is not saved. */
  private restsOnPreview = false;
  private isSettling = false;
  /** An undo or redo brings its labels' places along, also when it is followed up among others' edits. */
  private isTravelling = false;
  private readonly stops: readonly Unsubscribe[];

  private readonly parts: Parts = {
    node: (id) => {
      const part = this.canvas.viewPart(id);
      return part instanceof NodePart ? part : undefined;
    },
    line: (id) => {
      const part = this.canvas.viewPart(id);
      return part instanceof ConnectionPart ? part : undefined;
    },
    isCarrying: () => this.canvas.carrier.isLoaded,
  };

  constructor(private readonly canvas: DiagramViewer) {
    const { store, stack } = canvas.domain;
    this.fans = new Fans(store);
    const followUps: FollowUp[] = [
      (changes) => this.saveRoutes(changes),
      (changes) => {
        this.avoidance?.saved();
        return this.isTravelling ? undefined : upkeep(labelPatches(canvas, changes));
      },
    ];
    for (const followUp of followUps) stack.followUps.trailing.add(followUp);
    this.stops = [
      canvas.root.subscribe(({ type }) => type === 'removingChild' && this.forgetRoutes()),
      canvas.contentsChanged.subscribe(() => this.contentsChanged()),
      canvas.feedback.changed.subscribe(() => this.followFeedback()),
      store.subscribe((changeSet) => this.follow(changeSet)),
      stack.events.subscribe(({ phase, operation }) => {
        this.isTravelling = phase === 'before' && (operation === 'undo' || operation === 'redo');
        if (phase === 'before' && this.trustsSavedRoutes) this.settle();
      }),
      () => followUps.forEach((followUp) => stack.followUps.trailing.delete(followUp)),
    ];
  }

  get backlog(): number {
    return this.stale.size + (this.avoidance?.backlog ?? 0);
  }

  inWave(work: () => void): void {
    this.wave = ++this.waves;
    try {
      work();
    } finally {
      this.wave = undefined;
    }
  }

  nodeChanged(id: RecordId): void {
    this.avoidance?.nodeChanged(id);
  }

  lineChanged(line: ConnectionPart): void {
    const { router } = line;
    if (router !== 'straight' || this.lanes.has(line.id)) this.stale.add(line.id);
    this.needsAvoidance ||= router === 'avoiding';
    this.avoidance?.lineChanged(line.id);
  }

  fanChanged(edge: EdgeRecord): void {
    if (!this.hasRoutes) return;
    for (const id of this.fans.forget(edge)) this.parts.line(id)?.invalidate();
  }

  /** Forgets all that was measured, and goes by the saved routes again. */
  startAfresh(): void {
    this.avoidance = undefined;
    this.trustsSavedRoutes = true;
  }

  settle(most = Infinity): boolean {
    const isSettled = this.stale.size === 0 && !this.needsAvoidance && !this.trustsSavedRoutes;
    if (isSettled || this.isSettling) return true;
    this.isSettling = true;
    try {
      if (this.stale.size > most) {
        this.claimLanes(most);
        return false;
      }
      this.settleLanes();
      const avoidance = this.needsAvoidance ? this.startAvoiding() : undefined;
      const { trustsSavedRoutes } = this;
      if (trustsSavedRoutes && avoidance?.prepareToTrust(most) === false) return false;
      this.trustsSavedRoutes = false;
      if (trustsSavedRoutes) avoidance?.trustSavedRoutes();
      else avoidance?.update();
      // Lines that end on a rerouted line have moved too.
      this.settleLanes();
      return true;
    } finally {
      this.isSettling = false;
    }
  }

  separated(line: ConnectionPart): Polyline {
    return this.lanes.separate(line.id, line.skeleton);
  }

  /** As of the last settling. Undefined for a line that the avoiding router does not look after. */
  avoidingRouteOf(line: ConnectionPart): Polyline | undefined {
    return this.avoidance && line.avoidsShapes ? this.avoidance.routeOf(line.id) : undefined;
  }

  /** The route that the avoiding router would give a new line. */
  avoidingRouteFor(ends: EndNodes, problem: RouteProblem): Polyline {
    const avoidance = this.startAvoiding();
    this.settle();
    return avoidance.routeFor(ends, problem);
  }

  /** The avoiding router's lines that pass through a region. */
  avoidingLinesIn(region: Rect): ConnectionPart[] {
    const world = this.avoidance?.world;
    return (
      world?.lines.within(region).flatMap(({ owner }) => world.avoidingLine(owner) ?? []) ?? []
    );
  }

  jumpsOf(line: ConnectionPart): Point[] {
    const world = line.avoidsShapes && line.style.jumps ? this.avoidance?.world : undefined;
    // A line that is only sketched, in a large drag, is not among the world's.
    return world?.lines.routeOf(line.id) ? jumpsOf(line.id, line.route, world) : [];
  }

  jumpStyleChanged({ id }: ConnectionPart): void {
    const world = this.avoidance?.world;
    if (world) jumpingChanged(id, world);
  }

  dispose(): void {
    for (const stop of this.stops) stop();
  }

  private startAvoiding(): Avoidance {
    this.needsAvoidance = true;
    if (this.avoidance) return this.avoidance;
    const parts = [...subtreeOf(this.canvas.root)];
    const nodes = parts.filter((part) => part instanceof NodePart);
    const lines = parts.filter((part) => part instanceof ConnectionPart);
    return (this.avoidance = new Avoidance(this.parts, nodes, lines));
  }

  private claimLanes(most: number): void {
    let count = 0;
    for (const id of this.stale) {
      if (++count > most) return;
      const line = this.parts.line(id);
      this.lanes.claim(id, line?.takesLanes ? line.skeleton : undefined);
      this.stale.delete(id);
    }
  }

  private settleLanes(): void {
    if (this.stale.size === 0) return;
    this.claimLanes(Infinity);
    for (const id of this.lanes.settle()) {
      this.parts.line(id)?.invalidateRoute();
      this.avoidance?.lineChanged(id);
    }
  }

  private forgetRoutes(): void {
    this.hasRoutes = false;
    this.fans.clear();
  }

  private contentsChanged(): void {
    this.startAfresh();
    this.needsAvoidance &&= [...subtreeOf(this.canvas.root)].some(
      (part) => part instanceof ConnectionPart && part.router === 'avoiding',
    );
    if (this.needsAvoidance && !this.canvas.scene.isFarBehind) this.settle();
  }

  private follow({ origin }: ChangeSet): void {
    if (origin === 'command' || origin === 'load') return;
    this.trustsSavedRoutes = true;
    this.restsOnPreview = this.canvas.feedback.hasPreviews;
    if (this.needsAvoidance) this.settle();
  }

  private followFeedback(): void {
    if (!this.restsOnPreview || this.canvas.feedback.hasPreviews) return;
    this.restsOnPreview = false;
    this.trustsSavedRoutes = true;
  }

  private saveRoutes(changes: readonly Change[]): Command {
    if (this.needsAvoidance) this.settle();
    const routed = [...(this.avoidance?.rest() ?? [])].flatMap(([id, plan]) => {
      const line = this.parts.line(id);
      return line ? planPatch(line, plan) : [];
    });
    const dropped = changes
      .filter(({ id, before }) => {
        const line = before?.kind === 'edge' && before.route ? this.parts.line(id) : undefined;
        return line?.model.route && line.router !== 'avoiding';
      })
      .map(({ id }): Patch => [id, { route: undefined }]);
    return upkeep([...routed, ...dropped]);
  }
}
