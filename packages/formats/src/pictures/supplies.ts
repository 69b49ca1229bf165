import { pictureSupplies, type Editor, type PictureSupplies } from '@armature/core';

export async function suppliesOf({ domain }: Editor): Promise<PictureSupplies | undefined> {
  const [load] = domain.config.all(pictureSupplies);
  return load?.();
}

export async function requireSupplies(editor: Editor): Promise<PictureSupplies> {
  const supplies = await suppliesOf(editor);
  if (!supplies) throw new Error('This editor has no fonts to make such a picture with.');
  return supplies;
}

/** Runs `load` for the first caller only. If it fails, the next caller tries again. */
export function loadedOnce<Loaded>(
  load: (supplies: PictureSupplies) => Promise<Loaded>,
): (supplies: PictureSupplies) => Promise<Loaded> {
  let loading: Promise<Loaded> | undefined;
  return (supplies) =>
    (loading ??= load(supplies).catch((error: unknown) => {
      loading = undefined;
      throw error;
    }));
}
