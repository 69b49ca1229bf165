import { EditLabel, diagramTypes, type Command, type DiagramViewer } from '@armature/core';
import { ORIGIN, rectAt } from '@armature/geometry';
import { EDGE_ENDS, type EdgeRecord, type Edit } from '@armature/model';
import type { ElkNode } from 'elkjs/lib/elk-api';
import { isLayered, type Algorithm } from './algorithms';
import { LineEdits } from './edits/lines';
import { nodeEdits } from './edits/nodes';
import { Places } from './edits/places';
import type { LayoutEngine } from './engine';
import { feedsOf, layOutCircuit } from './placing/circuits';
import { laneAxisOf, layOutPool } from './placing/lanes';
import { layOutLevel } from './placing/level';
import { layerNested } from './placing/nested';
import { hasPanes, joinPanes } from './placing/panes';
import { leastSizeOf, paddingOf } from './units/padding';
import { pairsByLevel } from './units/pairs';
import { flowOf, pinAt } from './units/pins';
import { layoutScope } from './units/scope';
import { tiesAmong, type Tie } from './units/ties';
import { allUnits, unitsOf, type Unit } from './units/units';

export interface LayoutOptions {
  /** By default, layers that run the way the shapes' border items lead, or else as suits the diagram. */
  readonly algorithm?: Algorithm | undefined;
  readonly engine: LayoutEngine;
  /** Says which lines are to be laid out as if they ran from their target to their source. */
  readonly isReversed?: (edge: EdgeRecord) => boolean;
  readonly signal?: AbortSignal;
  /** Counts shapes. ELK says nothing while it works, so the count goes up a container at a time. */
  readonly onProgress?: (placed: number, total: number) => void;
}

interface Run extends LayoutOptions {
  readonly algorithm: Algorithm;
  solve(graph: ElkNode): Promise<ElkNode>;
  placed(count: number): void;
}

/** From the innermost container outward, each sized to what it holds. */
async function layOutLevels(top: readonly Unit[], ties: readonly Tie[], run: Run): Promise<void> {
  const levels = pairsByLevel(ties);
  const containers = allUnits(top).filter(({ members }) => members.length > 0);
  for (const container of containers.toReversed()) {
    if (container.parent && laneAxisOf(container.parent)) continue;
    if (hasPanes(container)) {
      joinPanes(container);
      run.placed(container.members.length);
      continue;
    }
    const axis = laneAxisOf(container);
    if (axis) {
      await layOutPool(container, axis, ties, run.algorithm, run.solve);
      run.placed(container.members.reduce((sum, lane) => sum + 1 + lane.members.length, 0));
      continue;
    }
    const [pairs, feeds] = [levels.get(container) ?? [], feedsOf(container, ties)];
    if (feeds.length > 0) {
      await layOutCircuit(container, [...feeds, ...pairs], run.algorithm, run.solve);
      run.placed(container.members.length);
      continue;
    }
    const [padding, least] = [paddingOf(container.node), leastSizeOf(container.node)];
    const corner = { x: padding.left, y: padding.top };
    const level = { units: container.members, pairs, corner };
    const { x, y, width, height } = await layOutLevel(level, run.algorithm, run.solve);
    container.room = rectAt(container.room, {
      width: Math.max(x + width + padding.right, least.width),
      height: Math.max(y + height + padding.bottom, least.height),
    });
    run.placed(container.members.length);
  }
  await layOutLevel(
    { units: top, pairs: levels.get(undefined) ?? [], corner: ORIGIN },
    run.algorithm,
    run.solve,
  );
  run.placed(top.length);
}

function endsOnContainerPin(tie: Tie): boolean {
  return EDGE_ENDS.some((end) => tie[end].isSized && pinAt(tie, end));
}

function reversed({ line, source, target, way }: Tie): Tie {
  return {
    line,
    source: target,
    target: source,
    way: way && { ...way, points: way.points.toReversed() },
  };
}

async function editsFor(units: readonly Unit[], drawn: readonly Tie[], run: Run): Promise<Edit[]> {
  const turn = (tie: Tie): Tie => (run.isReversed?.(tie.line.model) ? reversed(tie) : tie);
  const ties = drawn.map(turn);
  const crossesBorders = ties.some(({ source, target }) => source.parent !== target.parent);
  const isDivided = (unit: Unit): boolean =>
    laneAxisOf(unit) !== undefined || (hasPanes(unit) && unit.members.length > 1);
  const needsLevels = allUnits(units).some(isDivided) || ties.some(endsOnContainerPin);
  if (isLayered(run.algorithm) && crossesBorders && !needsLevels) {
    try {
      await layerNested(units, ties, run.algorithm, run.solve);
      run.placed(allUnits(units).length);
    } catch {
      // ELK gives up on some nested graphs that it can do one level at a time.
      run.signal?.throwIfAborted();
      await layOutLevels(units, ties, run);
    }
  } else {
    await layOutLevels(units, ties, run);
  }
  const places = new Places(units);
  return [...nodeEdits(places), ...new LineEdits(places).of(ties.map(turn), run.algorithm)];
}

/**
 * The command that lays out the selection, or the canvas's diagram. The document must not change
 * until it has been executed: a caller that lets the user go on aborts at the first change.
 */
export async function layOut(canvas: DiagramViewer, options: LayoutOptions): Promise<Command> {
  const units = unitsOf(layoutScope(canvas));
  const ties = tiesAmong(units);
  const total = allUnits(units).length;
  const { flow = 'down' } = canvas.domain.config.find(diagramTypes, canvas.diagramType ?? '') ?? {};
  let placed = 0;
  const run: Run = {
    isReversed: ({ type }) => canvas.domain.notation.edgeType(type).leadsBack ?? false,
    ...options,
    algorithm: options.algorithm ?? flowOf(ties) ?? flow,
    solve: (graph) => options.engine(graph, options.signal),
    placed: (count) => options.onProgress?.((placed += count), total),
  };
  run.placed(0);
  return canvas.domain.edit(EditLabel.layOut, total > 0 ? await editsFor(units, ties, run) : []);
}
