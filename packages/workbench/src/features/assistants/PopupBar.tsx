import { useUpdates } from '@armature/canvas';
import type { Offering } from '@armature/core';
import { clamp } from '@armature/geometry';
import { useSyncExternalStore, type ReactElement } from 'react';
import { useWorkbench } from '../../context';
import { IconButton } from '../../controls/buttons';
import { ItemPicture } from './ItemPicture';

/** In CSS pixels. The gap clears the shape's handles and border items. */
const GAP = 8;
const BAR_HEIGHT = 36;
const FINGER_BAR_HEIGHT = 60;

/** An action offers the same by key, so no button is a tab stop. */
function Bar({ node, popup }: Offering): ReactElement {
  const { editor, surface } = useWorkbench();
  const { assistants, viewport, isCoarse } = editor.canvas;
  const { notation, store } = editor.domain;
  useUpdates(viewport.changed);
  const { x, y, height } = viewport.rectToScreen(node.outline.bounds);
  const barHeight = isCoarse ? FINGER_BAR_HEIGHT : BAR_HEIGHT;
  // Where the shape's top is out of sight, the bar stays in sight within the shape.
  const top = Math.min(Math.max(y - barHeight - GAP, GAP), y + height - barHeight);
  const left = clamp(x, GAP, Math.max(viewport.size.width - popup.length * barHeight, GAP));
  return (
    <section className="popup-layer" aria-label="Modeling assistant">
      <div
        role="toolbar"
        className="popup-bar"
        aria-label={`Add inside ${notation.nameOf(node.model, store)}`}
        style={{ left, top }}
        onPointerEnter={() => assistants.setBarHovered(true)}
        onPointerLeave={() => assistants.setBarHovered(false)}
      >
        {popup.map((item, index) => (
          <IconButton
            key={index}
            label={`Add ${item.label}`}
            excludeFromTabOrder
            preventFocusOnPress
            onPress={() => {
              surface.focus();
              assistants.choose(item);
            }}
          >
            <ItemPicture item={item} />
          </IconButton>
        ))}
      </div>
    </section>
  );
}

export function PopupBar(): ReactElement | null {
  const { assistants } = useWorkbench().editor.canvas;
  const offering = useSyncExternalStore(assistants.changed.subscribe, () =>
    assistants.offering?.popup.length ? assistants.offering : undefined,
  );
  return offering ? <Bar {...offering} /> : null;
}
