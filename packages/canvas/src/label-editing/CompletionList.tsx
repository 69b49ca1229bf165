import type { Rect } from '@armature/geometry';
import type { ReactElement } from 'react';
import type { Completion } from './use-completion';

interface Props {
  readonly completion: Completion;
  /** In the canvas's own pixels. */
  readonly beneath: Rect;
}

const GAP = 6;
/** As in the style sheet. */
const [WIDTH, ROW_HEIGHT] = [240, 26];

export function CompletionList({ completion, beneath }: Props): ReactElement | null {
  const { listId, options, active } = completion;
  if (options.length === 0) return null;
  const height = options.length * ROW_HEIGHT + 2 * GAP;
  const style = {
    left: `clamp(0px, ${beneath.x}px, 100% - ${WIDTH + GAP}px)`,
    top: `min(${beneath.y + beneath.height + GAP}px, 100% - ${height}px)`,
  };
  return (
    <ul
      id={listId}
      className="armature-completions"
      role="listbox"
      aria-label="Completions"
      style={style}
    >
      {options.map(({ text, detail }, index) => (
        <li
          key={index}
          id={`${listId}-${index}`}
          role="option"
          aria-selected={index === active}
          onPointerDown={(event) => {
            // The field keeps the focus.
            event.preventDefault();
            completion.accept(index);
          }}
        >
          <span>{text}</span>
          <small>{detail}</small>
        </li>
      ))}
    </ul>
  );
}
