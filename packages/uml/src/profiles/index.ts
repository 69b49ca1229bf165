import {
  actions,
  documentExtensions,
  elementAdvice,
  libraries,
  stereotypeSupport,
  withPrecedence,
  type Extension,
} from '@armature/api';
import { PROFILE_ACTIONS } from './actions';
import { support } from './applying';
import { PROFILE_ADVICE } from './renaming';
import { standardProfile } from './standard';
import { profileTools } from './tools';

export const profiles: Extension = [
  // Another language's own way of stereotyping goes first.
  withPrecedence('low', stereotypeSupport.of(support)),
  elementAdvice.of(...PROFILE_ADVICE),
  documentExtensions.of(profileTools),
  libraries.of(standardProfile),
  actions.of(...PROFILE_ACTIONS),
];
