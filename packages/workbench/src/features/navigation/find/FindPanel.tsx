import { keyInputOf, useUpdates } from '@armature/canvas';
import { Finder } from '@armature/core';
import type { Rect } from '@armature/geometry';
import { ChevronDown, ChevronUp, Replace, X } from 'lucide-react';
import {
  useEffect,
  useId,
  useLayoutEffect,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactElement,
} from 'react';
import { Dialog } from 'react-aria-components';
import { useStore } from 'zustand';
import { useWorkbench } from '../../../context';
import { IconButton } from '../../../controls/buttons';
import { SEARCH_FIELD } from '../../../dialogs/SearchDialog';
import type { NavigationProps, NavigationState } from '../state';
import './find.css';
import { MatchList } from './MatchList';
import { ReplaceRow } from './ReplaceRow';
import { countOf } from './wording';

interface Props {
  readonly finder: Finder;
  readonly asking: NonNullable<NavigationState['find']>;
  readonly onAsk: (asking: NavigationState['find']) => void;
}

function FindControls({ finder, asking, onAsk }: Props): ReactElement {
  const { editor, surface } = useWorkbench();
  const queryField = useRef<HTMLInputElement>(null);
  const replacementField = useRef<HTMLInputElement>(null);
  const listId = useId();
  const { query, matches, index } = finder;
  const showsReplace = asking.field === 'replacement';
  useUpdates(finder.changed);

  // Any earlier, and a menu that is closing would still hold on to the focus.
  useEffect(() => {
    const field = (finder.query !== '' && replacementField.current) || queryField.current;
    field?.focus();
    field?.select();
  }, [finder, asking]);

  function close(): void {
    surface.focus();
    onAsk(undefined);
  }

  function closeOnEscape(event: KeyboardEvent): void {
    const { key, isComposing } = keyInputOf(event.nativeEvent);
    if (key !== 'Escape' || isComposing) return;
    event.preventDefault();
    close();
  }

  function step(event: KeyboardEvent): void {
    const { key, modifiers, isComposing } = keyInputOf(event.nativeEvent);
    if (isComposing || !['Enter', 'ArrowDown', 'ArrowUp'].includes(key)) return;
    event.preventDefault();
    finder.step(key === 'ArrowUp' || (key === 'Enter' && modifiers.shift) ? -1 : 1);
  }

  const stepping = { preventFocusOnPress: true, isDisabled: matches.length === 0 };
  return (
    <div className="find-controls" onKeyDownCapture={closeOnEscape}>
      <div className="find-row">
        <input
          {...SEARCH_FIELD}
          ref={queryField}
          role="combobox"
          aria-label="Find"
          aria-expanded={matches.length > 0}
          aria-controls={listId}
          aria-activedescendant={index === undefined ? undefined : `${listId}-${index}`}
          placeholder="Find in all diagrams"
          enterKeyHint="search"
          value={query}
          onChange={({ target }) => finder.search(target.value)}
          onKeyDown={step}
        />
        <span role="status" className="hint find-count">
          {query !== '' && countOf(finder)}
        </span>
        <IconButton
          label="Previous match"
          shortcut="Shift+Enter"
          {...stepping}
          onPress={() => finder.step(-1)}
        >
          <ChevronUp />
        </IconButton>
        <IconButton
          label="Next match"
          shortcut="Enter"
          {...stepping}
          onPress={() => finder.step(1)}
        >
          <ChevronDown />
        </IconButton>
        {!editor.domain.isReadOnly && (
          <IconButton
            label="Show replace"
            isOn={showsReplace}
            preventFocusOnPress
            onPress={() => onAsk({ field: showsReplace ? 'query' : 'replacement' })}
          >
            <Replace />
          </IconButton>
        )}
        <IconButton label="Close" shortcut="Escape" preventFocusOnPress onPress={close}>
          <X />
        </IconButton>
      </div>
      {showsReplace && <ReplaceRow finder={finder} fieldRef={replacementField} />}
      <MatchList key={query} id={listId} finder={finder} />
    </div>
  );
}

/** Where the panel, and the minimap beside it, lie over the canvas. */
function coveredAreas(panel: HTMLElement | null): Rect[] {
  const covers = panel?.parentElement?.querySelectorAll<HTMLElement>(
    '.find-panel, .minimap-corner',
  );
  return [...(covers ?? [])].map(({ offsetLeft, offsetTop, offsetWidth, offsetHeight }) => ({
    x: offsetLeft,
    y: offsetTop,
    width: offsetWidth,
    height: offsetHeight,
  }));
}

/** Not modal: the diagram can be edited while it is open, and the list follows. */
export function FindPanel({ store }: NavigationProps): ReactElement | null {
  const { editor } = useWorkbench();
  const asking = useStore(store, ({ find }) => find);
  const panel = useRef<HTMLElement>(null);
  const [finder] = useState(() => new Finder(editor));
  const isOpen = asking !== undefined;
  useLayoutEffect(
    () => (isOpen ? finder.activate(() => coveredAreas(panel.current)) : undefined),
    [finder, isOpen],
  );

  if (!asking) return null;
  return (
    <Dialog ref={panel} className="find-panel raised-box has-matches" aria-label="Find">
      <FindControls finder={finder} asking={asking} onAsk={(find) => store.setState({ find })} />
    </Dialog>
  );
}
