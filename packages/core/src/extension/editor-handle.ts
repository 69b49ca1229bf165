import type {
  DiagramRecord,
  Edit,
  ElementRecord,
  ModelReader,
  RecordId,
  Unsubscribe,
  ViewRecord,
} from '@armature/model';
import type { NewDiagramOptions } from '../editor/diagram-types';
import type { ShowOptions } from '../elements/showing';
import type { Library } from '../editor/libraries';
import type { Facet } from './facet';
import type { Provider } from './providers';

/** One of the things that the user can pick. */
export interface Candidate {
  readonly label: string;
  /** Tells it from others of the same label. */
  readonly hint?: string | undefined;
}

export interface PickRequest<C extends Candidate = Candidate> {
  readonly title: string;
  readonly candidates: readonly C[];
}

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
  /** Selects elements: their views if the open diagram shows them all, and else their rows. */
  selectElements(ids: readonly RecordId[]): void;
  /** Opens a diagram. */
  showDiagram(id: RecordId): void;
  /** Adds a diagram of one of the `diagramTypes` and opens it. Gives its id, unless it is refused. */
  addDiagram(type: string, options?: NewDiagramOptions): Promise<RecordId | undefined>;
  /**
   * Shows elements on the open diagram as one undo step, with the relationships between them and
   * what it shows already. It selects and gives their views. None is shown a second time.
   */
  showElements(ids: readonly RecordId[], options?: ShowOptions): RecordId[];
  /**
   * Selects a view of an element and brings it into sight, opening another diagram if need be.
   * An element with no view is selected in the model explorer.
   */
  reveal(element: RecordId): void;
  /** Lets the user search a list. Gives nothing if they cancel, or if the editor has no screen. */
  pick<C extends Candidate>(request: PickRequest<C>): Promise<C | undefined>;
  /** The libraries that extensions deploy, and the user's stored documents that have such an element. */
  libraries(elementType: string): Promise<Library[]>;
  /** Has the user choose a file, and reads it. Gives nothing if they cancel, or if there is no screen. */
  chooseLibrary(): Promise<Library | undefined>;
  /** Shows a message until it is dismissed. The details are listed beneath it. */
  inform(message: string, details?: readonly string[]): void;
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
