import type { MarkKind } from '@armature/core/comparing';
import { Minus, Move, Pencil, Plus } from 'lucide-react';
import type { CSSProperties, ReactElement } from 'react';

const ICONS = { added: Plus, removed: Minus, changed: Pencil, moved: Move } as const;

/** Each kind has a sign of its own, so that none is told by colour alone. */
export function MarkIcon({ kind, style }: { kind: MarkKind; style?: CSSProperties }): ReactElement {
  const Icon = ICONS[kind];
  return (
    <span className="difference-sign" data-difference={kind} style={style} aria-hidden>
      <Icon />
    </span>
  );
}
