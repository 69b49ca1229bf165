import type { ModelViewer } from '@armature/core';
import { Search, X } from 'lucide-react';
import type { KeyboardEvent, ReactElement, Ref } from 'react';

interface Props {
  readonly tree: ModelViewer;
  readonly ref: Ref<HTMLInputElement>;
  /** Gives the focus to the rows. */
  readonly onLeave: () => void;
}

function countOf({ search }: ModelViewer): string {
  if (!search || search.count === 0) return '';
  const [shown, all] = [search.ids.length, search.count.toLocaleString('en')];
  return shown < search.count ? `The best ${shown} of ${all} found` : `${all} found`;
}

/** The field that narrows the tree. The parent renders it again when the rows change. */
export function ModelSearch({ tree, ref, onLeave }: Props): ReactElement {
  const { search } = tree;

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Escape' && search) {
      tree.find('');
    } else if (['ArrowDown', 'Enter', 'Escape'].includes(event.key)) {
      const best = search?.ids[0];
      if (best !== undefined) tree.selectRecords([best]);
      onLeave();
    } else {
      return;
    }
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <div className="explorer-top">
      <div className="palette-search">
        <Search />
        <input
          ref={ref}
          type="search"
          className="text-field"
          aria-label="Search the model"
          placeholder="Search the model"
          spellCheck={false}
          autoComplete="off"
          value={search?.query ?? ''}
          onChange={({ target }) => tree.find(target.value)}
          onKeyDown={onKeyDown}
        />
        {search && (
          <button
            type="button"
            aria-label="Clear the search"
            tabIndex={-1}
            onClick={() => tree.find('')}
          >
            <X />
          </button>
        )}
      </div>
      <p className="explorer-count" aria-live="polite">
        {countOf(tree)}
      </p>
    </div>
  );
}
