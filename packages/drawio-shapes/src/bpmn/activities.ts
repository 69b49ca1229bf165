// BPMN's tasks, data, conversations and lanes.

import type { Rect } from '@armature/api';
import { BOX_PARAMS, styledBox } from '../basic-boxes';
import { CAPTIONED, captioned, shape, stretchy, type Drawing, type Sheet } from '../kit/define';
import { body, ink, line, placed, type Mark, type Pen } from '../kit/marks';
import { shrunk } from '../kit/miniature';
import { box, mirrored, path, rect } from '../kit/paths';
import { foldedSheet } from '../solids';
import { event } from './events';
import { ICONS, envelope } from './icons';

type Icon = readonly Mark[];

const SLOT = 14;

const TASK_MARKERS = new Map<string, readonly [Icon, Rect]>([
  ['service', [ICONS.service, box(3, 3, 16, 16)]],
  ['user', [ICONS.user, box(3, 3, 16, 16)]],
  ['send', [envelope(true), box(4, 4, 18, 13)]],
  ['receive', [envelope(false), box(4, 4, 18, 13)]],
  ['manual', [ICONS.manual, box(4, 4, 18, 14)]],
  ['businessRule', [ICONS.businessRule, box(4, 4, 18, 14)]],
  ['script', [ICONS.script, box(4, 4, 18, 17)]],
  ['nime', [event(box(0, 0, 100, 100), 'eventNonint', 'message'), box(3, 3, 20, 20)]],
]);

const PENS = new Map<string, Pen>([
  ['call', { weight: 4 }],
  ['subprocess', { dash: 'dashed' }],
]);

/** The markers that are given, side by side in the middle of a shape's foot. */
function footMarkers(w: number, foot: number, ...given: readonly (Icon | false)[]): Mark[] {
  const icons = given.filter((icon) => icon !== false);
  return icons.flatMap((icon, index) => {
    const margin = icon === ICONS.subprocess ? 0 : 1;
    const x = w / 2 + SLOT * (index - icons.length / 2) + margin;
    return placed(icon, box(x, foot - SLOT + margin, SLOT - 2 * margin, SLOT - 2 * margin));
  });
}

const TASK = {
  ...BOX_PARAMS,
  bpmnShapeType: 'task',
  taskMarker: 'abstract',
  outline: 'none',
  symbol: 'general',
  isLoopStandard: false,
  isLoopMultiParallel: false,
  isLoopMultiSeq: false,
  isLoopComp: false,
  isLoopSub: false,
  isAdHoc: false,
};

function taskParts(sheet: Sheet<typeof TASK>): Mark[] {
  const { w, h, bpmnShapeType, taskMarker, outline, symbol } = sheet;
  const isTransaction = bpmnShapeType === 'transaction';
  const frame = isTransaction ? { ...sheet, rectOutline: 'double', indent: 3 } : sheet;
  const marker = TASK_MARKERS.get(taskMarker);
  return [
    ...styledBox(frame, PENS.get(bpmnShapeType)),
    ...(marker ? placed(...marker) : []),
    ...event(box(2, 2, 20, 20), outline, symbol),
    ...footMarkers(
      w,
      isTransaction ? h - 3 : h,
      sheet.isLoopStandard && ICONS.loop,
      sheet.isLoopMultiParallel && ICONS.parallel,
      sheet.isLoopMultiSeq && ICONS.sequential,
      sheet.isLoopComp && ICONS.compensation,
      sheet.isLoopSub && ICONS.subprocess,
      sheet.isAdHoc && ICONS.adHoc,
    ),
  ];
}

const task = shape('bpmn.task bpmn.task2', {
  name: 'Task',
  size: [120, 80],
  params: TASK,
  // Its markers need this much room.
  draw: (sheet) => shrunk(sheet, Math.max(sheet.w / 44, sheet.h / 30), taskParts),
});

const TRANSFER = path('M3 7 H11 V3 L17 9 L11 15 V11 H3 Z');

const data = shape('bpmn.data bpmn.data2', {
  ...CAPTIONED,
  name: 'Data object',
  size: [40, 60],
  params: { size: 30, bpmnTransferType: 'none', isCollection: false },
  draw: ({ w, h, size, bpmnTransferType: transfer, isCollection }) => [
    ...foldedSheet(w, h, Math.min(size, 0.4 * w)),
    transfer === 'output' && ink(TRANSFER),
    transfer !== 'none' && line(TRANSFER),
    ...footMarkers(w, h, isCollection && ICONS.parallel),
  ],
});

const conversation = shape('bpmn.conversation bpmn.conversation2', {
  ...CAPTIONED,
  name: 'Conversation',
  size: [70, 60],
  params: { bpmnConversationType: 'conv', isLoopSub: false },
  draw: ({ w, h, bpmnConversationType, isLoopSub }) => [
    body(
      mirrored(h, [0, h / 2], [w / 4, 0], [0.75 * w, 0], [w, h / 2]),
      PENS.get(bpmnConversationType),
    ),
    ...footMarkers(w, h, isLoopSub && ICONS.subprocess),
  ],
});

const lane = shape('bpmn.swimlane', {
  name: 'Pool',
  size: [440, 100],
  isContainer: true,
  params: { isCollection: false },
  draw({ w, h, isCollection, style: { headerSize, verticalLabel, bodyFill } }) {
    const header = verticalLabel
      ? rect(0, 0, Math.min(headerSize, w), h)
      : rect(0, 0, w, Math.min(headerSize, h));
    return [
      body(rect(0, 0, w, h), { fill: bodyFill }),
      body(header),
      ...footMarkers(w, h, isCollection && ICONS.parallel),
    ];
  },
  margins: ({ w, h, style: { headerSize, verticalLabel } }) =>
    headerSize > 0 && (verticalLabel ? [0, w - headerSize, 0, 0] : [0, 0, h - headerSize, 0]),
});

/** Older diagrams lay these on a task as shapes of their own. */
const LOOSE_MARKERS: readonly (readonly [names: string, name: string, icon: Icon])[] = [
  ['bpmn.service_task', 'Service marker', ICONS.service],
  ['bpmn.user_task', 'User marker', ICONS.user],
  ['bpmn.manual_task', 'Manual marker', ICONS.manual],
  ['bpmn.business_rule_task', 'Business rule marker', ICONS.businessRule],
  ['bpmn.script_task', 'Script marker', ICONS.script],
  ['bpmn.loop bpmn.loop_marker', 'Loop marker', ICONS.loop],
  ['bpmn.multiple_instances', 'Parallel marker', ICONS.parallel],
  ['bpmn.compensation', 'Compensation marker', ICONS.compensation],
  ['bpmn.ad_hoc', 'Ad hoc marker', ICONS.adHoc],
  ['bpmn.sendMarker', 'Message marker', envelope(false)],
];

export const bpmnActivities: readonly Drawing[] = [
  ...task,
  ...data,
  ...conversation,
  ...lane,
  ...captioned(
    ...LOOSE_MARKERS.map(([names, name, icon]) => stretchy(names, name, [20, 20], ...icon)),
  ),
];
