import { FigureIcon } from '@armature/canvas';
import {
  changeShape,
  isTable,
  poolOf,
  shapesFor,
  type NodePart,
  type ShapeChoice,
} from '@armature/core';
import { PanelLeft, PanelTop } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { useTheme, useWorkbench } from '../context';
import { ActionButton } from '../controls/buttons';
import { sampleOf } from '../controls/samples';
import { Dropdown, Section, Segments, type Choice } from './fields';
import { common, type Subjects } from './styling';

const SAMPLE_ROOM = { width: 22, height: 15 };

const TITLE_SIDES: readonly Choice<boolean>[] = [
  { value: false, label: 'Title on top', picture: <PanelTop /> },
  { value: true, label: 'Title on the left', picture: <PanelLeft /> },
];

function ShapePicture({ entry }: { entry: ShapeChoice }): ReactElement {
  const { editor } = useWorkbench();
  const figure = useMemo(() => sampleOf(editor, entry.sample, SAMPLE_ROOM), [editor, entry]);
  return <FigureIcon figure={figure} theme={useTheme()} width={28} height={18} />;
}

function hasTitleBand({ type, model, isContainer, isCollapsed }: NodePart): boolean {
  return isContainer && !isCollapsed && type.labelBox !== undefined && !isTable(model);
}

/** What the selected nodes are, and the parts that come with that. */
export function ShapeSection({ subjects }: { subjects: Subjects<NodePart> }): ReactElement | null {
  const { editor } = useWorkbench();
  const { parts: nodes } = subjects;
  const choices = shapesFor(editor, nodes).map((entry) => ({
    value: entry.sample.type,
    label: entry.label,
    picture: <ShapePicture {...{ entry }} />,
  }));
  const isTitled = nodes.length > 0 && nodes.every(hasTitleBand);
  if (choices.length === 0 && !isTitled) return null;

  const type = common(nodes, ({ model }) => model.type);
  const [first] = nodes;
  // An imported shape may be of a type that the palette does not offer.
  const isListed = type === undefined || choices.some(({ value }) => value === type);
  const own = isListed || !first ? [] : [{ value: first.model.type, label: first.type.name }];
  return (
    <Section title="Shape">
      {choices.length > 0 && (
        <div className="property-row">
          <Dropdown
            label="Shape"
            choices={[...own, ...choices]}
            value={type}
            onChange={(chosen) => changeShape(editor, nodes, chosen)}
          />
        </div>
      )}
      {isTitled && (
        <div className="property-row">
          <Segments
            label="Title"
            choices={TITLE_SIDES}
            value={subjects.style('verticalLabel')}
            onChange={(verticalLabel) => subjects.setStyle({ verticalLabel })}
          />
          {poolOf(first) && <ActionButton id="lane.add" />}
        </div>
      )}
    </Section>
  );
}
