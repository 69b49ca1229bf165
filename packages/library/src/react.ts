// armature-editor/react

export * from '@armature/api/react';
export { Armature, type ArmatureProps } from './Armature';
export type * from './script-types';
