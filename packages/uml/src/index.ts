import { namedExtension, type Extension } from '@armature/api';
import { metaclassTypes } from './editing/element-types';

/** The UML modeler, without its React parts. */
export const uml: Extension = namedExtension('UML', [metaclassTypes]);
