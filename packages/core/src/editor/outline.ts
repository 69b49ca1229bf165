import type { Unsubscribe } from '@armature/model';
import { Role, type EditPolicy } from '../parts/policy';
import { linkSelections } from '../viewers/link';
import type { TreePart } from '../viewers/tree/tree-part';
import { TreeViewer } from '../viewers/tree/tree-viewer';
import type { Editor } from './editor';

/** A row is edited by way of its part on the canvas, so that the same policies decide. */
function delegatingPolicy({ canvas }: Editor): EditPolicy<TreePart> {
  return {
    command(request, host) {
      const isAboutRecord = request.kind === 'delete' || request.kind === 'setFields';
      return isAboutRecord ? canvas.viewPart(host.modelId)?.commandFor(request) : undefined;
    },
    perform(request, host) {
      const twin = canvas.viewPart(host.modelId);
      if (twin?.isSelectable) twin.perform(request);
    },
  };
}

/** A second viewer of the editor's open diagram, which shares the canvas's selection. */
export function attachOutline(
  editor: Editor,
  rowHeight: number,
): { readonly outline: TreeViewer; readonly detach: Unsubscribe } {
  const { canvas, domain } = editor;
  const policy = delegatingPolicy(editor);
  const outline = new TreeViewer(domain, rowHeight, (part) =>
    part.installPolicy(Role.component, policy),
  );
  const followCanvas = (): void => {
    if (outline.contents?.modelId !== editor.diagramId) outline.setContents(editor.diagramId);
  };

  editor.companions.add(outline);
  followCanvas();
  outline.selection.set(
    outline.selectableParts(canvas.selection.parts.map((part) => part.modelId)),
  );
  const stops = [canvas.contentsChanged.subscribe(followCanvas), linkSelections([canvas, outline])];
  return {
    outline,
    detach() {
      for (const stop of stops) stop();
      editor.companions.delete(outline);
      outline.dispose();
    },
  };
}
