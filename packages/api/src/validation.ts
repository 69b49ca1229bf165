// Checking a document while it is edited.

export {
  elementsOnly,
  validators,
  type ElementReader,
  type Finding,
  type Severity,
  type ValidationContext,
  type Validator,
} from '@armature/core';
