import type { EdgeEnd } from '@armature/model';
import { NodePart } from '../diagram/node-part';
import type { EditPart } from '../parts/edit-part';
import { isCompartment } from '../structure/compartments';
import { relationshipsAt } from './linking';
import type { AssistantItem } from './menus';
import { popupItems } from './popup';
import { relatedByChoices } from './related';

/** What the assistants have for one shape. */
export interface Offering {
  readonly node: NodePart;
  readonly popup: readonly AssistantItem[];
  /** The ends that have a handle. */
  readonly ends: readonly EdgeEnd[];
}

const ENDS: readonly EdgeEnd[] = ['target', 'source'];

/** A part of a shape, such as a row, that has nothing of its own leaves it to the shape. */
export function offeringAt(part: EditPart | undefined): Offering | undefined {
  if (!(part instanceof NodePart) || !part.isActive || part.isHidden) return undefined;
  if (isCompartment(part) || part.type.isPane) return offeringAt(part.parentNode);
  const ends = ENDS.filter((end) => {
    const known = { node: part, end };
    return relationshipsAt(known).length > 0 || relatedByChoices(known).length > 0;
  });
  const popup = popupItems(part);
  if (ends.length > 0 || popup.length > 0) return { node: part, popup, ends };
  const { parentNode: parent } = part;
  const isLoose = parent?.isContainer && !parent.type.layout && !parent.type.lanes;
  return isLoose || part.isBorderItem ? undefined : offeringAt(parent);
}
