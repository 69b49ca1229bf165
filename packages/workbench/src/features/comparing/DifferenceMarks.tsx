import { useUpdates } from '@armature/canvas';
import type { ShownDifferences } from '@armature/core/comparing';
import type { ReactElement } from 'react';
import { MarkIcon } from './MarkIcon';
import { Marks } from './Marks';

export function DifferenceMarks({ shown }: { shown: ShownDifferences }): ReactElement {
  useUpdates(shown.changed);
  return <Marks marks={shown.marks} revealed={shown.revealed} Sign={MarkIcon} />;
}
