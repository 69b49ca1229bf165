import { useCallback, type ReactElement, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { Autosave } from '../../storage/autosave';
import type { StoredEntry } from '../../storage/entries';
import type { Library } from '../../storage/library';
import { CardPicture } from './CardPicture';
import { timeInWords } from './times';
import { useStored } from './use-stored';

interface Props {
  readonly autosave: Autosave;
  readonly entry: StoredEntry;
  /** Without it, the card cannot be opened. */
  readonly onOpen?: (() => void) | undefined;
  /** Its buttons. */
  readonly children: ReactNode;
}

export function DocumentCard({ autosave, entry, onOpen, children }: Props): ReactElement {
  const { id, name, origin, savedAt, binnedAt } = entry;
  const readThumbnail = useCallback((library: Library) => library.thumbnailOf(id), [id]);
  const { value: thumbnail } = useStored(autosave, readThumbnail);
  const isOpen = id === autosave.documentId;
  const when = isOpen ? 'Open now' : timeInWords(binnedAt ?? savedAt);
  const face = (
    <>
      <CardPicture content={thumbnail} />
      <span className="home-name" title={name}>
        {name}
      </span>
      <span className="hint" title={origin?.path}>
        {origin ? `${when} · ${origin.path}` : when}
      </span>
    </>
  );
  return (
    <li className="home-card" aria-current={isOpen}>
      {onOpen ? (
        <Button className="home-face" onPress={onOpen}>
          {face}
        </Button>
      ) : (
        <div className="home-face">{face}</div>
      )}
      <div className="home-card-buttons">{children}</div>
    </li>
  );
}
