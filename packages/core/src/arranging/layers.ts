import {
  Emitter,
  create,
  destroy,
  find,
  ordersAt,
  randomId,
  set,
  type LayerRecord,
  type ModelReader,
  type RecordId,
  type ViewRecord,
} from '@armature/model';
import { combine, compound, type Command } from '../commands/command';
import { upkeep } from '../commands/upkeep';
import type { ViewPart } from '../diagram/view-part';
import type { EditDomain } from '../editor/domain';
import { setFieldsCommand } from '../editor/selection-commands';
import { unusedName } from './names';

/** Views that name no layer are on the base layer, which has no record and lies at the back. */
export type LayerId = RecordId | undefined;

export const BASE_LAYER_NAME = 'Background';

/** Back to front, without the base layer. */
export function layersOf(model: ModelReader, diagram: RecordId): LayerRecord[] {
  return model.ownedBy(diagram).filter((record) => record.kind === 'layer');
}

function takesViews({ hidden, locked }: LayerRecord): boolean {
  return !hidden && !locked;
}

/** Which layer of each diagram gets new views. Like the selection, it is no part of the document. */
class CurrentLayers {
  readonly changed = new Emitter();
  private readonly chosen = new Map<RecordId, LayerId>();

  constructor(private readonly model: ModelReader) {}

  /** The chosen layer while it is shown and unlocked, and otherwise the foremost that is. */
  of(diagram: RecordId): LayerId {
    const chosen = this.chosen.get(diagram);
    if (chosen === undefined && this.chosen.has(diagram)) return undefined;
    const open = layersOf(this.model, diagram).filter(takesViews);
    return (open.find(({ id }) => id === chosen) ?? open.at(-1))?.id;
  }

  choose(diagram: RecordId, layer: LayerId): void {
    this.chosen.set(diagram, layer);
    this.changed.emit();
  }
}

const currentByDomain = new WeakMap<EditDomain, CurrentLayers>();

export function currentLayers(domain: EditDomain): CurrentLayers {
  const current = currentByDomain.get(domain) ?? new CurrentLayers(domain.store);
  currentByDomain.set(domain, current);
  return current;
}

export function outermostView(part: ViewPart): ViewPart {
  return part.parentView ? outermostView(part.parentView) : part;
}

/** Only top-level views name a layer, so a nested one takes all that it lies in along. */
export function moveToLayerCommand(
  parts: readonly ViewPart[],
  layer: LayerId,
): Command | undefined {
  const views = new Set(parts.map(outermostView));
  for (const line of [...views].flatMap((view) => view.connections)) {
    const { model, canvas } = line;
    const ends = model.kind === 'edge' ? [model.source, model.target] : [];
    const areMoving = ends.map((id) => canvas.viewPart(id)).every((end) => end && views.has(end));
    if (areMoving && !line.isLocked) views.add(line);
  }
  return setFieldsCommand('Move to layer', [...views], { layer });
}

/** The commands on the layers of one diagram. */
export class Layers {
  constructor(
    private readonly domain: EditDomain,
    private readonly diagram: RecordId,
  ) {}

  get records(): LayerRecord[] {
    return layersOf(this.domain.store, this.diagram);
  }

  get current(): LayerId {
    return currentLayers(this.domain).of(this.diagram);
  }

  choose(id: LayerId): void {
    const layer = find(this.domain.store, 'layer', id);
    if (!layer || takesViews(layer)) return currentLayers(this.domain).choose(this.diagram, id);
    const state = layer.locked ? 'locked' : 'hidden';
    this.domain.announceRefusal(`The layer “${layer.name}” is ${state}, so it takes no shapes.`);
  }

  /** The new layer is the foremost, and becomes the current one. Returns its id. */
  add(): RecordId | undefined {
    const name = unusedName('Layer', this.records, this.records.length + 1);
    const layer = { ...this.newLayer(), name };
    const { status } = this.domain.execute(this.domain.edit('Add layer', [create(layer)]));
    if (status !== 'done') return undefined;
    this.choose(layer.id);
    return layer.id;
  }

  rename(id: LayerId, name: string): void {
    this.change('Rename layer', id, { name });
  }

  setHidden(id: LayerId, isHidden: boolean): void {
    this.change(isHidden ? 'Hide layer' : 'Show layer', id, { hidden: isHidden || undefined });
  }

  setLocked(id: LayerId, isLocked: boolean): void {
    this.change(isLocked ? 'Lock layer' : 'Unlock layer', id, { locked: isLocked || undefined });
  }

  /** Puts a layer just in front of or behind another. */
  move(id: LayerId, side: 'inFrontOf' | 'behind', other: LayerId): void {
    if (id === other) return;
    const involvesBase = id === undefined || (other === undefined && side === 'behind');
    const base = involvesBase ? this.recordForBase() : undefined;
    const moved = id ?? base?.layer.id ?? '';
    const others = [...(base ? [base.layer] : []), ...this.records].filter((l) => l.id !== moved);
    const index = others.findIndex((layer) => layer.id === (other ?? base?.layer.id));
    const [order] = ordersAt(others, index + Number(side === 'inFrontOf'), 1);
    const reordering = this.domain.edit('Reorder layers', [set(moved, { order })]);
    this.execute(reordering, base);
  }

  /** All that is on the layer goes with it. */
  remove(id: LayerId): void {
    const views = this.viewsOn(id).map((view) => destroy(view.id));
    const edits = id === undefined ? views : [...views, destroy(id)];
    this.domain.execute(this.domain.edit('Delete layer', edits));
  }

  private viewsOn(id: LayerId): ViewRecord[] {
    return this.domain.store.viewsIn(this.diagram).filter((view) => view.layer === id);
  }

  private newLayer(): Omit<LayerRecord, 'name' | 'order'> {
    return { id: randomId(), kind: 'layer', type: 'layer', parent: this.diagram };
  }

  private change(label: string, id: LayerId, fields: Partial<LayerRecord>): void {
    const base = id === undefined ? this.recordForBase() : undefined;
    this.execute(this.domain.edit(label, [set(id ?? base?.layer.id ?? '', fields)]), base);
  }

  private execute(change: Command, base: BaseRecord | undefined): void {
    const wasOnBase = this.current === undefined;
    const { status } = this.domain.execute(combine([base?.command, change], change.label));
    if (status !== 'done' || !base || !wasOnBase) return;
    currentLayers(this.domain).choose(this.diagram, base.layer.id);
  }

  /** The base layer needs a record before it can have a name, a state or a place of its own. */
  private recordForBase(): BaseRecord {
    const [order = ''] = ordersAt(this.records, 0, 1);
    const layer = { ...this.newLayer(), name: BASE_LAYER_NAME, order };
    const creation = this.domain.edit('', [create(layer)]);
    const enrolment = upkeep(this.viewsOn(undefined).map(({ id }) => [id, { layer: layer.id }]));
    return { layer, command: compound([creation, enrolment]) };
  }
}

interface BaseRecord {
  readonly layer: LayerRecord;
  readonly command: Command;
}
