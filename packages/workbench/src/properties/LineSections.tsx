import { FigureIcon } from '@armature/canvas';
import { ROUTER_LABELS, arrowheads, type ConnectionPart } from '@armature/core';
import type { Dash, RouterName, Style } from '@armature/model';
import { Equal, Omega, Plus, Route } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { useTheme, useWorkbench } from '../context';
import { ActionButton } from '../controls/buttons';
import { lineSample } from '../controls/samples';
import { ColorField, LINE_COLORS } from './ColorField';
import { Dropdown, NumberField, Section, Segments, type Choice } from './fields';
import { common, type Subjects } from './styling';

function LinePicture({
  router,
  dash,
  startArrow,
  endArrow,
}: Style & { router?: RouterName }): ReactElement {
  const { editor } = useWorkbench();
  const figure = useMemo(() => {
    const style = {
      dash: dash ?? 'solid',
      startArrow: startArrow ?? 'none',
      endArrow: endArrow ?? 'none',
    };
    return lineSample(editor, { router, style }, { width: 23, height: router ? 12 : 0 });
  }, [editor, router, dash, startArrow, endArrow]);
  return <FigureIcon figure={figure} theme={useTheme()} width={28} height={18} />;
}

const DASHES: readonly Choice<Dash>[] = [
  { value: 'solid', label: 'Solid line', picture: <LinePicture dash="solid" /> },
  { value: 'dashed', label: 'Dashed line', picture: <LinePicture dash="dashed" /> },
  { value: 'dotted', label: 'Dotted line', picture: <LinePicture dash="dotted" /> },
];

const ROUTES: readonly Choice<RouterName>[] = [
  { value: 'avoiding', label: ROUTER_LABELS.avoiding, picture: <Route /> },
  ...(['orthogonal', 'straight', 'curved'] as const).map((router) => ({
    value: router,
    label: ROUTER_LABELS[router],
    picture: <LinePicture router={router} />,
  })),
];

const CROSSINGS: readonly Choice<'jump' | 'cross'>[] = [
  { value: 'jump', label: 'Jump over other lines', picture: <Omega /> },
  { value: 'cross', label: 'Cross other lines', picture: <Plus /> },
];

export function LineSection({ subjects }: { subjects: Subjects }): ReactElement {
  return (
    <Section title="Line">
      <ColorField
        label="Line colour"
        swatches={LINE_COLORS}
        value={subjects.style('stroke')}
        onChange={(stroke, mergeKey) => subjects.setStyle({ stroke }, mergeKey)}
      />
      <div className="property-row">
        <Segments
          label="Line pattern"
          choices={DASHES}
          value={subjects.style('dash')}
          onChange={(dash) => subjects.setStyle({ dash })}
        />
        <NumberField
          label="Line width"
          prefix={<Equal />}
          min={0}
          max={40}
          value={subjects.style('strokeWidth')}
          onChange={(strokeWidth) => subjects.setStyle({ strokeWidth })}
        />
      </div>
    </Section>
  );
}

function ArrowheadField({
  subjects,
  end,
}: {
  subjects: Subjects;
  end: 'startArrow' | 'endArrow';
}): ReactElement {
  const { config } = useWorkbench().editor.domain;
  const label = end === 'startArrow' ? 'Start' : 'End';
  const choices = [{ id: 'none', name: 'None' }, ...config.distinct(arrowheads)].map(
    ({ id, name }) => ({
      value: id,
      label: name,
      picture: <LinePicture {...{ [end]: id }} />,
    }),
  );
  return (
    <div className="property-row">
      <span className="property-label">{label}</span>
      <Dropdown
        label={`${label} arrowhead`}
        choices={choices}
        value={subjects.style(end)}
        onChange={(id) => subjects.setStyle({ [end]: id })}
      />
    </div>
  );
}

export function ConnectionSection({
  subjects,
}: {
  subjects: Subjects<ConnectionPart>;
}): ReactElement {
  const router = common(subjects.parts, (part) => part.router);
  const jumps = subjects.style('jumps');
  return (
    <Section title="Connection">
      <div className="property-row">
        <span className="property-label">Route</span>
        <Segments
          label="Route"
          choices={ROUTES}
          value={router}
          onChange={(chosen) => subjects.set('Change route', () => ({ router: chosen }))}
        />
      </div>
      {router === 'avoiding' && (
        <div className="property-row">
          <span className="property-label">Cross</span>
          <Segments
            label="Crossings"
            choices={CROSSINGS}
            value={jumps === undefined ? undefined : jumps ? 'jump' : 'cross'}
            onChange={(chosen) => subjects.setStyle({ jumps: chosen === 'jump' })}
          />
        </div>
      )}
      <ArrowheadField subjects={subjects} end="startArrow" />
      <ArrowheadField subjects={subjects} end="endArrow" />
      <div className="segments">
        <ActionButton id="line.reverse" />
        <ActionButton id="line.reroute" />
      </div>
      {subjects.parts.some(({ model }) => model.bendpoints) && (
        <button
          type="button"
          className="text-button"
          onClick={() => subjects.set('Remove bends', () => ({ bendpoints: undefined }))}
        >
          Remove bends
        </button>
      )}
    </Section>
  );
}
