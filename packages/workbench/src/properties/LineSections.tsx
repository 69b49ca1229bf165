import { FigureIcon } from '@armature/canvas';
import { arrowheads, type ConnectionPart } from '@armature/core';
import type { Dash, RouterName, Style } from '@armature/model';
import { Equal } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { useTheme, useWorkbench } from '../context';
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
  {
    value: 'orthogonal',
    label: 'Right-angled route',
    picture: <LinePicture router="orthogonal" />,
  },
  { value: 'straight', label: 'Straight route', picture: <LinePicture router="straight" /> },
  { value: 'curved', label: 'Curved route', picture: <LinePicture router="curved" /> },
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
  const router = common(subjects.parts, (part) =>
    part.router === 'avoiding' ? 'orthogonal' : part.router,
  );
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
      <ArrowheadField subjects={subjects} end="startArrow" />
      <ArrowheadField subjects={subjects} end="endArrow" />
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
