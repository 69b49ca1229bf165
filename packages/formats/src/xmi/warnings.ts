import { TopicWarnings } from '../warnings';

const TOPICS = {
  brokenFile: 'These files could not be read, and the model was opened without them',
  missingFile: 'These files were not found, and what they define is kept as unresolved references',
  missingElement: 'These references lead to no element, and are kept as unresolved',
  missingProfile: 'These profiles were not found, so their stereotypes’ values are kept as text',
  lostBase: 'These stereotypes are applied to something that is not in the file, and are not shown',
  submodel: 'These parts of the model are stored in other files, and are read-only here',
  repeatedId: 'These ids name several elements, all of which were kept; references go to the first',
  unknown: 'These are not part of UML 2.5, and are only kept for export',
  badValue: 'These values do not fit their properties, and are only kept for export',
  moved: 'These elements were in an owner that cannot hold them, and were moved to its package',
  misplaced: 'These elements are in an owner that UML does not allow for them',
  undrawnKind: 'These diagrams are of kinds that cannot be drawn yet',
  undrawnFormat: 'These diagrams are stored in a form that cannot be read yet',
  undrawnView: 'These shapes and lines of the diagrams could not be drawn',
  failedDiagram: 'These diagrams could not be drawn, or not laid out',
  undrawnInteraction: 'The model is large, so no diagram was made for these interactions',
  undrawnBehavior:
    'These state machines and activities are too large, or too many, to be given diagrams',
  undrawnPackage: 'The model is large, so no diagram was made for these packages',
  partlyDrawn: 'These packages are large, so their diagrams show only a part of them',
  longList: 'These have many members, and their shapes show only the first',
} as const;

export class Warnings extends TopicWarnings<keyof typeof TOPICS> {
  constructor() {
    super(TOPICS, ['undrawnKind']);
  }
}
