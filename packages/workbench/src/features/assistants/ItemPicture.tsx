import type { AssistantItem } from '@armature/core';
import type { ReactElement } from 'react';
import { ToolPicture } from '../../panels/palette/ToolPicture';

export function ItemPicture({ item }: { item: AssistantItem }): ReactElement {
  const { label, icon, sample } = item;
  return <ToolPicture item={{ label, smallIcon: icon, largeIcon: icon, sample }} size="small" />;
}
