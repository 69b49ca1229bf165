import { FigureIcon } from '@armature/canvas';
import type { Action } from '@armature/core';
import { useMemo, type ReactElement } from 'react';
import { useTheme, useWorkbench } from '../../../context';
import { Icon } from '../../../controls/Icon';
import { sampleOf } from '../../../controls/samples';
import { paletteEntryOf } from '../titles';

const SAMPLE_SIZE = { width: 18, height: 14 };

/** An action's icon or, for one that draws, a sample of what it draws. */
export function CommandIcon({ action }: { action: Action }): ReactElement {
  const { editor } = useWorkbench();
  const theme = useTheme();
  const sample = useMemo(() => {
    const entry = paletteEntryOf(editor, action);
    return entry?.sample && sampleOf(editor, entry.sample, SAMPLE_SIZE);
  }, [editor, action]);
  return (
    <span className="command-icon">
      {sample ? (
        <FigureIcon figure={sample} theme={theme} width={22} height={20} />
      ) : (
        <Icon name={action.icon} />
      )}
    </span>
  );
}
