import { NodePart, TEXT_COLORS, textPartsOf } from '@armature/core';
import type { Alignment, FontFamily, VerticalAlignment } from '@armature/model';
import {
  ALargeSmall,
  ArrowDownToLine,
  ArrowUpToLine,
  Bold,
  FoldVertical,
  Italic,
  TextAlignCenter,
  TextAlignEnd,
  TextAlignStart,
  Underline,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { useWorkbench } from '../context';
import { IconButton } from '../controls/buttons';
import { ColorField } from './ColorField';
import { Dropdown, NumberField, Section, Segments, Switch, type Choice } from './fields';
import { Subjects } from './styling';

const FAMILIES: readonly Choice<FontFamily>[] = [
  { value: 'inter', label: 'Inter' },
  { value: 'sans', label: 'Sans serif' },
  { value: 'serif', label: 'Serif' },
  { value: 'mono', label: 'Monospace' },
];

const EMPHASES: readonly Choice<'bold' | 'italic' | 'underline'>[] = [
  { value: 'bold', label: 'Bold', picture: <Bold /> },
  { value: 'italic', label: 'Italic', picture: <Italic /> },
  { value: 'underline', label: 'Underline', picture: <Underline /> },
];

const ALIGNMENTS: readonly Choice<Alignment>[] = [
  { value: 'left', label: 'Text on the left', picture: <TextAlignStart /> },
  { value: 'center', label: 'Text in the centre', picture: <TextAlignCenter /> },
  { value: 'right', label: 'Text on the right', picture: <TextAlignEnd /> },
];

const FITS: readonly Choice<'wrap' | 'grow'>[] = [
  { value: 'wrap', label: 'Wrap' },
  { value: 'grow', label: 'Grow to fit' },
];

const LEVELS: readonly Choice<VerticalAlignment>[] = [
  { value: 'top', label: 'Text at the top', picture: <ArrowUpToLine /> },
  { value: 'middle', label: 'Text in the middle', picture: <FoldVertical /> },
  { value: 'bottom', label: 'Text at the bottom', picture: <ArrowDownToLine /> },
];

/** Only a label that lies in its shape's body has a box to wrap in and to outgrow. */
function FitSwitches({ subjects }: { subjects: Subjects }): ReactElement | null {
  const isBoxed = subjects.parts.every(
    (part) => part instanceof NodePart && part.style.labelPlacement === 'inside',
  );
  if (!isBoxed) return null;
  return (
    <div className="property-row">
      {FITS.map(({ value: key, label }) => (
        <Switch
          key={key}
          label={label}
          value={subjects.style(key)}
          onChange={(isOn) => subjects.setStyle({ [key]: isOn })}
        />
      ))}
    </div>
  );
}

export function TextSection({ subjects: selected }: { subjects: Subjects }): ReactElement {
  const subjects = new Subjects(useWorkbench().editor, [
    ...new Set(selected.parts.flatMap(textPartsOf)),
  ]);
  return (
    <Section title="Text">
      <ColorField
        label="Text colour"
        swatches={TEXT_COLORS}
        value={subjects.style('fontColor')}
        onChange={(fontColor, mergeKey) => subjects.setStyle({ fontColor }, mergeKey)}
      />
      <div className="property-row">
        <Dropdown
          label="Font"
          choices={FAMILIES}
          value={subjects.style('fontFamily')}
          onChange={(fontFamily) => subjects.setStyle({ fontFamily })}
        />
        <NumberField
          label="Font size"
          prefix={<ALargeSmall />}
          min={4}
          max={400}
          value={subjects.style('fontSize')}
          onChange={(fontSize) => subjects.setStyle({ fontSize })}
        />
      </div>
      <div className="property-row property-row-tight">
        <div className="segments" role="group" aria-label="Emphasis">
          {EMPHASES.map(({ value: key, label, picture }) => {
            const isOn = subjects.style(key) === true;
            return (
              <IconButton
                key={key}
                label={label}
                isOn={isOn}
                onPress={() => subjects.setStyle({ [key]: !isOn })}
              >
                {picture}
              </IconButton>
            );
          })}
        </div>
        <Segments
          label="Text alignment"
          choices={ALIGNMENTS}
          value={subjects.style('align')}
          onChange={(align) => subjects.setStyle({ align })}
        />
        <Segments
          label="Vertical text alignment"
          choices={LEVELS}
          value={subjects.style('verticalAlign')}
          onChange={(verticalAlign) => subjects.setStyle({ verticalAlign })}
        />
      </div>
      <FitSwitches subjects={subjects} />
    </Section>
  );
}
