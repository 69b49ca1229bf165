import type {
  DiagramRecord,
  Edit,
  ElementRecord,
  ModelReader,
  RecordId,
  Unsubscribe,
  ViewRecord,
} from '@armature/model';
import type { Facet } from './facet';
import type { Provider } from './providers';

/** As much of an editor as its extensions are promised. */
export interface EditorHandle {
  readonly model: ModelReader;
  /** The one that is open. */
  readonly diagram: DiagramRecord | undefined;
  /** The primary one comes last. */
  readonly selectedViews: readonly ViewRecord[];
  /** Those that the selected views show, each once, or those selected in the model explorer. */
  readonly selectedElements: readonly ElementRecord[];
  /** Selects views of the open diagram. */
  select(ids: readonly RecordId[]): void;
  /**
   * Makes the edits as one undo step, subject to all advice. If they are refused, the user is told
   * why, nothing changes, and this returns false.
   */
  edit(label: string, edits: readonly Edit[]): boolean;
  /** Tells the user, at the pointer, why something cannot be done. */
  refuse(reason: string): void;
  /** Adds a provider to the running editor. Returns the function that takes it out again. */
  register<P extends Provider>(service: Facet<P>, provider: P): Unsubscribe;
}
