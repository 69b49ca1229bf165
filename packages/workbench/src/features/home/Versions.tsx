import type { OpenedDocument } from '@armature/core';
import { messageOf } from '@armature/model';
import { useCallback, type ReactElement } from 'react';
import { Button } from 'react-aria-components';
import { useWorkbench } from '../../context';
import { TitledDialog } from '../../dialogs/ModalDialog';
import type { StoredVersion } from '../../storage/entries';
import type { Library } from '../../storage/library';
import { compareWith } from '../comparing';
import { readVersion, restore } from './housekeeping';
import { timeInWords } from './times';
import { useStored, type ScreenProps } from './use-stored';

function counted(count: number | undefined, noun: string): string | undefined {
  return count ? `${count.toLocaleString()} ${noun}${count === 1 ? '' : 's'}` : undefined;
}

function summaryOf({ note, shapes, lines }: StoredVersion): string {
  const tally = [counted(shapes, 'shape'), counted(lines, 'line')].filter(Boolean).join(', ');
  const isBlank = shapes === 0 && lines === 0;
  return [note, isBlank ? 'Nothing drawn' : tally].filter(Boolean).join(' · ');
}

function minuteOf({ savedAt }: StoredVersion): number {
  return Math.floor(savedAt / 60_000);
}

export function Versions({ autosave, onClose }: ScreenProps): ReactElement {
  const workbench = useWorkbench();
  const { editor, documents, surface } = workbench;
  const { documentId } = autosave;
  const read = useCallback((library: Library) => library.versionsOf(documentId), [documentId]);
  const { value: versions, failure } = useStored(autosave, read);
  const uses: Record<string, ((opened: OpenedDocument) => Promise<void>) | false> = {
    Compare: (opened) => compareWith(workbench, opened),
    'Open a copy': async (opened) => (documents.mayClose() ? documents.adopt(opened) : undefined),
    Restore: !editor.domain.isReadOnly && ((opened) => restore(workbench, autosave, opened)),
  };

  function row(version: StoredVersion): ReactElement {
    const sharesMinute = (other: StoredVersion): boolean =>
      other !== version && minuteOf(other) === minuteOf(version);
    const when = timeInWords(version.savedAt, { withSeconds: versions?.some(sharesMinute) });
    function choose(use: (opened: OpenedDocument) => Promise<void>): void {
      onClose();
      readVersion(workbench, autosave, version)
        .then(use)
        .then(
          () => surface.focus(),
          (error: unknown) => editor.domain.report(error),
        );
    }
    return (
      <li key={version.revision}>
        <div>
          <p className="home-name">{when}</p>
          <p className="hint">{summaryOf(version)}</p>
        </div>
        {Object.entries(uses).map(
          ([label, use]) =>
            use && (
              <Button
                key={label}
                className="text-button"
                aria-label={`${label}: ${when}`}
                onPress={() => choose(use)}
              >
                {label}
              </Button>
            ),
        )}
      </li>
    );
  }

  return (
    <TitledDialog
      title={`Earlier versions of “${editor.name}”`}
      className="versions"
      onClose={onClose}
    >
      {failure !== undefined && (
        <p className="dialog-notice" role="alert">
          This browser’s storage has failed: {messageOf(failure)}
        </p>
      )}
      <ul>{versions?.map(row)}</ul>
      <p className="hint versions-note">
        This browser keeps a version at each save and after each break, every ten minutes while you
        work, and before a large deletion. Restoring one can be undone.
      </p>
    </TitledDialog>
  );
}
