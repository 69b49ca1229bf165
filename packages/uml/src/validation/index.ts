import { validators, type Extension } from '@armature/api';
import { associationRules, instanceRules } from './associations';
import { classifierRules } from './classifiers';
import { nameRules } from './names';
import { profileRules } from './profiles';
import { referenceRules } from './references';

/** UML's common rules of well-formedness, and the constraints of applied profiles. */
export const umlValidation: Extension = validators.of(
  ...referenceRules,
  ...nameRules,
  ...classifierRules,
  ...associationRules,
  ...instanceRules,
  ...profileRules,
);
