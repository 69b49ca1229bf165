import {
  TreePart,
  ViewPart,
  subtreeOf,
  type EditPart,
  type TreeViewer,
  type Viewer,
} from '@armature/core';
import { sameValue, viewsWithin } from '@armature/model';
import type { HeadlessEditor } from '../../headless';

export function* partsMatchRecords(viewer: Viewer): Iterable<string> {
  const { contents, registry, selection, domain } = viewer;
  if (contents?.modelId === undefined) {
    if (domain.store.diagrams().length > 0) yield 'no diagram is open';
    return;
  }
  const records = [...viewsWithin(domain.store, contents.modelId)];
  const parts = [...subtreeOf(contents)].slice(1);
  // The root and the contents are registered too.
  const count = [...registry.all].length - 2;
  if (parts.length !== records.length || count !== records.length) {
    yield `${records.length} views have ${parts.length} parts, and ${count} are registered`;
  }
  for (const [index, part] of parts.entries()) {
    const record = part instanceof ViewPart ? part.stored : part.model;
    if (record !== records[index]) yield `the part of ${part.modelId} has a stale record or place`;
    if (!part.isActive || registry.byModel(part.modelId) !== part) {
      yield `the part of ${part.modelId} is not active and registered`;
    }
  }
  for (const part of selection.parts) {
    if (!part.isActive || !part.isSelectable) yield `${part.modelId} cannot be selected, but is`;
  }
}

export function* outlineMatchesCanvas(outline: TreeViewer, user: HeadlessEditor): Iterable<string> {
  const rowsIn = (parent: EditPart | undefined): EditPart[] =>
    (parent?.children ?? []).flatMap((part) =>
      part instanceof TreePart && part.visual.isExpanded ? [part, ...rowsIn(part)] : [part],
    );
  const wanted = rowsIn(outline.contents);
  if (outline.rows.length !== wanted.length || outline.rows.some((row, at) => row !== wanted[at])) {
    yield 'the rows of the outline are stale';
  }
  const selectedIn = ({ selection }: Viewer): unknown[] =>
    selection.parts.map((one) => one.modelId);
  if (!sameValue(selectedIn(outline), selectedIn(user.canvas))) {
    yield 'the outline has another selection than the canvas';
  }
}

export function* nothingLeftOver({ canvas, domain, tool }: HeadlessEditor): Iterable<string> {
  const { feedback, carrier, scene } = canvas;
  for (const { kind } of feedback.items) yield `feedback of the kind ${kind} is left`;
  if (feedback.hasPreviews) yield 'a preview is left';
  if (feedback.carry || carrier.isLoaded) yield 'a cargo is left';
  for (const { part } of scene.lifted()) yield `${part.id} is still lifted`;
  if (tool.state !== 'initial') yield `the tool is still ${tool.state}`;
  if (domain.directEdit.session) yield 'a label is still being edited';
}
