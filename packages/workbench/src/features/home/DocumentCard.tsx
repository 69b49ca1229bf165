import { Shapes } from 'lucide-react';
import { useCallback, useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { Autosave } from '../../storage/autosave';
import type { StoredEntry } from '../../storage/entries';
import type { Library } from '../../storage/library';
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

function Picture({ content }: { content: Blob }): ReactElement {
  const image = useRef<HTMLImageElement>(null);
  useEffect(() => {
    const address = URL.createObjectURL(content);
    const { current } = image;
    if (current) current.src = address;
    // To revoke it while it is being fetched would be an error in the console.
    return () =>
      void Promise.allSettled([current?.decode()]).then(() => URL.revokeObjectURL(address));
  }, [content]);
  return <img ref={image} alt="" draggable={false} />;
}

export function DocumentCard({ autosave, entry, onOpen, children }: Props): ReactElement {
  const { id, name, origin, savedAt, binnedAt } = entry;
  const readThumbnail = useCallback((library: Library) => library.thumbnailOf(id), [id]);
  const { value: thumbnail } = useStored(autosave, readThumbnail);
  const isOpen = id === autosave.documentId;
  const when = isOpen ? 'Open now' : timeInWords(binnedAt ?? savedAt);
  const face = (
    <>
      <span className="home-picture" aria-hidden>
        {thumbnail ? <Picture content={thumbnail} /> : <Shapes />}
      </span>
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
