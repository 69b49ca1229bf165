import { formatWriters, type Extension, type FormatWriter } from '@armature/core';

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

export const pictureFormats: Extension = formatWriters.of(
  writer('svg', 'image/svg+xml', () => import('../svg/write')),
  writer('png', 'image/png', () => import('../png/write')),
  writer('pdf', 'application/pdf', () => import('../pdf/write')),
);
