import type { PropertyField } from '@armature/core';
import { Fragment, useId, useRef, useState, type ReactElement } from 'react';
import { useWorkbench } from '../context';
import { FieldControl } from './FieldControl';

interface Props {
  readonly field: PropertyField;
  /** Changes whenever something else is selected. */
  readonly selection: unknown;
}

/** A refusal shows for as long as the selection and the value are those that it was about. */
interface Refusal {
  readonly reason: string;
  readonly selection: unknown;
  readonly text: string | undefined;
}

/** A label and its text. Text that is refused gives way to the value, and the reason shows beneath. */
export function FieldRow({ field, selection }: Props): ReactElement {
  const { editor, surface } = useWorkbench();
  const id = useId();
  const [refusal, setRefusal] = useState<Refusal>();
  /** The reason for which the key press or blur now being handled was refused. */
  const freshReason = useRef<string>(undefined);
  const isCurrent = refusal?.selection === selection && refusal?.text === field.text;
  const reason = isCurrent ? refusal?.reason : undefined;

  function commit(text: string): void {
    const refused = (freshReason.current = field.commit(text));
    setRefusal(
      refused === undefined ? undefined : { reason: refused, selection, text: field.text },
    );
  }

  function takeFreshReason(): string | undefined {
    const fresh = freshReason.current;
    freshReason.current = undefined;
    return fresh;
  }

  function leaveUnlessRefused(): void {
    if (takeFreshReason() !== undefined) return;
    setRefusal(undefined);
    surface.focus();
  }

  /** Unless the focus goes to another field, this one may be gone before its reason is read. */
  function repeatRefusal(next: EventTarget | null): void {
    const fresh = takeFreshReason();
    if (fresh !== undefined && !(next instanceof HTMLInputElement)) editor.refuse(fresh);
  }

  return (
    <div className="field-row" data-control={field.control}>
      <label htmlFor={id} title={field.label}>
        {field.label}
      </label>
      <FieldControl
        field={field}
        id={id}
        aria-invalid={reason !== undefined}
        aria-describedby={reason === undefined ? undefined : `${id}-refusal`}
        onCommit={commit}
        onDone={leaveUnlessRefused}
        onLeave={repeatRefusal}
      />
      {reason !== undefined && (
        <p id={`${id}-refusal`} className="hint field-error" role="alert">
          {reason}
        </p>
      )}
    </div>
  );
}

/** With a heading above each group. */
export function FieldRows({
  fields,
  selection,
}: {
  fields: readonly PropertyField[];
  selection: unknown;
}): ReactElement[] {
  return fields.map((field, index) => (
    <Fragment key={field.id}>
      {field.group !== undefined && field.group !== fields[index - 1]?.group && (
        <h3 className="field-group">{field.group}</h3>
      )}
      <FieldRow field={field} selection={selection} />
    </Fragment>
  ));
}
