// What any view of GMF's notation says of itself.

import type { Style } from '@armature/model';
import { childrenNamed, type XmlElement } from '../../xml';
import { colourIn, styleOf } from './spellings';

/** Rational's tools write their default colours into every view, and Papyrus once did. */
const DEFAULT_COLOURS: Readonly<Record<string, readonly string[]>> = {
  fillColor: ['16777215', '13369343', '13956346', '13356031', '14277119'],
  lineColor: ['0', '11579568', '14263149', '8421504', '12632256', '12632258', '8421631', '6737151'],
  fontColor: ['0'],
};

/** A property that is on the view itself or, in older files, on one of its styles. */
export function styleValue(view: XmlElement, name: string): string | undefined {
  const holder = [view, ...childrenNamed(view, 'styles')].find(
    ({ attributes }) => name in attributes,
  );
  return holder?.attributes[name];
}

export function isVisible(view: XmlElement): boolean {
  return view.attributes['visible'] !== 'false';
}

export function viewTypeOf(view: XmlElement): string {
  return view.attributes['type'] ?? '';
}

export function chosenStyleOf(view: XmlElement): Style | undefined {
  const chosen = (name: string): string | undefined => {
    const value = styleValue(view, name);
    return DEFAULT_COLOURS[name]?.includes(value ?? '') ? undefined : colourIn(value);
  };
  const fill = view.name === 'edges' ? undefined : chosen('fillColor');
  return styleOf({ fill, stroke: chosen('lineColor'), fontColor: chosen('fontColor') });
}

export function isOpen(compartment: XmlElement): boolean {
  return isVisible(compartment) && styleValue(compartment, 'collapsed') !== 'true';
}
