import type { Action } from '@armature/core';
import { ChevronRight } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { useWorkbench } from '../../../context';
import { usePaletteQuery } from '../../../panels/palette/query';
import type { Workbench } from '../../../workbench';
import { searchIcons, type ListedIcon } from './catalogue';
import { IconGrid } from './IconGrid';
import { ICON_SETS, type IconSet } from './sets';

type Arrival = readonly ListedIcon[] | 'failed';

/** Fetches a set once it is wanted. Undefined until it has come. */
function useIcons(set: IconSet | undefined): Arrival | undefined {
  const [arrivals, setArrivals] = useState<Readonly<Record<string, Arrival>>>({});
  useEffect(() => {
    if (!set) return;
    const keep = (arrival: Arrival): void =>
      setArrivals((old) => ({ ...old, [set.name]: arrival }));
    set.load().then(
      ({ icons }) => keep(icons),
      () => keep('failed'),
    );
  }, [set]);
  return set && arrivals[set.name];
}

export function IconDrawer(): ReactElement {
  const { surface } = useWorkbench();
  const drawer = useRef<HTMLDetailsElement>(null);
  const [isOpen, setIsOpen] = useState(false);
  const [set, setSet] = useState(ICON_SETS[0]);
  const [ownQuery, setOwnQuery] = useState('');
  const search = usePaletteQuery();
  const query = search.query || ownQuery;
  const icons = useIcons(isOpen ? set : undefined);
  const found = useMemo(
    () => (typeof icons === 'object' ? searchIcons(icons, query) : undefined),
    [icons, query],
  );

  const hasArrived = icons !== undefined;
  useEffect(() => {
    if (hasArrived) drawer.current?.scrollIntoView({ block: 'nearest' });
  }, [hasArrived]);

  /** Typing here takes over from the palette's search. */
  function setQuery(text: string): void {
    search.clear();
    setOwnQuery(text);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
    const first = drawer.current?.querySelector<HTMLElement>('.palette-entry');
    if (event.key === 'ArrowDown') first?.focus();
    else if (event.key === 'Enter') first?.click();
    else if (event.key === 'Escape' && query === '') surface.focus();
    else return;
    event.preventDefault();
  }

  return (
    <details
      ref={drawer}
      className="icon-drawer"
      onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}
    >
      <summary className="heading">
        {search.query && !isOpen ? 'Look among the icons' : 'Icons'}
        <ChevronRight />
      </summary>
      <input
        type="search"
        className="text-field"
        aria-label="Search icons"
        placeholder="Search icons"
        spellCheck={false}
        value={query}
        onChange={({ target }) => setQuery(target.value)}
        onKeyDown={onKeyDown}
      />
      <div className="icon-sets" role="group" aria-label="Icon set">
        {ICON_SETS.map((one) => (
          <button
            key={one.name}
            type="button"
            aria-pressed={one === set}
            onClick={() => setSet(one)}
          >
            {one.name}
          </button>
        ))}
        <a href="ICON-LICENSES.txt" target="_blank" rel="noreferrer" title={set.credit}>
          Licence
        </a>
      </div>
      {found ? (
        <IconGrid key={`${set.name} ${query}`} icons={found} />
      ) : (
        <p className="icon-pager">
          {icons ? 'The icons could not be loaded. Reload the page to try again.' : 'Loading…'}
        </p>
      )}
    </details>
  );
}

export function findIconAction(workbench: () => Workbench): Action {
  return {
    id: 'findIcon',
    label: 'Find an icon',
    keys: ['I'],
    icon: 'shapes',
    isEnabled: () => workbench().outline !== undefined,
    run() {
      flushSync(() => workbench().ui.setState({ showsLeftPanel: true }));
      const drawer = workbench().territory.find<HTMLDetailsElement>('.icon-drawer');
      if (!drawer) return;
      drawer.open = true;
      drawer.querySelector('input')?.focus();
      drawer.querySelector('input')?.select();
    },
  };
}
