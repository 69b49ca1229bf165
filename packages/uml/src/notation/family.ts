import type { EdgeType, Extension, NodeType } from '@armature/api';

/** Kinds of diagram that belong together, with all that is needed to draw them. */
export interface Family {
  /** Its node types, compartments and rows among them. */
  readonly nodes: readonly NodeType[];
  readonly lines: readonly EdgeType[];
  /** The rest: diagram types, advice, palettes, assistants, properties and rules. */
  readonly extension: Extension;
}
