import { useUpdates } from '@armature/canvas';
import { NodePart, type Extension } from '@armature/core';
import { ArrowLeftRight, CircleDotDashed, RefreshCw, RotateCcw } from 'lucide-react';
import type { ReactElement } from 'react';
import { useWorkbench } from '../../context';
import { ActionButton } from '../../controls/buttons';
import { actionIcons } from '../../controls/Icon';
import { selectionSections } from '../../properties/contributing';
import { Section } from '../../properties/fields';

function PortsSection(): ReactElement | null {
  const { canvas, domain } = useWorkbench().editor;
  useUpdates(canvas.selection.changed, domain.store, domain.toolChanged);
  const { parts } = canvas.selection;
  if (parts.length !== 1 || !(parts[0] instanceof NodePart)) return null;
  const isEditing = domain.tool.spec.name === 'ports';
  return (
    <Section title="Connection points">
      <div className="segments">
        <ActionButton id="tool.ports" isOn={isEditing} />
        <ActionButton id="ports.reset">
          <RotateCcw />
        </ActionButton>
      </div>
      {isEditing && (
        <p className="hint">Click a shape to add a point, or a point to remove it. Escape ends.</p>
      )}
    </Section>
  );
}

export function connectionsFeature(): Extension {
  return [
    actionIcons.of({ reverse: ArrowLeftRight, refresh: RefreshCw, ports: CircleDotDashed }),
    selectionSections({ id: 'armature.ports', after: 'armature.link', Component: PortsSection }),
  ];
}
