import { asideReaders, withFontsLoaded, type Extension } from '@armature/core';
import { browserMeasurer } from '@armature/fonts/browser';
import { withStock } from '@armature/stock';
import { createWorkbench, type Workbench, type WorkbenchOptions } from '@armature/workbench';

interface PageOptions extends Omit<WorkbenchOptions, 'extensions' | 'measurer'> {
  /** Besides the stock ones. */
  readonly extensions?: Extension | undefined;
}

const inWorker = asideReaders.of(async (...args) =>
  (await import('./read-aside')).readAside(...args),
);

/** The editor as both the app and the component have it. */
export function createPageWorkbench({ extensions, ...options }: PageOptions): Workbench {
  return createWorkbench({
    ...options,
    extensions: withStock(
      [inWorker, extensions ?? []],
      async () => (await import('@armature/uml/react')).umlReact,
    ),
    measurer: browserMeasurer(),
  });
}

/** The panels use the diagram's own font, so that one download serves both. */
export async function loadInterfaceFont(): Promise<void> {
  const measurer = browserMeasurer();
  await withFontsLoaded(measurer, () =>
    [false, true].map((bold) =>
      measurer.width('', { family: 'inter', size: 1, bold, italic: false }),
    ),
  );
}
