// armature-editor/react

export { Armature, type ArmatureProps } from './Armature';
export type * from './script-types';
