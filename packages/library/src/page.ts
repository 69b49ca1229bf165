import { SourceFeature } from '@armature/code-view';
import { asideReaders, pictureSupplies, withFontsLoaded, type Extension } from '@armature/core';
import { browserMeasurer } from '@armature/fonts/browser';
import { withStock } from '@armature/stock';
import { createWorkbench, type Workbench, type WorkbenchOptions } from '@armature/workbench';

interface PageOptions extends Omit<WorkbenchOptions, 'extensions' | 'measurer'> {
  /** Besides the stock ones. */
  readonly extensions?: Extension | undefined;
  /** A page that is served along with sources brings its own. */
  readonly sources?: SourceFeature | undefined;
}

const inWorker = asideReaders.of(async (...args) =>
  (await import('./read-aside')).readAside(...args),
);

const supplies = pictureSupplies.of(
  async () => (await import('@armature/fonts/browser-supplies')).browserSupplies,
);

/** The editor as both the app and the component have it. */
export function createPageWorkbench({
  extensions,
  sources = new SourceFeature(),
  ...options
}: PageOptions): Workbench {
  const workbench = createWorkbench({
    ...options,
    extensions: withStock(
      [
        inWorker,
        supplies,
        sources.extension(options.opensFiles && options.hasPanels),
        extensions ?? [],
      ],
      async () => (await import('@armature/uml/react')).umlReact,
    ),
    measurer: browserMeasurer(),
  });
  sources.attach(workbench);
  return workbench;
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
