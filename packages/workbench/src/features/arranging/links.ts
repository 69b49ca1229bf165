import {
  Facet,
  ViewPart,
  actions,
  followLink,
  linkAt,
  providePolicy,
  type EditPolicy,
  type Editor,
  type Extension,
} from '@armature/core';
import type { Link } from '@armature/model';
import { flushSync } from 'react-dom';
import { APPEARANCE_TAB } from '../../properties/contributing';
import type { Workbench } from '../../workbench';
import { revealPanel } from './reveal-panel';

export const LINK_FIELD_NAME = 'armature-link';

/** Each is told the address of a link that the user has followed out of the document. */
export const linkWatchers = new Facet<(url: string) => void>('link watchers');

export function openLink(editor: Editor, link: Link): void {
  followLink(editor, link, (url) => {
    window.open(url, '_blank', 'noopener,noreferrer');
    for (const watch of editor.domain.config.all(linkWatchers)) watch(url);
  });
}

function selectedLink({ canvas }: Editor): Link | undefined {
  return canvas.selectedViews.length === 1 ? linkAt(canvas.selectedViews[0]) : undefined;
}

/** Where nothing can be edited, a plain click on a linked view follows its link. */
function clickThrough(workbench: () => Workbench): EditPolicy<ViewPart> {
  return {
    track({ point, modifiers }, host) {
      // The host may be a group, and the link that of the member under the pointer.
      const link = linkAt(host.canvas.viewPart(host.canvas.partAt(point)?.modelId));
      if (!link || modifiers.shift || modifiers.mod) return undefined;
      return { name: 'followLink', clicked: () => openLink(workbench().editor, link) };
    },
  };
}

export function linkFeature(workbench: () => Workbench): Extension {
  return [
    providePolicy('link', ViewPart, clickThrough(workbench), ({ domain }) => domain.isReadOnly),
    actions.of(
      {
        id: 'link.follow',
        label: 'Follow link',
        keys: ['Alt+Enter'],
        icon: 'follow-link',
        places: ['context'],
        group: 'edit',
        isHarmless: true,
        isEnabled: (editor) => selectedLink(editor) !== undefined,
        run(editor) {
          const link = selectedLink(editor);
          if (link) openLink(editor, link);
        },
      },
      {
        id: 'link.edit',
        label: 'Edit link',
        keys: ['Alt+Shift+L'],
        icon: 'link',
        places: ['context'],
        group: 'edit',
        isEnabled: ({ canvas }) =>
          workbench().outline !== undefined && canvas.selectedViews.some((view) => !view.isLocked),
        run() {
          flushSync(() => workbench().properties.chooseTab(APPEARANCE_TAB));
          revealPanel(workbench().ui, 'showsRightPanel');
          workbench().territory.find(`[name=${LINK_FIELD_NAME}]`)?.focus();
        },
      },
    ),
  ];
}
