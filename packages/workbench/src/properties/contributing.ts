import { propertySections, type Extension, type InputKind } from '@armature/core';
import type { ComponentType } from 'react';

export const APPEARANCE_TAB = 'appearance';

/** One of the workbench's own sections, which has its own heading and margins. */
interface OwnSection {
  readonly id: string;
  readonly after?: string;
  readonly Component: ComponentType;
}

function sectionsFor(showsFor: InputKind, tab: string, sections: OwnSection[]): Extension {
  return propertySections.of(...sections.map((section) => ({ ...section, tab, showsFor })));
}

/** For the Appearance tab, while views are selected that can be changed. */
export function selectionSections(...sections: OwnSection[]): Extension {
  return sectionsFor('views', APPEARANCE_TAB, sections);
}

/** For the Appearance tab, in place of all those others. */
export function lockedSections(...sections: OwnSection[]): Extension {
  return sectionsFor('lockedViews', APPEARANCE_TAB, sections);
}

/** For the General tab, while nothing is selected. */
export function diagramSections(...sections: OwnSection[]): Extension {
  return sectionsFor('diagram', 'general', sections);
}
