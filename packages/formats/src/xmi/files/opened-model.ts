// Papyrus keeps a model in three files of one name: `.uml`, `.notation` and `.di`.

import { InputError } from '@armature/model';
import { childNamed } from '../../xml';
import { umlTypeOf } from '../model/dialects';
import type { Neighbours } from './neighbours';
import { addressOf, baseNameOf, decoded } from './paths';
import { hrefOf, isEclipse, type XmiFile } from './xmi-file';

export interface OpenedModel {
  readonly model: XmiFile;
  readonly notation: XmiFile | undefined;
}

const COMPANION = /gmf\/runtime\/[\d.]+\/notation|\/papyrus\//;

function withExtension({ uri }: XmiFile, extension: string): string {
  return `${uri.replace(/\.[^./]*$/, '')}.${extension}`;
}

function holdsModel({ contents }: XmiFile): boolean {
  return contents.some((root) => umlTypeOf(root) !== undefined);
}

/** By its extension or, if that may be a wrong one, by its namespace. */
function mayBePapyrus(file: XmiFile): boolean {
  return /\.uml$/i.test(file.uri) || (isEclipse(file) && !/\.(?:e[mpf]x|uml2)$/i.test(file.uri));
}

function shownFileOf({ contents }: XmiFile): string | undefined {
  const [href] = contents.flatMap((diagram) => {
    const element = childNamed(diagram, 'element');
    return (element && hrefOf(element)) ?? [];
  });
  return href && addressOf(href).uri;
}

async function modelFor(companion: XmiFile, neighbours: Neighbours): Promise<XmiFile> {
  const isCompanion =
    /\.(?:di|notation)$/i.test(companion.uri) ||
    [...companion.namespaces.values()].some((namespace) => COMPANION.test(namespace));
  if (!isCompanion) throw new InputError('it is XMI, but holds no UML model');

  const namesake = withExtension(companion, 'uml');
  for (const uri of [namesake, shownFileOf(companion)]) {
    const model = uri ? await neighbours.find(uri) : undefined;
    if (model && holdsModel(model)) return model;
  }
  const name = baseNameOf(decoded(namesake));
  throw new InputError(
    `its model is in ${name}, which is missing or broken. Open the two together`,
  );
}

/** Whichever of the three files is opened, the result is the same. */
export async function openedModel(opened: XmiFile, neighbours: Neighbours): Promise<OpenedModel> {
  const model = holdsModel(opened) ? opened : await modelFor(opened, neighbours);
  if (model !== opened && shownFileOf(opened) !== undefined) return { model, notation: opened };
  const notation = mayBePapyrus(model)
    ? await neighbours.find(withExtension(model, 'notation'))
    : undefined;
  return { model, notation };
}

/** The language that the model's `.di` names, such as SysML. */
export async function architectureFor(
  model: XmiFile,
  neighbours: Neighbours,
): Promise<string | undefined> {
  const text = await neighbours.textOf(withExtension(model, 'di'));
  return /\scontextId="([\w.-]{1,200})"/.exec(text ?? '')?.[1];
}
