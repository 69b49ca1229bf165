import { namedExtension, type Extension } from '@armature/api';
import { oclConsole } from './console';
import { sections } from './sections';

/** UML's React parts. A page loads them along with the rest. */
export const umlReact: Extension = namedExtension('UML', [oclConsole, sections]);
