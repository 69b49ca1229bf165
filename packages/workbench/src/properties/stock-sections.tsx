import { NodePart, runAction, withPrecedence, type Extension } from '@armature/core';
import type { ReactElement } from 'react';
import { useWorkbench } from '../context';
import { ArrangeSection, LockedSection } from '../features/arranging/ArrangeSection';
import { selectedImages } from '../files/images';
import { CHOOSE_IMAGE } from '../workbench-actions';
import { ColorField, FILLS } from './ColorField';
import { diagramSections, lockedSections, selectionSections } from './contributing';
import { DiagramSection, SignpostSection } from './DiagramSection';
import { Section, Switch } from './fields';
import { GeometrySection } from './GeometrySection';
import { ConnectionSection, LineSection } from './LineSections';
import { ShapeSection } from './ShapeSection';
import { useStyled } from './styled';
import { TextSection } from './TextSection';

function Image(): ReactElement | null {
  const { editor } = useWorkbench();
  if (selectedImages(editor).length === 0) return null;
  return (
    <Section title="Image">
      <button type="button" className="text-button" onClick={() => runAction(editor, CHOOSE_IMAGE)}>
        {CHOOSE_IMAGE.label}
      </button>
    </Section>
  );
}

function Shape(): ReactElement {
  return <ShapeSection subjects={useStyled().nodes} />;
}

function Fill(): ReactElement | null {
  const { nodes } = useStyled();
  if (nodes.parts.length === 0) return null;
  return (
    <Section title="Fill">
      <ColorField
        label="Fill"
        swatches={FILLS}
        value={nodes.style('fill')}
        onChange={(fill, mergeKey) => nodes.setStyle({ fill }, mergeKey)}
      />
      {nodes.style('gradient') !== 'none' && (
        <ColorField
          label="Gradient"
          swatches={FILLS}
          value={nodes.style('gradient')}
          onChange={(gradient, mergeKey) => nodes.setStyle({ gradient }, mergeKey)}
        />
      )}
      <Switch
        label="Shadow"
        value={nodes.style('shadow')}
        onChange={(shadow) => nodes.setStyle({ shadow })}
      />
    </Section>
  );
}

function Line(): ReactElement | null {
  const { lined } = useStyled();
  return lined.parts.length > 0 ? <LineSection subjects={lined} /> : null;
}

function Connection(): ReactElement | null {
  const { connections } = useStyled();
  return connections.parts.length > 0 ? <ConnectionSection subjects={connections} /> : null;
}

function Text(): ReactElement {
  return <TextSection subjects={useStyled().all} />;
}

function Geometry(): ReactElement | null {
  const { selectedViews } = useWorkbench().editor.canvas;
  const { areInTable } = useStyled();
  const [sole] = selectedViews.length === 1 ? selectedViews : [];
  return sole instanceof NodePart && !areInTable ? <GeometrySection node={sole} /> : null;
}

function Arrange(): ReactElement | null {
  return useStyled().areInTable ? null : <ArrangeSection />;
}

/** They rank high, so that an extension's sections come after them unless it says otherwise. */
export function stockSections(): Extension {
  return withPrecedence('high', [
    selectionSections(
      { id: 'armature.image', Component: Image },
      { id: 'armature.shape', Component: Shape },
      { id: 'armature.fill', Component: Fill },
      { id: 'armature.line', Component: Line },
      { id: 'armature.connection', Component: Connection },
      { id: 'armature.text', Component: Text },
      { id: 'armature.geometry', Component: Geometry },
      { id: 'armature.arrange', Component: Arrange },
    ),
    lockedSections({ id: 'armature.locked', Component: LockedSection }),
    diagramSections(
      { id: 'armature.diagram', Component: DiagramSection },
      { id: 'armature.signposts', Component: SignpostSection },
    ),
  ]);
}
