// What the palette offers.

export {
  paletteProviders,
  type PaletteCreation,
  type PaletteEntry,
  type PaletteIcon,
  type PaletteProvider,
  type PaletteReference,
} from '@armature/core';
