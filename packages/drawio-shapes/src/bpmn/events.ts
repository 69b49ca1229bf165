// BPMN's events and gateways.

import { ellipsePath, inflate, type Rect } from '@armature/api';
import { CAPTIONED, shape, type Drawing } from '../kit/define';
import { body, line, placed, type Mark } from '../kit/marks';
import { box, diamond } from '../kit/paths';
import { symbol } from './icons';

const SMALL = { ...CAPTIONED, size: [50, 50] } as const;
const DOUBLE = new Set(['catching', 'throwing', 'boundInt', 'boundNonint']);

/** `outline` and `sign` are draw.io's names for the kind of circle and the symbol within it. */
export function event(frame: Rect, outline: string, sign: string): Mark[] {
  const pen = {
    weight: outline === 'end' ? 3 : 1,
    dash: outline.endsWith('Nonint') ? ('dashed' as const) : undefined,
  };
  const gap = Math.min(outline === 'throwing' ? 3 : 2, frame.width / 2, frame.height / 2);
  return [
    ...(outline === 'none' ? [] : [body(ellipsePath(frame), pen)]),
    ...(DOUBLE.has(outline) ? [line(ellipsePath(inflate(frame, -gap)), pen)] : []),
    ...placed(symbol(sign, outline === 'throwing' || outline === 'end'), frame),
  ];
}

function gateway(w: number, h: number, outline: string, sign: string): Mark[] {
  return [body(diamond(w, h)), ...event(box(w / 4, h / 4, w / 2, h / 2), outline, sign)];
}

const EVENT = { outline: 'none', symbol: 'general' };

const current = [
  shape('bpmn.event bpmn.shape', {
    ...SMALL,
    name: 'Event',
    params: { ...EVENT, background: 'none' },
    draw: ({ w, h, outline, symbol: sign, background, context }) =>
      background === 'gateway'
        ? gateway(w, h, outline, sign)
        : event(context.box, outline === 'none' && sign === 'general' ? 'standard' : outline, sign),
  }),
  shape('bpmn.gateway2', {
    ...SMALL,
    name: 'Gateway',
    params: { ...EVENT, gwType: 'event' },
    draw: ({ w, h, outline, symbol: sign, gwType }) =>
      gwType === 'event' ? gateway(w, h, outline, sign) : gateway(w, h, 'none', `${gwType}Gw`),
  }),
];

// BPMN 1 has a shape for each kind of event and gateway.

const OUTLINES = { start: 'standard', intermediate: 'catching', end: 'end' };

/** For each trigger, its symbol and the stages that it occurs at. */
const TRIGGERS: Readonly<Record<string, readonly [symbol: string, stages: RegExp]>> = {
  general: ['general', /./],
  message: ['message', /./],
  link: ['link', /./],
  multiple: ['star', /./],
  timer: ['timer', /start|intermediate/],
  rule: ['conditional', /start|intermediate/],
  cancel: ['cancel', /intermediate|end/],
  compensation: ['compensation', /intermediate|end/],
  error: ['error', /intermediate|end/],
};

function olderEvent(id: string, outline: string, sign: string): Drawing[] {
  return shape(`bpmn.${id}`, {
    ...SMALL,
    name: 'Event',
    draw: ({ context }) => event(context.box, outline, sign),
  });
}

function olderGateway(id: string, outline: string, sign: string): Drawing[] {
  return shape(`bpmn.${id}`, {
    ...SMALL,
    name: 'Gateway',
    draw: ({ w, h }) => gateway(w, h, outline, sign),
  });
}

const older = [
  ...Object.entries(TRIGGERS).flatMap(([trigger, [sign, stages]]) =>
    Object.entries(OUTLINES)
      .filter(([stage]) => stages.test(stage))
      .map(([stage, outline]) => olderEvent(`${trigger}_${stage}`, outline, sign)),
  ),
  olderEvent('terminate', 'end', 'terminate2'),
  olderGateway('gateway', 'none', 'general'),
  olderGateway('gateway_and', 'none', 'parallelGw'),
  olderGateway('gateway_complex', 'none', 'complexGw'),
  olderGateway('gateway_or', 'end', 'general'),
  olderGateway('gateway_xor_(data)', 'none', 'exclusiveGw'),
  olderGateway('gateway_xor_(event)', 'catching', 'star'),
];

export const bpmnEvents: readonly Drawing[] = [...current, ...older].flat();
