import { namedExtension, type Extension } from '@armature/api';
import { metaclassTypes } from './editing/element-types';
import { stockTemplates } from './modeler/templates';

/** The UML modeler, without its React parts. */
export const uml: Extension = namedExtension('UML', [metaclassTypes, stockTemplates]);
