import { actionsOf, type Feature } from '@armature/features';
import { idOf } from '../features/values';
import type { FeatureRow } from '../service/service';
import type { Outlines } from './outlines';

function stateOf(feature: Feature): FeatureRow['state'] {
  if (feature.isMarkedForDeletion) return 'deleted';
  if (feature.isNew) return 'new';
  return feature.isModified ? 'modified' : 'saved';
}

/** No file is parsed for its own row. */
export function rowOf(feature: Feature, outlines: Outlines): FeatureRow {
  const { model, type, signature } = feature;
  const isSavedFile = type === 'file' && signature !== undefined;
  const isUnparsed =
    isSavedFile && outlines.textOf(signature) !== undefined && !outlines.isParsed(signature);
  const hasTypes = isSavedFile && (isUnparsed || !!outlines.outlineOf(signature)?.types.length);
  const { label, icon = type } = model.displayOf(feature);
  return {
    url: idOf(feature),
    type,
    label,
    icon,
    state: stateOf(feature),
    hasChildren: hasTypes || feature.children.list().length > 0,
    messages: (isUnparsed ? [] : feature.messages()).map(({ kind, text, line }) => ({
      kind,
      text: kind === 'error' && line ? `Line ${line}: ${text}` : text,
    })),
    actions: actionsOf(feature).map((action) => ({
      id: action.displayType,
      label: model.displayOf(action).label,
      isEnabled: action.isEnabled,
      adds: action.adds?.type,
    })),
  };
}
