import { asShown, factoryFor } from '@armature/core';
import { logic } from '@armature/logic';
import { create, plainText, randomId, type NodeRecord } from '@armature/model';
import type { HeadlessEditor } from '../headless';
import { change, stage } from '../kernel/stage';

// What the tests of Logic share. A pin is named by its part's view and its place: `gate.in0`.

export function bench(): HeadlessEditor {
  return stage([], { extensions: logic });
}

export function place(
  user: HeadlessEditor,
  id: string,
  type: string,
  x: number,
  y: number,
  more: Partial<NodeRecord> = {},
): void {
  const factory = factoryFor(user.domain, `logic.${type}`) ?? { type: `logic.${type}` };
  change(user, create({ ...factory, id, kind: 'node', parent: 'main', x, y, ...more }));
}

/** The id of a terminal's view, from such as `gate.in1`, `led.out3` or `circuit.pass7`. */
export function pin(user: HeadlessEditor, name: string): string {
  const [, part = '', side = '', index = ''] = /^(.+)\.(in|out|pass)(\d)$/.exec(name) ?? [];
  const type = `logic.${side === 'pass' ? 'passage' : `${side}put`}`;
  const terminal = user.node(part).borderItems.filter((item) => item.model.type === type)[+index];
  if (!terminal) throw new Error(`There is no terminal "${name}".`);
  return terminal.id;
}

export function wire(user: HeadlessEditor, from: string, to: string, id = randomId()): string {
  const ends = { source: pin(user, from), target: pin(user, to) };
  change(user, create({ id, kind: 'edge', type: 'logic.wire', parent: 'main', ...ends }));
  return id;
}

export function shown({ domain }: HeadlessEditor, id: string): string {
  const view = asShown(domain, domain.store.get(id));
  return view && 'label' in view ? plainText(view.label) : '';
}
