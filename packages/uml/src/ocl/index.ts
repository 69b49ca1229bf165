export { OclError } from '@armature/ocl';
export {
  checkConstraints,
  evaluateOcl,
  queryAsJson,
  type ConstraintResult,
  type OclResult,
} from './helper';
export { MetaclassTypes } from './metaclasses';
export { OPERATIONS } from './operations';
export { UmlOcl } from './uml-ocl';
