import type { Extension } from '@armature/core';
import { ArrowRightFromLine, ArrowRightToLine, Minus, Search } from 'lucide-react';
import { actionIcons } from '../../controls/Icon';
import { slotContents } from '../../slots';
import { AssistantMenus } from './AssistantMenus';
import './assistants.css';
import { PopupBar } from './PopupBar';

/** The popup bar and the menus of the modeling assistants. Their handles are the canvas's. */
export function assistantsFeature(): Extension {
  return [
    actionIcons.of({
      inbound: ArrowRightToLine,
      minus: Minus,
      outbound: ArrowRightFromLine,
      search: Search,
    }),
    slotContents.of(
      { id: 'popupBar', slot: 'page', Component: PopupBar },
      { id: 'assistantMenus', slot: 'page', Component: AssistantMenus },
    ),
  ];
}
