import { useUpdates } from '@armature/canvas';
import {
  GRID_SIZE_LIMITS,
  actions,
  guidesOf,
  moveGuideCommand,
  removeGuidesCommand,
  runAction,
} from '@armature/core';
import type { GuideRecord } from '@armature/model';
import { Grid3x3, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { useWorkbench } from '../../context';
import { ActionButton, IconButton } from '../../controls/buttons';
import { NumberField, Section, Switch } from '../../properties/fields';

/** In diagram units. */
const FARTHEST_GUIDE = 1e6;

function ActionSwitch({ id }: { id: string }): ReactElement | null {
  const { editor } = useWorkbench();
  const action = editor.domain.config.find(actions, id);
  if (!action) return null;
  return (
    <Switch
      label={action.label}
      value={action.isOn?.(editor)}
      onChange={() => runAction(editor, action)}
    />
  );
}

function GuideField({ guide }: { guide: GuideRecord }): ReactElement {
  const { editor, surface } = useWorkbench();
  const { canvas, domain } = editor;
  const name = `${guide.axis === 'x' ? 'vertical' : 'horizontal'} guide`;
  return (
    <div className="guide-field">
      <NumberField
        label={`Position of ${name}`}
        prefix={guide.axis.toUpperCase()}
        value={guide.position}
        min={-FARTHEST_GUIDE}
        max={FARTHEST_GUIDE}
        onChange={(position) => domain.execute(moveGuideCommand(canvas, guide, position))}
      />
      <IconButton
        label={`Remove ${name} at ${guide.position}`}
        onPress={() => {
          domain.execute(removeGuidesCommand(canvas, [guide]));
          surface.focus();
        }}
      >
        <X />
      </IconButton>
    </div>
  );
}

export function AidsSection(): ReactElement {
  const { canvas, domain } = useWorkbench().editor;
  const { aids } = canvas;
  useUpdates(aids.changed, domain.store, canvas.contentsChanged);
  const guides = aids.settings.showsRulers ? guidesOf(canvas) : [];
  return (
    <Section title="Grid and guides">
      <div className="aid-switches">
        <ActionSwitch id="view.snapsToShapes" />
        <ActionSwitch id="view.snapsToGrid" />
        <ActionSwitch id="view.showsGrid" />
        <ActionSwitch id="view.showsRulers" />
      </div>
      <div className="property-row">
        <span className="aid-label">Grid size</span>
        <NumberField
          label="Grid size"
          prefix={<Grid3x3 />}
          value={aids.settings.gridSize}
          {...GRID_SIZE_LIMITS}
          onChange={(gridSize) => aids.set({ gridSize })}
        />
      </div>
      <div className="property-row property-row-tight">
        <span className="aid-label">Add a guide</span>
        <ActionButton id="guide.add.x" />
        <ActionButton id="guide.add.y" />
      </div>
      {guides.length > 0 && (
        <div className="property-grid">
          {guides.map((guide) => (
            <GuideField key={guide.id} guide={guide} />
          ))}
        </div>
      )}
    </Section>
  );
}
