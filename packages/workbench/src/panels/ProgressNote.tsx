import { useUpdates } from '@armature/canvas';
import { useEffect, type ReactElement, type ReactNode } from 'react';
import { ProgressBar } from 'react-aria-components';
import { useWorkbench } from '../context';
import './progress.css';

interface Props {
  /** The bar's accessible name. */
  readonly name: string;
  readonly text: string;
  /** From 0 to 1, if it is known. */
  readonly share: number | undefined;
  /** Shown beside the bar. */
  readonly children?: ReactNode;
}

export function ProgressNote({ name, text, share, children }: Props): ReactElement {
  const percentage = Math.round(100 * (share ?? 0.3));
  return (
    <div className="progress-note">
      <ProgressBar aria-label={name} value={percentage} isIndeterminate={share === undefined}>
        {text}
        <span className="progress-track">
          <span data-unknown={share === undefined} style={{ width: `${percentage}%` }} />
        </span>
      </ProgressBar>
      {children}
    </div>
  );
}

function useCancelKey(cancel: (() => void) | undefined): void {
  useEffect(() => {
    if (!cancel) return undefined;
    const listener = ({ key }: KeyboardEvent): void => {
      if (key === 'Escape') cancel();
    };
    window.addEventListener('keydown', listener, { capture: true });
    return () => window.removeEventListener('keydown', listener, { capture: true });
  }, [cancel]);
}

/** While long work has the document, a sheet keeps the pointer off the page. */
export function WorkProgress(): ReactElement | null {
  const { work } = useWorkbench().editor.domain;
  useUpdates(work.changed);
  useCancelKey(work.progress?.cancel);
  if (!work.progress) return null;
  const { title, share, cancel } = work.progress;
  return (
    <div className="work-sheet" onMouseDown={(event) => event.preventDefault()}>
      <ProgressNote name={title} text={`${title}…`} share={share}>
        {cancel && (
          <button type="button" className="text-button" onClick={cancel}>
            Cancel
          </button>
        )}
      </ProgressNote>
    </div>
  );
}
