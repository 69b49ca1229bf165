import type { Extension } from '@armature/core';
import { armatureFormat } from './armature';
import { svgFormat } from './svg';

/** Every format that ships with the editor. */
export const formats: Extension = [armatureFormat, svgFormat];
