import { useEffect, useState, type ReactElement } from 'react';
import { useWorkbench } from '../../../context';
import { SearchDialog } from '../../../dialogs/SearchDialog';
import './shortcuts.css';

/** The field is there at once, and the list loads behind it, so that no keystroke is lost. */
export function ShortcutSheet({ onClose }: { onClose: () => void }): ReactElement {
  const { domain } = useWorkbench().editor;
  const [query, setQuery] = useState('');
  const [loaded, setLoaded] = useState<typeof import('./ShortcutList')>();
  useEffect(() => {
    import('./ShortcutList').then(setLoaded, (error) => domain.report(error));
  }, [domain]);

  return (
    <SearchDialog
      label="Keyboard shortcuts"
      className="shortcut-sheet"
      onClose={onClose}
      field={{
        'aria-label': 'Search the shortcuts',
        placeholder: 'Search the shortcuts',
        value: query,
        onChange: ({ target }) => setQuery(target.value),
      }}
    >
      {loaded && <loaded.ShortcutList query={query} />}
    </SearchDialog>
  );
}
