import type { Action } from '@armature/core';
import type { ReactElement } from 'react';
import { useWorkbench } from '../../../context';
import { Icon } from '../../../controls/Icon';
import { ToolPicture } from '../../../panels/palette/ToolPicture';
import { paletteEntryOf } from '../titles';

/** An action's icon or, for one that draws, the picture of its tool. */
export function CommandIcon({ action }: { action: Action }): ReactElement {
  const item = paletteEntryOf(useWorkbench().editor, action);
  return (
    <span className="command-icon">
      {item ? <ToolPicture item={item} size="small" /> : <Icon name={action.icon} />}
    </span>
  );
}
