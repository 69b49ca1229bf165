import type { PaletteHit } from '@armature/core';
import type { ReactElement } from 'react';
import { usePaletteQuery } from './query';
import { ToolButton } from './ToolButton';
import { ToolPicture } from './ToolPicture';

export function SearchResults({ hits }: { hits: readonly PaletteHit[] }): ReactElement {
  const { query, clear } = usePaletteQuery();
  if (hits.length === 0) return <p className="palette-nothing">No tool matches “{query}”.</p>;
  return (
    <div className="palette-hits" role="group" aria-label="Tools found">
      {hits.map(({ item, drawer }) => (
        <ToolButton key={item.id} item={item} onChosen={clear}>
          <ToolPicture item={item} size="small" />
          <span className="palette-hit-label">{item.label}</span>
          <span className="palette-hit-drawer">{drawer}</span>
        </ToolButton>
      ))}
    </div>
  );
}
