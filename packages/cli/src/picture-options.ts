import {
  BASE_LAYER_NAME,
  diagramNamed,
  layersOf,
  withDiagram,
  type Editor,
  type PictureOptions,
} from '@armature/core';
import { InputError, MAX_COORDINATE, plainText, viewsWithin } from '@armature/model';
import type { Command, Invocation } from './command';

export const PICTURE_FLAGS: Command['options'] = {
  select: { type: 'string' },
  layers: { type: 'string' },
  editable: { type: 'boolean' },
  scale: { type: 'string' },
  width: { type: 'string' },
  border: { type: 'string' },
  background: { type: 'string' },
  transparent: { type: 'boolean' },
};

type Flags = Invocation['options'];

function numberOf(flags: Flags, name: string, { mayBeZero = false } = {}): number | undefined {
  const text = flags.get(name);
  if (text === undefined) return undefined;
  const value = text.trim() === '' ? NaN : Number(text);
  if ((value > 0 || (mayBeZero && value === 0)) && value <= MAX_COORDINATE) return value;
  throw new InputError(
    `--${name} needs a number ${mayBeZero ? 'from' : 'above'} 0, not "${text}".`,
  );
}

/** The options that can be checked before a file is read. */
export function lookOf(flags: Flags): PictureOptions {
  if (flags.has('transparent') && flags.has('background')) {
    throw new InputError('Give either --transparent or --background.');
  }
  return {
    editable: flags.has('editable'),
    scale: numberOf(flags, 'scale'),
    width: numberOf(flags, 'width'),
    border: numberOf(flags, 'border', { mayBeZero: true }),
    background: flags.has('transparent') ? 'none' : flags.get('background'),
  };
}

interface Named {
  readonly id: string;
  readonly name: string;
}

/** `list` is one id or name, or several with commas between them. A name may match several. */
function idsIn(list: string, known: readonly Named[], what: string): string[] {
  const matching = (wanted: string): string[] =>
    known.filter(({ id, name }) => id === wanted || name === wanted).map(({ id }) => id);
  const entries = matching(list).length > 0 ? [list] : list.split(',').map((one) => one.trim());
  return entries.flatMap((entry) => {
    const ids = matching(entry);
    if (ids.length > 0) return ids;
    throw new InputError(`The diagram has no ${what} "${entry}".`);
  });
}

/** What `--select` and `--layers` choose of the diagram. */
export function contentsOf(flags: Flags, { domain, diagramId = '' }: Editor): PictureOptions {
  const [views, layers] = [flags.get('select'), flags.get('layers')];
  if (views === undefined && layers === undefined) return {};
  const { id } = diagramNamed(domain.store, flags.get('diagram') ?? diagramId);
  const knownViews = (): Named[] =>
    withDiagram(domain, id, (viewer) =>
      Array.from(viewsWithin(domain.store, id), (view) => ({
        id: view.id,
        name: plainText(viewer.viewPart(view.id)?.model.label),
      })),
    );
  const knownLayers = [{ id: '', name: BASE_LAYER_NAME }, ...layersOf(domain.store, id)];
  return {
    selection:
      views === undefined ? undefined : idsIn(views, knownViews(), 'view with the id or label'),
    layers:
      layers === undefined ? undefined : idsIn(layers, knownLayers, 'layer with the id or name'),
  };
}
