import type { EdgeRecord, Fields, LabelPosition, RouterName } from '@armature/model';
import { combine, type Command } from '../commands/command';
import { ConnectionPart } from '../diagram/connection-part';
import { LabelPart } from '../diagram/label-part';
import { NodePart } from '../diagram/node-part';
import type { ViewPart } from '../diagram/view-part';
import { actions, type Action } from '../editor/actions';
import type { Editor } from '../editor/editor';
import type { Extension } from '../extension/facet';
import { portTool } from './port-tool';

export const ROUTER_LABELS: Readonly<Record<RouterName, string>> = {
  avoiding: 'Route round shapes',
  orthogonal: 'Right-angled route',
  straight: 'Straight route',
  curved: 'Curved route',
};

function selectedLines({ canvas }: Editor): ConnectionPart[] {
  return canvas.selection.parts
    .filter((part) => part instanceof ConnectionPart)
    .filter(({ model }) => !model.derived);
}

function setOn(part: ViewPart, fields: Fields): Command | undefined {
  return part.commandFor({ kind: 'setFields', fields });
}

/** An action on each selected connection for which it has something to do. */
function onLines(
  listing: Omit<Action, 'run'>,
  commandFor: (line: ConnectionPart) => Command | undefined,
): Action {
  return {
    places: ['context'],
    submenu: 'Line',
    group: 'line',
    isEnabled: (editor) => selectedLines(editor).length > 0,
    ...listing,
    run(editor) {
      editor.domain.execute(combine(selectedLines(editor).map(commandFor), listing.label));
    },
  };
}

function fromOtherEnd(position: LabelPosition | undefined): LabelPosition | undefined {
  if (!position) return undefined;
  const along = Math.round((1 - position.along) * 1e4) / 1e4;
  return { ...position, along, ...(position.across && { across: -position.across }) };
}

function reversedFields(edge: EdgeRecord): Fields {
  return {
    source: edge.target,
    target: edge.source,
    sourcePoint: edge.targetPoint,
    targetPoint: edge.sourcePoint,
    sourcePort: edge.targetPort,
    targetPort: edge.sourcePort,
    bendpoints: edge.bendpoints?.toReversed(),
    route: edge.route?.toReversed(),
    labelPosition: fromOtherEnd(edge.labelPosition),
  };
}

function reverse(line: ConnectionPart): Command | undefined {
  const labels = line.children
    .filter((child) => child instanceof LabelPart)
    .map((label) => setOn(label, { labelPosition: fromOtherEnd(label.model.labelPosition) }));
  return combine([setOn(line, reversedFields(line.model)), ...labels]);
}

/** Forgets all that was placed by hand, and the saved route with it. */
export const UNPLACED: Fields = {
  bendpoints: undefined,
  sourcePort: undefined,
  targetPort: undefined,
  route: undefined,
  labelPosition: undefined,
};

const routerActions = (['avoiding', 'orthogonal', 'straight', 'curved'] as const).map((router) =>
  onLines(
    {
      id: `line.${router}`,
      label: ROUTER_LABELS[router],
      isOn: (editor) => selectedLines(editor).every((line) => line.router === router),
    },
    (line) => setOn(line, { router }),
  ),
);

export const lineActions: Extension = actions.of(
  ...routerActions,
  onLines({ id: 'line.reverse', label: 'Reverse direction', icon: 'reverse' }, reverse),
  onLines({ id: 'line.reroute', label: 'Route afresh', icon: 'refresh' }, (line) =>
    setOn(line, UNPLACED),
  ),
  {
    id: 'tool.ports',
    label: 'Edit connection points',
    icon: 'ports',
    isOn: ({ domain }) => domain.tool.spec === portTool,
    run: ({ domain }) => domain.setTool(domain.tool.spec === portTool ? undefined : portTool),
  },
  {
    id: 'ports.reset',
    label: 'Reset connection points',
    isEnabled: ({ canvas }) =>
      canvas.selection.parts.some((part) => part instanceof NodePart && part.model.ports),
    run({ canvas, domain }) {
      const resets = canvas.selectedViews.map((part) => setOn(part, { ports: undefined }));
      domain.execute(combine(resets, 'Reset connection points'));
    },
  },
);
