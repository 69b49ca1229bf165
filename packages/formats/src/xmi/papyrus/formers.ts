// Tells which views of a file are ours, and takes out those that cannot stay as they are.

import { viewIdOf } from '@armature/drafting';
import {
  find,
  isView,
  sameValue,
  type DiagramRecord,
  type ModelReader,
  type RecordId,
} from '@armature/model';
import type { XmlElement } from '../../xml';
import { idOf } from '../files/xmi-file';
import { lookOf, looksOf, sequenceLookOf, type Look } from './looks';
import type { Picture, Pictured } from './picture';
import {
  fragmentOf,
  isShapeOrLine,
  removeChildren,
  setAttributes,
  shownIdOf,
  type Referrer,
} from './view-xml';

/** A view that came from the file. */
interface Former {
  readonly view: XmlElement;
  readonly was?: Look;
  /** Nothing if it has been taken out, to be made anew if it is still wanted. */
  readonly is?: Look | undefined;
}

/** By our id. */
export type Formers = ReadonlyMap<RecordId, Former>;

interface Subject {
  readonly model: ModelReader;
  readonly referrer: Referrer;
  readonly diagram: DiagramRecord;
}

/** `goes` is asked from the top down, and is told whether a view round that one has gone. */
function takeOut(
  parent: XmlElement,
  goes: (view: XmlElement, isOrphan: boolean) => boolean,
  isOrphan = false,
): void {
  removeChildren(parent, (view) => {
    const isGone = goes(view, isOrphan);
    takeOut(view, goes, isOrphan || isGone);
    return isGone;
  });
}

/** Our views of an interaction are made from its elements, and so are known by those. */
function sortOutByElement(
  root: XmlElement,
  { model, referrer, diagram }: Subject,
  picture: Picture,
): Formers {
  const within = (shapes: readonly Pictured[]): Pictured[] =>
    shapes.flatMap((one) => [one, ...within(one.shapes)]);
  const lines = picture.lines.map(({ id, model: edge }) => ({
    id,
    element: find(model, 'element', edge.element),
  }));
  const ids = new Map(
    [...within(picture.shapes), ...lines].flatMap(({ id, element }) =>
      element ? [[fragmentOf(referrer('element', element)), id]] : [],
    ),
  );
  const formers = new Map<RecordId, Former>();
  takeOut(root, (view) => {
    const isNote = view.attributes['type'] === 'Note';
    const shown = isShapeOrLine(view) ? ids.get(shownIdOf(view)) : undefined;
    const id = isNote ? viewIdOf(diagram, idOf(view) ?? '') : shown;
    if (id !== undefined) formers.set(id, { view });
    return id !== undefined;
  });
  return formers;
}

/** Nothing if the XML needs no change at all. */
export function sortOut(root: XmlElement, subject: Subject, picture: Picture): Formers | undefined {
  const { model, diagram } = subject;
  const looks = looksOf(diagram);
  if (diagram.type === 'sequence') {
    const isSame = sameValue(looks.get(idOf(root) ?? ''), sequenceLookOf(model, diagram));
    return isSame ? undefined : sortOutByElement(root, subject, picture);
  }
  const formers = new Map<RecordId, Former>();
  takeOut(root, (view, isOrphan) => {
    const key = idOf(view) ?? '';
    const was = looks.get(key);
    if (!was) return false;
    const id = viewIdOf(diagram, key);
    const now = lookOf(model, id);
    const record = model.get(id);
    if (isView(record) && record.hidden) setAttributes(view, { visible: 'false' });
    const is = !isOrphan && now?.ties === was.ties ? now : undefined;
    formers.set(id, { view, was, is });
    return !is;
  });
  return formers;
}
