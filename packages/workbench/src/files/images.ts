import {
  NodePart,
  combine,
  findTargetUnderPointer,
  selectCreated,
  setFieldsCommand,
  type Command,
  type Editor,
  type RequestOf,
} from '@armature/core';
import type { Point, Size } from '@armature/geometry';
import {
  LIMITS,
  LimitError,
  create,
  destroy,
  excessOver,
  find,
  randomId,
  type Advice,
  type RecordId,
} from '@armature/model';

/** In diagram units. A larger picture is placed smaller. */
const LARGEST_SIDE = 320;
const SIZE_OF_SIZELESS = 100;

interface Picture {
  readonly url: string;
  readonly size: Size;
}

function dataUrlOf(file: File): Promise<string> {
  const reader = new FileReader();
  return new Promise((resolve, reject) => {
    reader.addEventListener('load', () =>
      resolve(typeof reader.result === 'string' ? reader.result : ''),
    );
    reader.addEventListener('error', () => reject(new Error(`${file.name} could not be read.`)));
    reader.readAsDataURL(file);
  });
}

/** Nothing if the browser cannot show the file as a picture. It throws for one past a limit. */
export async function readPicture(file: File): Promise<Picture | undefined> {
  if (!file.type.startsWith('image/')) return undefined;
  const src = file.size > LIMITS.imageBytes ? undefined : await dataUrlOf(file);
  const { excessOfImage } = await import('@armature/model/images');
  const excess = src === undefined ? excessOver('imageBytes') : excessOfImage(src);
  if (excess !== undefined) throw new LimitError(`Cannot add ${file.name}: ${excess}.`);
  const image = Object.assign(new Image(), { src });
  try {
    await image.decode();
  } catch {
    return undefined;
  }
  const [width, height] = [image.width || SIZE_OF_SIZELESS, image.height || SIZE_OF_SIZELESS];
  const shrink = Math.min(LARGEST_SIDE / Math.max(width, height), 1);
  return {
    url: image.src,
    size: { width: Math.round(width * shrink), height: Math.round(height * shrink) },
  };
}

/** Stores the picture, and in the same step runs the command that uses it. */
function withAsset(
  editor: Editor,
  label: string,
  { url }: Picture,
  commandUsing: (asset: RecordId) => Command | undefined,
): Command | undefined {
  const id = randomId();
  const user = commandUsing(id);
  return (
    user &&
    combine([editor.domain.edit(label, [create({ id, kind: 'asset', type: 'image', url })]), user])
  );
}

export function placePicture(editor: Editor, picture: Picture, point: Point): void {
  const { canvas, domain } = editor;
  const command = withAsset(editor, 'Add image', picture, (asset) => {
    const request: RequestOf<'create'> = {
      kind: 'create',
      factory: { type: 'image', asset, ...picture.size },
      point,
    };
    return findTargetUnderPointer(canvas, point, request, {})?.commandFor(request);
  });
  const outcome = domain.execute(command);
  if (outcome.status === 'done') selectCreated(canvas, outcome.changes);
}

export function selectedImages({ canvas }: Editor): NodePart[] {
  return canvas.selectedViews
    .filter((part) => part instanceof NodePart)
    .filter((node) => node.model.type === 'image');
}

export function replacePictures(
  editor: Editor,
  nodes: readonly NodePart[],
  picture: Picture,
): void {
  const label = 'Change image';
  editor.domain.execute(
    withAsset(editor, label, picture, (asset) => setFieldsCommand(label, nodes, { asset })),
  );
}

/** A picture leaves the document with the last node that shows it. */
export const unusedAssetRemoval: Advice = {
  before(edit, { tx, perform }) {
    if (edit.kind === 'create') return;
    const asset = find(tx, 'node', edit.id)?.asset;
    const letsGo =
      edit.kind === 'destroy' || ('asset' in edit.fields && edit.fields.asset !== asset);
    if (asset !== undefined && letsGo && tx.referrersOf(asset).length === 1)
      perform(destroy(asset));
  },
};
