import { INKS } from '@armature/core';
import type { Color } from '@armature/model';
import { useRef, type ReactElement } from 'react';
import { useTheme } from '../context';
import { IconButton } from '../controls/buttons';

type Swatches = Readonly<Record<string, Color>>;

export const FILLS: Swatches = {
  None: 'none',
  White: '#ffffff',
  Grey: '#eceff3',
  Blue: '#dbe7ff',
  Green: '#d9f2df',
  Yellow: '#fff4c2',
  Red: '#ffdedb',
  Violet: '#eadfff',
};

export const LINE_COLORS: Swatches = { None: 'none', Black: '#343a46', ...INKS };

interface Props {
  /** Such as "Fill". */
  readonly label: string;
  readonly swatches: Swatches;
  readonly value: Color | undefined;
  readonly onChange: (color: Color, mergeKey?: unknown) => void;
}

export function ColorField({ label, swatches, value, onChange }: Props): ReactElement {
  const theme = useTheme();
  /** All the colours tried in one visit to the picker make one undo step. */
  const visit = useRef({});
  const isCustom = value !== undefined && !Object.values(swatches).includes(value);
  return (
    <div className="swatches" role="group" aria-label={label}>
      {Object.entries(swatches).map(([name, color]) => (
        <IconButton
          key={name}
          className="swatch"
          label={`${label}: ${name}`}
          isOn={color === value}
          onPress={() => onChange(color)}
        >
          <span
            data-color={color}
            style={{ backgroundColor: color === 'none' ? undefined : theme.show(color) }}
          />
        </IconButton>
      ))}
      <label className="swatch" data-on={isCustom} title="Another colour">
        <span
          data-color={isCustom ? value : 'any'}
          style={{ backgroundColor: isCustom ? theme.show(value) : undefined }}
        />
        <input
          type="color"
          aria-label={`${label}: another colour`}
          value={/^#[0-9a-f]{6}/i.exec(value ?? '')?.[0] ?? '#ffffff'}
          onClick={() => (visit.current = {})}
          onChange={({ target }) => onChange(target.value, visit.current)}
        />
      </label>
    </div>
  );
}
