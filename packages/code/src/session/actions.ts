// A feature's actions edit the model, so that they are undone, marked and saved like any edit.

import type { Editor } from '@armature/core';
import { destroy, type Edit, type ElementRecord } from '@armature/model';
import { add, newElement } from '@armature/uml/editing';
import { elementOf, isA } from '@armature/uml/model';
import { childrenOf, packageOf } from '../mirror/marks';
import type { FeatureAction } from '../service/service';
import type { Mirror } from './mirror';
import { rootOf } from './tie';

const FILE_URL = 'feature:file:';

/** The element of a feature, or those of the types of a file. */
function elementsAt(mirror: Mirror, url: string): ElementRecord[] {
  const inFile = url.startsWith(FILE_URL)
    ? mirror.source.files.get(url.slice(FILE_URL.length))
    : undefined;
  const urls = inFile?.filter(({ outer }) => !outer).map(({ facts }) => facts.url) ?? [url];
  return urls.flatMap((one) => mirror.elementOf(one) ?? []);
}

function newChild(editor: Editor, owner: ElementRecord, feature: string): ElementRecord {
  const taken = new Set(childrenOf(editor.model, owner.id).map(({ name }) => name));
  const isMember = feature === 'field' || feature === 'method';
  const stem = isMember ? feature : 'Class';
  let number = 1;
  while (taken.has(`${stem}${number}`)) number++;
  const field = isA(owner, 'Enumeration') ? 'EnumerationLiteral' : 'Property';
  return newElement(isMember ? (feature === 'field' ? field : 'Operation') : 'Class', owner, {
    name: `${stem}${number}`,
  });
}

export function runFeatureAction(
  editor: Editor,
  mirror: Mirror,
  url: string | undefined,
  { label, adds }: FeatureAction,
): void {
  const { model } = editor;
  const elements = url === undefined ? [] : elementsAt(mirror, url);
  if (adds === undefined) {
    const removal = (element: ElementRecord): Edit =>
      destroy(
        (isA(element, 'Property') && elementOf(model, element, 'association')?.id) || element.id,
      );
    if (elements.length === 0) return editor.refuse('The model has nothing that stands for this.');
    return void editor.edit(label, elements.map(removal));
  }
  const [first] = elements;
  const owner =
    first && url?.startsWith(FILE_URL) ? packageOf(model, first) : (first ?? rootOf(model));
  if (!owner) return;
  const child = newChild(editor, owner, adds);
  if (editor.edit(label, [add(child)])) editor.reveal(child.id);
}
