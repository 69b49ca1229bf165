import { withDiagram } from '@armature/core';
import { parseDocument, serializeDocument, type RecordId, type Store } from '@armature/model';
import type { HeadlessEditor } from '../../headless';
import { geometryOf, type Geometry } from './geometry';

/** A saved text, read into another editor, with all that is derived from it built from nothing. */
export class Reopened {
  /** The text that saving it again gives. */
  resaved = '';

  private text: string | undefined;
  private readonly geometries = new Map<RecordId, Geometry>();

  constructor(private readonly witness: HeadlessEditor) {}

  get store(): Store {
    return this.witness.domain.store;
  }

  /** Throws if the text cannot be read, as when a reference is broken. */
  read(text: string): void {
    if (text === this.text) return;
    const data = parseDocument(text);
    this.store.load(data.records);
    this.resaved = serializeDocument({ ...data, records: this.store.records() });
    this.geometries.clear();
    this.text = text;
  }

  geometryOf(diagram: RecordId): Geometry {
    const geometry =
      this.geometries.get(diagram) ?? withDiagram(this.witness.domain, diagram, geometryOf);
    this.geometries.set(diagram, geometry);
    return geometry;
  }
}
