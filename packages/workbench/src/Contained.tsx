import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { useWorkbench } from './context';
import { Boundary } from './controls/Boundary';

/** A panel that fails says so, and is left out until the selection changes. The rest carries on. */
export function Contained({ children }: { readonly children: ReactNode }): ReactElement {
  const { editor } = useWorkbench();
  const [attempt, setAttempt] = useState(0);
  const [failedAttempt, setFailedAttempt] = useState<number>();

  useEffect(() => {
    if (failedAttempt !== attempt) return undefined;
    return editor.selectionChanged.subscribe(() => setAttempt(attempt + 1));
  }, [editor, attempt, failedAttempt]);

  function onError(error: unknown): void {
    editor.domain.report(error);
    setFailedAttempt(attempt);
  }

  return <Boundary {...{ attempt, onError }}>{children}</Boundary>;
}
