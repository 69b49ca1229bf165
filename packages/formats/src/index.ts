import type { Extension } from '@armature/core';
import { armatureFormat } from './armature';
import { drawioFormat } from './drawio';
import { heavyFormats } from './heavy';
import { pictureFormats } from './pictures';

/** Every format that ships with the editor. */
export const formats: Extension = [armatureFormat, drawioFormat, heavyFormats, pictureFormats];
