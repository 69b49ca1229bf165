// For tests elsewhere that want documents which a walk has been over.

export { PROFILES } from './profiles';
export { Session } from './session';
export { planOf } from './walk';
