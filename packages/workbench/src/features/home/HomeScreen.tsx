import { actionsOf, runAction, type Action } from '@armature/core';
import { messageOf } from '@armature/model';
import { ArchiveRestore, Download, Trash2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { Button } from 'react-aria-components';
import { useWorkbench } from '../../context';
import { IconButton } from '../../controls/buttons';
import { Icon } from '../../controls/Icon';
import { Tabbed } from '../../controls/Tabbed';
import type { StoredEntry } from '../../storage/entries';
import type { Library } from '../../storage/library';
import { SearchDialog } from '../../dialogs/SearchDialog';
import { DocumentCard } from './DocumentCard';
import { downloadStored, eraseForGood, moveToBin } from './housekeeping';
import { useStored, type ScreenProps } from './use-stored';

type Page = 'documents' | 'bin';

const EMPTY: Readonly<Record<Page, string>> = {
  documents: 'Whatever you draw or open is kept in this browser, and listed here.',
  bin: 'The bin is empty. What you put here stays until you delete it.',
};

const readEntries = (library: Library): Promise<StoredEntry[]> => library.list();
const isStart = ({ id }: Action): boolean =>
  id.startsWith('file.new') || ['file.open', 'file.samples'].includes(id);

function matches({ name, origin }: StoredEntry, query: string): boolean {
  return `${name} ${origin?.path ?? ''}`.toLowerCase().includes(query.trim().toLowerCase());
}

function Starts({ onClose }: Pick<ScreenProps, 'onClose'>): ReactElement {
  const { editor } = useWorkbench();
  function start(action: Action): void {
    onClose();
    runAction(editor, action);
  }
  return (
    <>
      {actionsOf(editor, 'main')
        .filter(isStart)
        .map((action) => (
          <Button key={action.id} className="text-button" onPress={() => start(action)}>
            <Icon name={action.icon} />
            {action.label}
          </Button>
        ))}
    </>
  );
}

export function HomeScreen({ autosave, onClose }: ScreenProps): ReactElement {
  const workbench = useWorkbench();
  const { documents, editor, surface } = workbench;
  const [query, setQuery] = useState('');
  const [page, setPage] = useState<Page>('documents');
  const [trouble, setTrouble] = useState<unknown>();
  const { value: entries, failure = trouble } = useStored(autosave, readEntries);
  const binned = entries?.filter(({ binnedAt }) => binnedAt !== undefined) ?? [];
  const onPage = page === 'bin' ? binned : (entries ?? []).filter((one) => !binned.includes(one));
  const listed = onPage.filter((entry) => matches(entry, query));
  const attempt = (work: Promise<void>): void => void work.catch(setTrouble);

  function open({ id }: StoredEntry): void {
    onClose();
    if (id === autosave.documentId) return;
    documents.openStored(id).then(
      () => surface.focus(),
      (error: unknown) => editor.domain.report(error),
    );
  }

  function card(entry: StoredEntry): ReactElement {
    const { id, name } = entry;
    const button = (label: string, icon: ReactElement, run: () => Promise<void>): ReactElement => (
      <IconButton label={label} aria-label={`${label}: ${name}`} onPress={() => attempt(run())}>
        {icon}
      </IconButton>
    );
    return page === 'bin' ? (
      <DocumentCard key={id} autosave={autosave} entry={entry}>
        {button('Put back', <ArchiveRestore />, () => autosave.library.setBinned(id, false))}
        {button('Delete for good', <Trash2 />, () => eraseForGood(autosave, [entry]))}
      </DocumentCard>
    ) : (
      <DocumentCard key={id} autosave={autosave} entry={entry} onOpen={() => open(entry)}>
        {button('Download', <Download />, () => downloadStored(autosave, entry))}
        {button('Move to the bin', <Trash2 />, () => moveToBin(workbench, autosave, entry))}
      </DocumentCard>
    );
  }

  return (
    <SearchDialog
      label="All documents"
      className="home-screen"
      onClose={onClose}
      field={{
        'aria-label': 'Search your documents',
        placeholder: 'Search your documents',
        value: query,
        onChange: ({ target }) => setQuery(target.value),
        onKeyDown({ key, nativeEvent }) {
          const isChosen = key === 'Enter' && !nativeEvent.isComposing && page === 'documents';
          if (isChosen && listed[0]) open(listed[0]);
        },
      }}
    >
      <Tabbed<Page>
        label="Kept in this browser"
        tabs={[
          { id: 'documents', label: 'Documents' },
          { id: 'bin', label: binned.length > 0 ? `Bin (${binned.length})` : 'Bin' },
        ]}
        openTab={page}
        onChoose={setPage}
      >
        <div className="home-buttons">
          {page === 'documents' && <Starts onClose={onClose} />}
          {page === 'bin' && binned.length > 0 && (
            <Button className="text-button" onPress={() => attempt(eraseForGood(autosave, binned))}>
              <Trash2 />
              Empty the bin
            </Button>
          )}
        </div>
        {failure !== undefined && (
          <p className="dialog-notice" role="alert">
            This browser’s storage has failed: {messageOf(failure)}
          </p>
        )}
        {entries && listed.length === 0 && (
          <p className="dialog-notice">
            {onPage.length > 0 ? 'No document has that in its name.' : EMPTY[page]}
          </p>
        )}
        <ul className="home-cards">{listed.map(card)}</ul>
      </Tabbed>
    </SearchDialog>
  );
}
