import { useUpdates } from '@armature/canvas';
import { searchPalette } from '@armature/core';
import { Search, X } from 'lucide-react';
import {
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactElement,
} from 'react';
import { useWorkbench } from '../context';
import { Slot } from '../slots';
import { Items } from './palette/Items';
import { PaletteQueryContext } from './palette/query';
import { SearchResults } from './palette/SearchResults';
import './palette/palette.css';

function countOf({ length }: readonly unknown[]): string {
  return length === 1 ? '1 tool found' : `${length} tools found`;
}

export function Palette(): ReactElement {
  const { editor, surface } = useWorkbench();
  const { palette } = editor;
  const body = useRef<HTMLDivElement>(null);
  const field = useRef<HTMLInputElement>(null);
  const [text, setText] = useState('');
  const query = text.trim();
  const search = useMemo(() => ({ query, clear: () => setText('') }), [query]);
  useUpdates(palette.changed);
  useLayoutEffect(() => {
    body.current?.scrollTo(0, 0);
  }, [query]);
  useEffect(() => void palette.loadMatching(query), [palette, query]);
  const hits = query === '' ? undefined : searchPalette(palette.arranged, query);

  /** It may be one of the user's own shapes, or an icon. */
  function firstEntry(): HTMLElement | undefined {
    const entries = body.current?.querySelectorAll<HTMLElement>('.palette-entry') ?? [];
    return [...entries].find((entry) => entry.checkVisibility());
  }

  function startAgain(): void {
    setText('');
    field.current?.focus();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'ArrowDown') firstEntry()?.focus();
    else if (event.key === 'Enter' && hits) firstEntry()?.click();
    else if (event.key === 'Escape' && text !== '') setText('');
    else if (event.key === 'Escape') surface.focus();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <section className="palette" aria-label="Palette">
      <div className="palette-top">
        <div className="palette-standard" role="group" aria-label="Selecting">
          <Items items={palette.standard} />
        </div>
        <div className="palette-search">
          <Search />
          <input
            ref={field}
            type="search"
            className="text-field"
            aria-label="Search the palette"
            placeholder="Search"
            spellCheck={false}
            autoComplete="off"
            value={text}
            onChange={({ target }) => setText(target.value)}
            onKeyDown={onKeyDown}
          />
          {text !== '' && (
            <button type="button" aria-label="Clear the search" tabIndex={-1} onClick={startAgain}>
              <X />
            </button>
          )}
        </div>
        <span className="palette-count" aria-live="polite">
          {hits && countOf(hits)}
        </span>
      </div>
      <PaletteQueryContext value={search}>
        <div className="palette-body" ref={body}>
          {hits ? (
            <SearchResults hits={hits} />
          ) : (
            <div className="palette-drawer">
              <Items items={palette.arranged.slice(palette.standard.length)} />
            </div>
          )}
          <Slot name="palette" />
        </div>
      </PaletteQueryContext>
    </section>
  );
}
