import { fieldSections, propertyTabs, textSections, type Extension } from '@armature/api';
import { typeIdOf } from '../model';
import { documentationEdits, documentationOf } from '../text/constraints';
import { generalFields } from './general';
import { stereotypeFields } from './stereotypes';

const when = { elementTypes: [typeIdOf('Element')] };

/** UML's tabs and fields. The Advanced tab's rows come with the element types. */
export const properties: Extension = [
  propertyTabs.of(
    { id: 'stereotypes', label: 'Stereotypes', after: 'general' },
    { id: 'documentation', label: 'Documentation', after: 'stereotypes' },
  ),
  fieldSections.of(
    { id: 'uml.general', tab: 'general', when, fields: generalFields },
    { id: 'uml.stereotypes', tab: 'stereotypes', when, fields: stereotypeFields },
  ),
  textSections.of({
    id: 'uml.documentation',
    tab: 'documentation',
    when,
    label: 'Documentation',
    control: 'lines',
    read: (element, model) => documentationOf(model, element),
    write: (element, text, model) => documentationEdits(model, element, text),
  }),
];
