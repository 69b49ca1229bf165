import type { Extension } from '@armature/api';
import { bottomPanels } from '@armature/api/react';
import { lazy } from 'react';

export const oclConsole: Extension = bottomPanels.of({
  id: 'uml.console',
  label: 'OCL console',
  Component: lazy(async () => ({ default: (await import('./Console')).Console })),
});
