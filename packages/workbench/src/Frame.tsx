import { useLayoutEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { UNSAFE_PortalProvider as PortalProvider } from 'react-aria/PortalProvider';
import { useUi, useWorkbench } from './context';
import { followSurroundings, isNarrow } from './ui-state';

/** The editor's own element. It fills its parent, and gets its contents once it has been measured. */
export function Frame({ children }: { children: ReactNode }): ReactElement {
  const { territory, ui, outline } = useWorkbench();
  const root = useRef<HTMLDivElement>(null);
  const [overlays, setOverlays] = useState<HTMLElement>();
  const themeName = useUi(({ theme }) => theme);
  const isCompact = useUi((state) => state.isCompact) && outline !== undefined;
  const { isWholePage } = territory;

  useLayoutEffect(() => {
    if (!root.current) return undefined;
    const stops = [territory.occupy(root.current), followSurroundings(ui, root.current)];
    setOverlays(territory.overlays);
    return () => stops.forEach((stop) => stop());
  }, [territory, ui]);

  return (
    <div
      ref={root}
      className={`armature armature-${themeName} workbench`}
      data-compact={isCompact || undefined}
      data-narrow={useUi(isNarrow) || undefined}
      data-hosted={!isWholePage || undefined}
      // A click between its controls must leave the keys with this editor.
      tabIndex={isWholePage ? undefined : -1}
    >
      {overlays && <PortalProvider getContainer={() => overlays}>{children}</PortalProvider>}
    </div>
  );
}
