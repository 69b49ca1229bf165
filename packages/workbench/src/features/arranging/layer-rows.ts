import { useUpdates } from '@armature/canvas';
import {
  BASE_LAYER_NAME,
  currentLayers,
  layersOf,
  type Editor,
  type LayerId,
} from '@armature/core';
import { isView, type DocumentRecord, type RecordId } from '@armature/model';
import { useMemo, useSyncExternalStore } from 'react';

export interface LayerRow {
  readonly id: LayerId;
  readonly name: string;
  readonly hidden?: boolean;
  readonly locked?: boolean;
}

interface BaseWatch {
  readonly read: () => boolean;
  readonly subscribe: (notify: () => void) => () => void;
}

function isOnBase(record: DocumentRecord | undefined, diagram: RecordId): boolean {
  return isView(record) && record.parent === diagram && record.layer === undefined;
}

/** Whether any view is on the base layer. It looks again only when a view comes to it or leaves. */
function watchBase({ domain: { store } }: Editor, diagram: RecordId): BaseWatch {
  let isUsed: boolean | undefined;
  return {
    read: () => (isUsed ??= store.viewsIn(diagram).some((view) => isOnBase(view, diagram))),
    subscribe: (notify) =>
      store.subscribe(({ origin, changes }) => {
        const crosses = changes.some(
          ({ before, after }) => isOnBase(before, diagram) !== isOnBase(after, diagram),
        );
        if (crosses || origin === 'load') isUsed = undefined;
        notify();
      }),
  };
}

/** The open diagram's layers, foremost first. The base layer is listed while it has a use. */
export function useLayerRows(editor: Editor): LayerRow[] {
  const { domain, diagramId = '' } = editor;
  const watch = useMemo(() => watchBase(editor, diagramId), [editor, diagramId]);
  const isBaseUsed = useSyncExternalStore(watch.subscribe, watch.read);
  useUpdates(currentLayers(domain).changed);
  const records = layersOf(domain.store, diagramId).reverse();
  const isBaseCurrent = currentLayers(domain).of(diagramId) === undefined;
  if (!isBaseUsed && !isBaseCurrent) return records;
  const isNameTaken = records.some(({ name }) => name === BASE_LAYER_NAME);
  return [...records, { id: undefined, name: isNameTaken ? 'No layer' : BASE_LAYER_NAME }];
}
