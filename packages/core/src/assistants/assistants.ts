import type { Point } from '@armature/geometry';
import { Emitter, type Unsubscribe } from '@armature/model';
import { isGroup } from '../arranging/group-type';
import type { DiagramViewer } from '../diagram/diagram-viewer';
import { NodePart } from '../diagram/node-part';
import type { EditPart } from '../parts/edit-part';
import type { Handle } from '../parts/policy';
import type { Input } from '../tools/input';
import { Attention } from './attention';
import { handlesOf } from './handles';
import type { AssistantItem, AssistantMenu } from './menus';
import { offeringAt, type Offering } from './offering';

/** Below this zoom the handles would hide the shapes. */
const LEAST_ZOOM = 0.3;
const MODIFIER_KEYS = new Set(['Shift', 'Control', 'Alt', 'Meta', ' ']);
const MENU_SLOT = { role: 'assistants', side: 'source', kind: 'tool' } as const;

/** A canvas's modeling assistants: the popup bar and handles of one shape, and their menus. */
export class Assistants {
  /** Fires when the offering or the menu is another. */
  readonly changed = new Emitter();
  menu: AssistantMenu | undefined;

  private readonly attention: Attention;
  /** Fingers and keys cannot hover, so for them it is the selected shape that counts. */
  private followsSelection = false;
  private known: { part: EditPart | undefined; offering: Offering | undefined } | undefined;
  private announced: EditPart | undefined;
  private stops: Unsubscribe[] | undefined;

  constructor(private readonly canvas: DiagramViewer) {
    this.attention = new Attention(canvas, () => this.refresh());
  }

  /** What is on show. It is the same object for as long as it holds. */
  get offering(): Offering | undefined {
    const part = this.subject;
    if (!this.known || this.known.part !== part) this.known = { part, offering: offeringAt(part) };
    return this.known.offering;
  }

  get handles(): Handle[] {
    const { offering } = this;
    return offering ? handlesOf(offering.node, offering.ends) : [];
  }

  /** Hears of each input, once the tool has. */
  observe(input: Input): void {
    const { canvas, attention } = this;
    this.stops ??= this.watch();
    if (input.type === 'keyDown') {
      if (!MODIFIER_KEYS.has(input.key)) this.followsSelection = true;
    } else if (input.type === 'pointerLeave') {
      attention.pointAt(undefined);
    } else if ('isPressed' in input) {
      this.followsSelection = input.isTouch ?? false;
      if (input.type === 'pointerDown') this.close();
      if (input.type === 'pointerMove' && !input.isPressed)
        this.followPointer(canvas.fromScreen(input.screen));
    }
    this.refresh();
  }

  /** For the popup bar, which is no part of the canvas. */
  setBarHovered(isHovered: boolean): void {
    if (isHovered) this.attention.hold();
    else this.attention.pointAt(undefined);
  }

  open(menu: AssistantMenu | undefined): void {
    if (menu === this.menu) return;
    this.stops ??= this.watch();
    this.menu = menu;
    this.canvas.feedback.show(this, MENU_SLOT, menu?.feedback);
    this.changed.emit();
  }

  close(): void {
    this.open(undefined);
  }

  /** Picks an item of the menu or the bar. */
  choose(item: AssistantItem): void {
    this.close();
    item.choose?.();
  }

  dispose(): void {
    this.attention.forget();
    for (const stop of this.stops ?? []) stop();
  }

  private get subject(): EditPart | undefined {
    const { domain, selection, viewport } = this.canvas;
    const { tool, defaultTool, directEdit, isReadOnly, work } = domain;
    const { state } = tool.report;
    const isIdle = tool.spec === defaultTool && (state === 'initial' || state === 'pressed');
    if (!isIdle || isReadOnly || directEdit.session || work.isPaused) return undefined;
    if (viewport.zoom < LEAST_ZOOM) return undefined;
    if (!this.followsSelection) return this.attention.shape;
    return selection.parts.length === 1 ? selection.primary : undefined;
  }

  private followPointer(point: Point): void {
    const { canvas, attention } = this;
    const { tool, defaultTool } = canvas.domain;
    if (tool.spec !== defaultTool) return attention.forget();
    const { target } = tool.report;
    // The tool has no target while it is over a handle.
    if (!target && canvas.handleAt(point)) return attention.hold();
    // A press would pick the whole group, but it is its members that are connected.
    const pointed = isGroup(target) ? canvas.partAt(point) : target;
    attention.pointAt(pointed instanceof NodePart ? pointed : undefined, point);
  }

  /** Not until there is input: most viewers are made only to be read. */
  private watch(): Unsubscribe[] {
    const { domain, selection, contentsChanged } = this.canvas;
    const refresh = (): void => this.refresh();
    const startOver = (): void => {
      this.known = undefined;
      this.close();
      this.changed.emit();
    };
    return [
      ...[domain.toolChanged, domain.directEdit.changed, selection.changed].map((source) =>
        source.subscribe(refresh),
      ),
      ...[domain.store, domain.providers.changed, contentsChanged].map((source) =>
        source.subscribe(startOver),
      ),
    ];
  }

  private refresh(): void {
    const { subject } = this;
    if (subject === this.announced) return;
    this.announced = subject;
    this.changed.emit();
  }
}
