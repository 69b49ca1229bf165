import { formatWriters, type Extension, type FormatWriter } from '@armature/core';
import type { PictureWishes } from './recipe';

function writer(
  id: string,
  mediaType: string,
  load: () => Promise<Pick<FormatWriter, 'write'>>,
): FormatWriter {
  return {
    id,
    name: id.toUpperCase(),
    mediaType,
    isPicture: true,
    write: async (...args) => (await load()).write(...args),
  };
}

/** The same picture, with a copy of the diagram that draw.io can open. */
function forDrawio(picture: FormatWriter): FormatWriter {
  return {
    ...picture,
    id: `drawio.${picture.id}`,
    name: `draw.io ${picture.name}`,
    async write(editor, diagram, warn, options) {
      if (options?.editable) return picture.write(editor, diagram, warn, options);
      const { writeDrawio } = await import('../drawio/write/file');
      const wishes: PictureWishes = { ...options, drawio: await writeDrawio(editor, warn) };
      return picture.write(editor, diagram, warn, wishes);
    },
  };
}

const svg = writer('svg', 'image/svg+xml', () => import('../svg/write'));
const png = writer('png', 'image/png', () => import('../png/write'));
const pdf = writer('pdf', 'application/pdf', () => import('../pdf/write'));

export const pictureFormats: Extension = formatWriters.of(
  svg,
  png,
  pdf,
  forDrawio(svg),
  forDrawio(png),
);
