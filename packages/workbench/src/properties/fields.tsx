import { clamp, tidy } from '@armature/geometry';
import { ChevronDown } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { Button, ListBox, ListBoxItem, Popover, Select, SelectValue } from 'react-aria-components';
import { useOverlayClass, useWorkbench } from '../context';
import { IconButton } from '../controls/buttons';
import { TextField } from '../controls/TextField';

// In each field, a value of `undefined` means that the selected views differ.

export function Section({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <section className="property-section" aria-label={title}>
      <h2 className="heading">{title}</h2>
      {children}
    </section>
  );
}

export interface Choice<Value> {
  readonly value: Value;
  readonly label: string;
  readonly picture?: ReactNode;
}

interface ChoiceProps<Value> {
  readonly label: string;
  readonly choices: readonly Choice<Value>[];
  readonly value: Value | undefined;
  readonly onChange: (value: Value) => void;
}

/** A few choices, side by side. */
export function Segments<Value>({
  label,
  choices,
  value,
  onChange,
}: ChoiceProps<Value>): ReactElement {
  return (
    <div className="segments" role="group" aria-label={label}>
      {choices.map((choice) => (
        <IconButton
          key={choice.label}
          label={choice.label}
          isOn={choice.value === value}
          onPress={() => onChange(choice.value)}
        >
          {choice.picture}
        </IconButton>
      ))}
    </div>
  );
}

export function Dropdown<Value extends string>({
  label,
  choices,
  value,
  onChange,
}: ChoiceProps<Value>): ReactElement {
  return (
    <Select
      className="dropdown"
      aria-label={label}
      placeholder="Mixed"
      value={value ?? null}
      onChange={(key) =>
        choices.filter((choice) => choice.value === key).forEach((choice) => onChange(choice.value))
      }
    >
      <Button>
        <SelectValue />
        <ChevronDown />
      </Button>
      <Popover className={useOverlayClass('popover')} offset={4}>
        <ListBox className="menu">
          {choices.map((choice) => (
            <ListBoxItem
              key={choice.value}
              id={choice.value}
              className="menu-item"
              textValue={choice.label}
            >
              {choice.picture}
              <span>{choice.label}</span>
            </ListBoxItem>
          ))}
        </ListBox>
      </Popover>
    </Select>
  );
}

interface SwitchProps {
  readonly label: string;
  readonly value: boolean | undefined;
  readonly onChange: (isOn: boolean) => void;
}

export function Switch({ label, value, onChange }: SwitchProps): ReactElement {
  return (
    <button
      type="button"
      className="switch"
      role="switch"
      aria-checked={value === true}
      onClick={() => onChange(value !== true)}
    >
      <span />
      {label}
    </button>
  );
}

interface NumberProps {
  readonly label: string;
  /** Shown inside the field, before the number. */
  readonly prefix: ReactNode;
  readonly value: number | undefined;
  readonly min: number;
  readonly max: number;
  readonly isDisabled?: boolean;
  readonly onChange: (value: number) => void;
}

/** Text that is no number puts the old value back. A number out of range is brought into it. */
export function NumberField({
  label,
  prefix,
  value,
  min,
  max,
  isDisabled,
  onChange,
}: NumberProps): ReactElement {
  const { surface } = useWorkbench();

  function commit(text: string, step = 0): void {
    const number = parseFloat(text.replace(',', '.'));
    if (Number.isFinite(number)) onChange(clamp(tidy(number + step), min, max));
  }

  return (
    <label className="number-field" title={label}>
      <span aria-hidden>{prefix}</span>
      <TextField
        label={label}
        inputMode="decimal"
        placeholder="Mixed"
        value={value === undefined ? '' : String(value)}
        disabled={isDisabled}
        onCommit={commit}
        onStep={commit}
        onDone={() => surface.focus()}
      />
    </label>
  );
}
