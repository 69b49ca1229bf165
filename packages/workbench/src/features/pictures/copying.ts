import type { Editor } from '@armature/core';
import type { Choices } from './choices';

/** Safari lets a page write the clipboard only if it begins to within the click or the key press. */
export async function copyPicture(editor: Editor, choices: Partial<Choices>): Promise<void> {
  const making = import('./choices').then(({ USUAL_CHOICES, pictureOf }) =>
    pictureOf(editor, { ...USUAL_CHOICES, ...choices, format: 'png', isEditable: false }),
  );
  const write = async (): Promise<void> =>
    navigator.clipboard.write([
      new ClipboardItem({ 'image/png': making.then(({ file }) => file) }),
    ]);
  const refusal = await write().catch((cause: unknown) => ({ cause }));
  const { warnings } = await making;
  if (refusal) {
    throw new Error(
      'The browser did not allow the image to be copied. Export it instead.',
      refusal,
    );
  }
  editor.inform(['Copied as an image.', ...warnings].join(' '));
}
