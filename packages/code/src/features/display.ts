import {
  Feature,
  type Displayable,
  type DisplayEntry,
  type DisplayFactory,
} from '@armature/features';
import { plannedOf, rulesOf } from './code';
import { valuesOf } from './values';

const KIND_NAMES = new Map([
  ['annotation', 'annotation type'],
  ['alias', 'type alias'],
]);

const typed = (head: string, type: string | undefined): string =>
  type ? `${head}: ${type}` : head;

function labelOf(feature: Feature): string {
  const { name = '', kind, type, isOptional, parameters = [], returnType } = valuesOf(feature);
  if (feature.type === 'field') return typed(isOptional ? `${name}?` : name, type);
  if (feature.type !== 'method') return name;
  const list = parameters.map((parameter) => parameter.type || parameter.name).join(', ');
  return typed(`${name || kind}(${list})`, returnType);
}

function featureEntry(feature: Feature, isBrief: boolean): DisplayEntry | undefined {
  if (feature.type === 'root') return undefined;
  if (feature.type === 'file') {
    const planned = plannedOf(feature);
    const path = feature.signature ?? [...(planned?.packagePath ?? []), planned?.name].join('/');
    return { label: isBrief ? path.slice(path.lastIndexOf('/') + 1) : path, icon: 'file' };
  }
  const { name = '', kind = feature.type } = valuesOf(feature);
  const isUnread = feature.get('kind') === undefined;
  const label = isUnread ? String(feature) : isBrief ? name : labelOf(feature);
  return { label, icon: kind, fields: rulesOf(feature).propertiesOf(kind) };
}

/** In `standard` mode a member is shown with its types, and in `brief` mode by its name alone. */
export const sourceDisplay: DisplayFactory = {
  displayOf(subject: Displayable, mode) {
    if (mode !== 'standard' && mode !== 'brief') return undefined;
    if (subject instanceof Feature) return featureEntry(subject, mode === 'brief');
    if (subject.displayType === 'remove') return { label: 'Remove', icon: 'remove' };
    const kind = subject.displayType.replace(/^add:/, '');
    const name = KIND_NAMES.get(kind) ?? kind;
    return { label: kind === subject.displayType ? name : `Add ${name}`, icon: kind };
  },
};
