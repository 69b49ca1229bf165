// armature-editor/extension

export * from '@armature/api';
