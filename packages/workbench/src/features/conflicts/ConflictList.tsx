import { conflictsIn, revealRecord, settling, wordConflict } from '@armature/core/comparing';
import type { ConflictRecord } from '@armature/model';
import { SIDES, type Side } from '@armature/model/merge';
import { TriangleAlert } from 'lucide-react';
import { useRef, type ReactElement } from 'react';
import { useWorkbench } from '../../context';
import { PagedRows } from '../bottom-panels/PagedRows';
import '../bottom-panels/listing.css';
import './conflicts.css';

type Settle = (conflicts: readonly ConflictRecord[], side: Side) => void;

function Row({ conflict, settle }: { conflict: ConflictRecord; settle: Settle }): ReactElement {
  const { editor } = useWorkbench();
  const words = wordConflict(editor.domain, conflict);
  return (
    <li>
      <button
        type="button"
        className="listed"
        onClick={() => revealRecord(editor, conflict.subject)}
      >
        <TriangleAlert className="severity severity-warning" aria-hidden />
        {words.title}
      </button>
      {SIDES.map((side) => (
        <button
          key={side}
          type="button"
          className="text-button conflict-side"
          disabled={editor.domain.isReadOnly}
          onClick={() => settle([conflict], side)}
        >
          <b>{conflict[side].name}</b> {words[side]}
        </button>
      ))}
    </li>
  );
}

/** Conflicts of several merges may know their sides by different names. */
function nameOfSide(conflicts: readonly ConflictRecord[], side: Side): string {
  const [name, other] = new Set(conflicts.map((conflict) => conflict[side].name));
  if (name !== undefined && other === undefined) return `“${name}”`;
  return side === 'ours' ? 'the first side' : 'the second side';
}

export function ConflictList(): ReactElement {
  const { editor, surface } = useWorkbench();
  const { domain } = editor;
  const panel = useRef<HTMLDivElement>(null);
  const conflicts = conflictsIn(editor.model);

  const settle: Settle = (chosen, side) => {
    const command = settling(domain, chosen, side);
    if (command.refusal !== undefined) return editor.inform(command.refusal);
    const rows = [...(panel.current?.querySelectorAll<HTMLElement>('.listed') ?? [])];
    const place = conflicts.findIndex((one) => one === chosen[0]);
    if (domain.execute(command).status !== 'done') return;
    const left = conflictsIn(editor.model).length;
    if (chosen.length > 1 && left > 0)
      editor.inform('That side cannot be taken for those that are left.');
    // The button that had the focus is about to go.
    const next = left > 0 && chosen.length === 1 ? (rows[place + 1] ?? rows[place - 1]) : undefined;
    (next ?? surface).focus();
  };

  return (
    <div ref={panel} className="listing conflicts">
      <header>
        <p>
          A merge kept both sides of {conflicts.length === 1 ? 'this' : 'these'}. Choose the side to
          keep.
        </p>
        {conflicts.length > 1 &&
          SIDES.map((side) => (
            <button
              key={side}
              type="button"
              className="text-button"
              disabled={domain.isReadOnly}
              onClick={() => settle(conflicts, side)}
            >
              Keep {nameOfSide(conflicts, side)} for all
            </button>
          ))}
      </header>
      <PagedRows
        items={conflicts}
        row={(conflict) => <Row key={conflict.id} conflict={conflict} settle={settle} />}
      />
    </div>
  );
}
