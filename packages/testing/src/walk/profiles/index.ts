import type { Profile } from '../types';
import { activityProfile, stateProfile } from './behaviors';
import { logicProfile } from './logic';
import { modelingProfile } from './modeling';
import { sequencesProfile } from './sequences';
import { shapesProfile } from './shapes';
import { STRUCTURE_PROFILES } from './structures';
import { umlProfile } from './uml';

export const PROFILES: readonly Profile[] = [
  shapesProfile,
  logicProfile,
  umlProfile,
  sequencesProfile,
  modelingProfile,
  stateProfile,
  activityProfile,
  ...STRUCTURE_PROFILES,
];
