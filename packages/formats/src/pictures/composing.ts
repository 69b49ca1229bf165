import type { Editor, PictureOptions, PictureSupplies } from '@armature/core';
import type { DiagramRecord } from '@armature/model';
import { sheetsOf, type SheetsOf } from './sheets';
import { Typesetter } from './text/typesetter';

/** The sheets of some diagrams, and the fonts for their text. */
export async function compose<const Diagrams extends readonly DiagramRecord[]>(
  editor: Editor,
  diagrams: Diagrams,
  options: PictureOptions,
  supplies: PictureSupplies,
): Promise<{ sheets: SheetsOf<Diagrams>; typesetter: Typesetter }> {
  const sheets = await sheetsOf(editor, diagrams, options);
  const typesetter = await Typesetter.for(sheets, supplies);
  if (!typesetter.usesSystemFiles) return { sheets, typesetter };
  // Outside a page, the widths of such letters were only estimated, so the lines are broken again.
  const remeasured = await sheetsOf(
    editor,
    diagrams,
    options,
    typesetter.measurer(editor.domain.notation.measurer),
  );
  return { sheets: remeasured, typesetter: await Typesetter.for(remeasured, supplies) };
}
