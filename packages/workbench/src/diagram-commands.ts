import type { Editor } from '@armature/core';
import {
  FREEFORM,
  create,
  destroy,
  diagramsOf,
  randomId,
  set,
  type RecordId,
} from '@armature/model';

export function addDiagram(editor: Editor): void {
  const { domain } = editor;
  const names = new Set(diagramsOf(domain.store).map(({ name }) => name));
  let number = names.size + 1;
  while (names.has(`Diagram ${number}`)) number++;
  const record = {
    id: randomId(),
    kind: 'diagram',
    type: FREEFORM,
    name: `Diagram ${number}`,
  } as const;
  const { status } = domain.execute(domain.edit('Add diagram', [create(record)]));
  if (status === 'done') editor.showDiagram(record.id);
}

export function renameDiagram({ domain }: Editor, id: RecordId, name: string): void {
  domain.execute(domain.edit('Rename diagram', [set(id, { name })]));
}

export function canDeleteDiagram({ domain }: Editor): boolean {
  return diagramsOf(domain.store).length > 1;
}

export function deleteOpenDiagram({ domain, diagramId }: Editor): void {
  if (diagramId !== undefined) domain.execute(domain.edit('Delete diagram', [destroy(diagramId)]));
}
