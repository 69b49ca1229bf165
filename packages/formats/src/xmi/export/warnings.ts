import { TopicWarnings } from '../../warnings';

const TOPICS = {
  diagram: 'XMI holds the model alone, so these diagrams are left out',
  foreignDiagram: 'Papyrus has no such diagrams, so these are left out',
  foreignView: 'Papyrus has no such shapes or lines there, so these are left out',
  foreign: 'These elements are not UML, and are left out',
  character: 'XML cannot hold control characters, which are left out of',
  misfit:
    'Eclipse UML2 has no place for these, so they are in an extension that only Armature reads',
  changedId: 'These ids name several elements, and all but the first got new ones',
  undefinedProfile:
    'Eclipse’s tools show applied stereotypes only once these profiles have been defined there',
  ownFormat: 'The model refers to these files, which must be exported beside it in the same format',
} as const;

export class ExportWarnings extends TopicWarnings<keyof typeof TOPICS> {
  constructor() {
    super(TOPICS);
  }
}
