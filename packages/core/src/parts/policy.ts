import type { Point } from '@armature/geometry';
import type { Command } from '../commands/command';
import { Facet, type Extension } from '../extension/facet';
import type { Gesture, Pointer } from '../tools/gesture';
import type { Modifiers } from '../tools/input';
import type { Feedback } from '../viewers/feedback';
import type { EditPart } from './edit-part';
import type { Request } from './requests';

export const Role = {
  /** Delete, orphan and set fields. */
  component: 'component',
  /** Who may join and leave. */
  container: 'container',
  /** The geometry of the children. */
  layout: 'layout',
  /** Moving and resizing, with handles. A parent's layout policy installs it. */
  primaryDrag: 'primaryDrag',
  /** Being an end of connections. */
  node: 'node',
  connection: 'connection',
  endpoints: 'endpoints',
  bendpoints: 'bendpoints',
  directEdit: 'directEdit',
  selectionFeedback: 'selectionFeedback',
} as const;

/** Something to drag on a selected part. It keeps its size on the screen at any zoom. */
export interface Handle {
  /** Such as `se`, `source` or `bend 0`. */
  readonly name: string;
  readonly shape: 'square' | 'circle' | 'dot' | 'turn' | 'arrow';
  /** The way that an arrow points. */
  readonly direction?: Point;
  readonly point: Point;
  readonly cursor: string;
  track(pointer: Pointer): Gesture;
  /** Returns whether it used the double click. */
  doubleClick?(): boolean;
  /** Where an arrow key takes the handle, if not simply `step` further in the diagram. */
  stepFrom?(point: Point, step: Point, modifiers: Modifiers): Point;
}

/**
 * One aspect of how parts are edited. A policy is a stateless value that many parts share. Only
 * the commands that it returns change the model, and it returns nothing where it has no opinion.
 * Feedback is returned too, not drawn: the viewer replaces and erases it.
 */
export interface EditPolicy<Host extends EditPart = EditPart> {
  activate?(host: Host): void;
  deactivate?(host: Host): void;
  childAdded?(child: EditPart, host: Host): void;

  understands?(request: Request, host: Host): boolean;
  /** The part that should receive this request when the pointer is over the host. */
  target?(request: Request, host: Host): EditPart | undefined;
  command?(request: Request, host: Host): Command | undefined;
  /** Does what needs no command, such as opening an editor. */
  perform?(request: Request, host: Host): void;

  sourceFeedback?(request: Request, host: Host): readonly Feedback[] | undefined;
  targetFeedback?(request: Request, host: Host): readonly Feedback[] | undefined;
  selectionFeedback?(host: Host): readonly Feedback[];
  handles?(host: Host): readonly Handle[];
  /** The gesture that a press on the host begins, in place of selecting and moving it. */
  track?(pointer: Pointer, host: Host): Gesture | undefined;
}

type PartClass<Part extends EditPart> = abstract new (...args: never[]) => Part;

export interface PolicyProvider {
  readonly role: string;
  readonly policy: EditPolicy;
  readonly hostClass: PartClass<EditPart>;
  /** Asked only about parts of that class. Without it, they all get the policy. */
  condition?(part: EditPart): boolean;
}

/** For each role, a part gets the policy of the first provider that applies to it. */
export const policyProviders = new Facet<PolicyProvider>('policies');

/** Installs a policy on the parts of one class, or on those of them that meet a condition. */
export function providePolicy<Host extends EditPart>(
  role: string,
  hostClass: PartClass<Host>,
  policy: EditPolicy<Host>,
  condition?: (host: Host) => boolean,
): Extension {
  return policyProviders.of({ role, policy, hostClass, condition });
}
