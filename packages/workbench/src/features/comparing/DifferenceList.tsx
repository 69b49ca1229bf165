import { useUpdates } from '@armature/canvas';
import { markKindOf, type MarkKind, type ShownDifferences } from '@armature/core/comparing';
import type { ReactElement } from 'react';
import { useWorkbench } from '../../context';
import { PagedRows } from '../bottom-panels/PagedRows';
import { MarkIcon } from './MarkIcon';

const KINDS: readonly MarkKind[] = ['added', 'removed', 'changed', 'moved'];

interface DifferenceListProps {
  readonly shown: ShownDifferences;
  /** Of the other version. */
  readonly name: string;
  readonly onEnd: () => void;
}

export function DifferenceList({ shown, name, onEnd }: DifferenceListProps): ReactElement {
  const { surface } = useWorkbench();
  useUpdates(shown.changed);
  const { differences } = shown;
  const countOf = (kind: MarkKind): number =>
    differences.filter((one) => markKindOf(one.kind) === kind).length;

  return (
    <div className="listing">
      <header>
        <p>
          Changes from <b>{name}</b> to this document
        </p>
        {KINDS.filter((kind) => countOf(kind) > 0).map((kind) => (
          <span key={kind} className="difference-count">
            <MarkIcon kind={kind} /> {countOf(kind).toLocaleString('en')} {kind}
          </span>
        ))}
        <button
          type="button"
          className="text-button"
          onClick={() => {
            onEnd();
            surface.focus();
          }}
        >
          Stop comparing
        </button>
      </header>
      {differences.length === 0 ? (
        <p className="hint">No differences.</p>
      ) : (
        <PagedRows
          items={differences}
          row={(difference, index) => (
            <li key={index}>
              <button
                type="button"
                tabIndex={index === 0 ? 0 : -1}
                onClick={() => shown.reveal(difference)}
              >
                <MarkIcon kind={markKindOf(difference.kind)} /> {difference.text}
              </button>
            </li>
          )}
        />
      )}
    </div>
  );
}
