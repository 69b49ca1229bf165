import { lazyExtensions, type Extension } from '@armature/core';

export const lazyCode: Extension = lazyExtensions.of({
  id: 'code',
  name: 'Source code',
  claims: (type) => type.startsWith('code.'),
  load: async () => (await import('@armature/code/extension')).code,
});
