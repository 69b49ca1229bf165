export { containmentsFor, usualContainment } from './containment';
export { ENUMERATIONS, METACLASSES, metaclassNamed, type Metaclass } from './metaclass';
export { PROPERTIES, type MetaProperty, type Storage } from './property';
