import { useUpdates } from '@armature/canvas';
import { collapseCommand, describeLink, type DiagramViewer } from '@armature/core';
import { ChevronDown, ChevronRight, ExternalLink, Files, Lock } from 'lucide-react';
import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { useWorkbench } from '../../context';
import { passWheelOn, useIsCanvasBusy } from './badge-layer';
import { LEAST_ZOOM, badgesInSight, isChip, kindsOf, placeOf, type Badge } from './badge-places';
import { openLink } from './links';

/** In milliseconds. The badged views are looked for only once the picture has come to rest. */
const REST = 60;

function useBadges(canvas: DiagramViewer): Badge[] {
  const [badges, setBadges] = useState<Badge[]>([]);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const look = (): void => {
      const found = badgesInSight(canvas);
      setBadges((shown) => (shown.length + found.length === 0 ? shown : found));
    };
    const lookSoon = (): void => {
      clearTimeout(timer);
      timer = setTimeout(look, REST);
    };
    const { viewport, selection, contentsChanged, domain } = canvas;
    const sources = [viewport.changed, selection.changed, contentsChanged, domain.store];
    const stops = sources.map((source) => source.subscribe(lookSoon));
    lookSoon();
    return () => {
      clearTimeout(timer);
      for (const stop of stops) stop();
    };
  }, [canvas]);
  return badges;
}

/** Every badge has an action that does the same by key, so none is a tab stop. */
function BadgeView({ part, kind }: Badge): ReactNode {
  const { editor } = useWorkbench();
  const { store, notation } = editor.domain;
  const { x: left, y: top } = placeOf(part, kind);
  const { link } = part.model;
  const common = { className: `badge badge-${kind}`, style: { left, top } };
  if (kind === 'lock')
    return (
      <span {...common}>
        <Lock />
      </span>
    );
  if (kind === 'toggle') {
    const verb = part.isCollapsed ? 'Expand' : 'Collapse';
    return (
      <button
        {...common}
        type="button"
        tabIndex={-1}
        title={verb}
        aria-label={`${verb} ${notation.nameOf(part.model, store)}`}
        onClick={() => editor.domain.execute(collapseCommand([part], !part.isCollapsed))}
      >
        {part.isCollapsed ? <ChevronRight /> : <ChevronDown />}
      </button>
    );
  }
  if (!link) return null;
  const destination = describeLink(link, store);
  return (
    <button
      {...common}
      type="button"
      tabIndex={-1}
      data-selected={isChip(part)}
      aria-label={`Follow link to ${destination}`}
      onClick={() => openLink(editor, link)}
    >
      {'url' in link ? <ExternalLink /> : <Files />}
      <span>{destination}</span>
    </button>
  );
}

function BadgeLayer({ badges }: { badges: readonly Badge[] }): ReactNode {
  const { canvas, domain } = useWorkbench().editor;
  useUpdates(
    canvas.viewport.changed,
    canvas.selection.changed,
    domain.store,
    domain.directEdit.changed,
  );
  const isBusy = useIsCanvasBusy();
  if (isBusy || domain.directEdit.session || canvas.viewport.zoom < LEAST_ZOOM) return null;
  return (
    <section ref={passWheelOn} className="badges" aria-label="Links and toggles">
      {badges
        .filter(({ part, kind }) => part.isActive && !part.isHidden && kindsOf(part).includes(kind))
        .map(({ part, kind }) => (
          <BadgeView key={`${kind} ${part.id}`} part={part} kind={kind} />
        ))}
    </section>
  );
}

/** The marks on the views in sight: a container's toggle, a link, and a selected view's lock. */
export function Badges(): ReactElement | null {
  const badges = useBadges(useWorkbench().editor.canvas);
  return badges.length > 0 ? <BadgeLayer badges={badges} /> : null;
}
