// Choosing a profile to apply, or a library to take types from.

import {
  find,
  resourceOf,
  type Action,
  type Candidate,
  type Edit,
  type EditorHandle,
  type ElementRecord,
  type Library,
} from '@armature/api';
import { add, newElement } from '../editing/writing';
import {
  elementsOf,
  isA,
  isUnresolved,
  ownersOf,
  profilesFor,
  rootPackageOf,
  typeIdOf,
} from '../model';
import { offeredProfileEdits, profileApplicationEdits } from './applying';
import { earlierCopyOf, mirrorEdits, offersIn, type Offer } from './mirroring';

interface Choice extends Candidate {
  /** Nothing for the choice of a file. */
  readonly edits?: () => Edit[];
}

/** The package that is selected, or else the root round the selection or the diagram. */
function packageInHand({
  selectedElements,
  diagram,
  model,
}: EditorHandle): ElementRecord | undefined {
  const selected = selectedElements.findLast(({ id }) => !resourceOf(model, id));
  if (isA(selected, 'Package')) return selected;
  const near = selected ?? find(model, 'element', diagram?.parent);
  const root = near && (ownersOf(model, near).at(-1) ?? near);
  return isA(root, 'Package') ? root : rootPackageOf(model);
}

interface Quest {
  readonly title: string;
  /** What a stored document must have to be worth reading. */
  readonly elementType: string;
  readonly lack: string;
  readonly own: readonly Choice[];
  isWanted(root: ElementRecord): boolean;
  edits(offer: Offer): Edit[];
}

async function choose(editor: EditorHandle, quest: Quest): Promise<void> {
  const choicesIn = (library: Library): Choice[] =>
    offersIn(library, quest.isWanted).map((offer) => ({
      label: offer.root.name ?? library.name,
      hint: [
        library.name !== offer.root.name && library.name,
        earlierCopyOf(editor.model, offer) && 'update',
      ]
        .filter(Boolean)
        .join(' · '),
      edits: () => quest.edits(offer),
    }));
  const { title } = quest;
  const known = (await editor.libraries(quest.elementType)).flatMap(choicesIn);
  let choice: Choice | undefined = await editor.pick({
    title,
    candidates: [...quest.own, ...known, { label: 'From a file…' }],
  });
  if (choice && !choice.edits) {
    const file = await editor.chooseLibrary();
    const candidates = file ? choicesIn(file) : [];
    if (file && candidates.length === 0) editor.inform(`“${file.name}” ${quest.lack}.`);
    choice = candidates.length > 1 ? await editor.pick({ title, candidates }) : candidates[0];
  }
  if (choice?.edits) editor.edit(title, choice.edits());
}

export async function chooseProfile(editor: EditorHandle): Promise<void> {
  const { model } = editor;
  const target = packageInHand(editor);
  if (!target) return;
  const own = model
    .elementsOfType(typeIdOf('Profile'))
    .filter(
      (one) =>
        one.id !== target.id &&
        !isUnresolved(one) &&
        !resourceOf(model, one.id) &&
        !profilesFor(model, target).includes(one),
    )
    .map(({ id, name = 'Profile' }) => ({
      label: name,
      hint: 'in this document',
      edits: () => profileApplicationEdits(model, target, id),
    }));
  await choose(editor, {
    title: 'Apply profile',
    elementType: typeIdOf('Profile'),
    lack: 'has no profile',
    own,
    isWanted: (root) => isA(root, 'Profile'),
    edits: (offer) => offeredProfileEdits(model, target, offer),
  });
}

/** Copies the library in, or updates the copy, and imports it. */
export function importEdits(
  model: EditorHandle['model'],
  target: ElementRecord,
  offer: Offer,
): Edit[] {
  const [edits, copyOf] = mirrorEdits(model, offer);
  const id = copyOf(offer.root.id);
  const isImported = elementsOf(model, target, 'packageImport').some((one) => one.target === id);
  return [
    ...edits,
    ...(isImported
      ? []
      : [add(newElement('PackageImport', target, { references: { importedPackage: [id] } }))]),
  ];
}

async function chooseLibrary(editor: EditorHandle): Promise<void> {
  const target = packageInHand(editor);
  if (!target) return;
  await choose(editor, {
    title: 'Import library',
    elementType: typeIdOf('Class'),
    lack: 'has no model',
    own: [],
    isWanted: (root) => root.parent === undefined && !isA(root, 'Profile'),
    edits: (offer) => importEdits(editor.model, target, offer),
  });
}

const common = {
  places: ['main', 'explorer'],
  group: 'uml',
  isEnabled: (editor: EditorHandle) => packageInHand(editor) !== undefined,
} as const;

export const PROFILE_ACTIONS: readonly Action[] = [
  { ...common, id: 'uml.applyProfile', label: 'Apply profile…', run: chooseProfile },
  {
    ...common,
    id: 'uml.importLibrary',
    label: 'Import library…',
    icon: 'library',
    run: chooseLibrary,
  },
];
