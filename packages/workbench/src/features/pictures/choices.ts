// What the user has chosen of a picture, and the file that follows from that.

import { diagramNamed, writeDocument, writerOf, type Editor } from '@armature/core';
import { diagramsOf } from '@armature/model';

export type Scope = 'diagram' | 'selection' | 'all';

export interface Choices {
  readonly format: 'png' | 'svg' | 'pdf';
  readonly scope: Scope;
  /** For a PNG. */
  readonly scale: number;
  /** These two are not for a PDF. */
  readonly isTransparent: boolean;
  readonly isEditable: boolean;
}

export const USUAL_CHOICES: Choices = {
  format: 'png',
  scope: 'diagram',
  scale: 2,
  isTransparent: false,
  isEditable: false,
};

export interface Picture {
  readonly file: Blob;
  readonly warnings: readonly string[];
}

/** `diagram` is the one to show, unless it is a PDF of all. */
export async function pictureOf(
  editor: Editor,
  { format, scope, scale, isTransparent, isEditable }: Choices,
  diagram = editor.diagramId,
): Promise<Picture> {
  editor.domain.directEdit.close();
  const isPdf = format === 'pdf';
  const warnings: string[] = [];
  const content = await writeDocument(
    editor,
    format,
    isPdf && scope === 'all' ? undefined : diagram,
    (warning) => warnings.push(warning),
    {
      selection: scope === 'selection',
      scale: format === 'png' ? scale : undefined,
      background: isTransparent && !isPdf ? 'none' : undefined,
      editable: isEditable && !isPdf,
    },
  );
  const part = typeof content === 'string' ? content : new Uint8Array(content);
  const type = writerOf(editor.domain.config, format).mediaType;
  return { file: new Blob([part], { type }), warnings };
}

/** One diagram among several is named too, so that their pictures do not replace each other. */
export function fileNameOf(editor: Editor, { format, scope, isEditable }: Choices): string {
  const { store } = editor.domain;
  const isOneOfSeveral = scope !== 'all' && diagramsOf(store).length > 1;
  const part = isOneOfSeveral ? ` - ${diagramNamed(store, editor.diagramId ?? '').name}` : '';
  return `${editor.name}${part}${isEditable && format !== 'pdf' ? '.armature' : ''}.${format}`;
}
