import type { PaletteEntry, PaletteProvider } from '@armature/api';
import { PREFIX } from './kit/define';
import type { Params } from './kit/params';

function tool(id: string, label?: string, params?: Params): PaletteEntry {
  const type = PREFIX + id;
  return {
    kind: 'tool',
    id: label ? `${type} ${label}` : type,
    label,
    node: params ? { type, style: { params } } : type,
  };
}

function event(label: string, outline: string, symbol = 'general'): PaletteEntry {
  return tool('bpmn.event', label, { outline, symbol });
}

function task(label: string, params: Params = {}): PaletteEntry {
  return tool('bpmn.task2', label, { rectStyle: 'rounded', ...params });
}

const BPMN = [
  event('Start event', 'standard'),
  event('Message start', 'standard', 'message'),
  event('Timer start', 'standard', 'timer'),
  event('Intermediate event', 'catching'),
  event('Catch message', 'catching', 'message'),
  event('Throw message', 'throwing', 'message'),
  event('Timer', 'catching', 'timer'),
  event('Error boundary', 'boundInt', 'error'),
  event('End event', 'end'),
  event('Terminate', 'end', 'terminate2'),
  task('Task'),
  task('User task', { taskMarker: 'user' }),
  task('Service task', { taskMarker: 'service' }),
  task('Script task', { taskMarker: 'script' }),
  task('Collapsed subprocess', { isLoopSub: true }),
  tool('bpmn.gateway2', 'Exclusive gateway', { gwType: 'exclusive' }),
  tool('bpmn.gateway2', 'Parallel gateway', { gwType: 'parallel' }),
  tool('bpmn.gateway2', 'Inclusive gateway', { outline: 'end' }),
  tool('bpmn.gateway2', 'Event gateway', { outline: 'catching', symbol: 'multiple' }),
  tool('bpmn.data2', 'Data object', { size: 15 }),
  tool('datastore'),
];

const ARROWS =
  'tailedArrow stripedArrow bendArrow bendDoubleArrow uTurnArrow jumpInArrow triadArrow quadArrow calloutArrow';
const SIGNS =
  'tick x no_symbol heart flash smiley sun moon drop banner oval_callout cloud_callout pie donut cone isocube';

function drawer(id: string, label: string, tools: readonly PaletteEntry[]): PaletteEntry[] {
  return [{ kind: 'drawer', id, label }, ...tools.map((entry) => ({ ...entry, path: id }))];
}

/** It ranks high, which puts these drawers beneath those of the diagram languages. */
export const palette: PaletteProvider = {
  id: 'drawio-shapes',
  priority: 'high',
  entries: [
    ...drawer('bpmn', 'BPMN', BPMN),
    ...drawer('signs', 'Arrows and signs', [
      ...ARROWS.split(' ').map((id) => tool(`arrows2.${id}`)),
      ...SIGNS.split(' ').map((id) => tool(`basic.${id}`)),
    ]),
  ],
};
