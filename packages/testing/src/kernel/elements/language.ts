import {
  edgeTypes,
  elementTypes,
  nodeTypes,
  paintOf,
  paletteProviders,
  pathFigure,
  type EditHelper,
  type Extension,
  type NodeType,
} from '@armature/core';
import { rectPath } from '@armature/geometry';
import { compareSiblings, create, type ElementRecord, type NodeRecord } from '@armature/model';
import type { HeadlessEditor, HeadlessOptions } from '../../headless';
import { change, stage } from '../stage';

// A small language of classes for the kernel's tests. An element is named as its id, in capitals
// where it has a view that is named in small letters.

export const NOT_FROM_A_CLASS = 'Only a class can use another.';
export const NOT_TO_A_CLASS = 'Only a class can be used.';

const usesHelper: EditHelper = {
  veto({ ends }) {
    if (ends?.source && ends.source.type !== 'class') return NOT_FROM_A_CLASS;
    return ends?.target && ends.target.type !== 'class' ? NOT_TO_A_CLASS : undefined;
  },
};

const realizesHelper: EditHelper = {
  veto({ ends }) {
    const isWrong =
      (ends?.source && ends.source.type !== 'class') ||
      (ends?.target && ends.target.type !== 'interface');
    return isWrong ? 'A class realizes an interface.' : undefined;
  },
};

function box(id: string, more: Partial<NodeType> = {}): NodeType {
  const figure: NodeType['figure'] = (shape) =>
    pathFigure(rectPath(shape.box), paintOf(shape.style));
  return { id, name: id, size: { width: 120, height: 60 }, figure, ...more };
}

const TOOLS = ['class', 'interface', 'package', 'port', 'uses', 'realizes', 'refers'];

const language: Extension = [
  elementTypes.of(
    { id: 'named', name: 'Named element' },
    { id: 'classifier', name: 'Classifier', supertypes: ['named'] },
    { id: 'class', name: 'Class', supertypes: ['classifier'] },
    { id: 'interface', name: 'Interface', supertypes: ['classifier'] },
    { id: 'package', name: 'Package', supertypes: ['named'] },
    { id: 'operation', name: 'Operation', supertypes: ['named'] },
    { id: 'port', name: 'Port', supertypes: ['named'] },
    { id: 'uses', name: 'Usage', helper: usesHelper },
    { id: 'realizes', name: 'Realization', helper: realizesHelper },
    { id: 'refers', name: 'Reference' },
  ),
  nodeTypes.of(
    box('class', {
      element: 'class',
      compartments: ['operations'],
      style: { headerSize: 30, verticalAlign: 'top' },
    }),
    box('operations', {
      isContainer: true,
      layout: { direction: 'column', gap: 0, padding: [5, 5, 5, 5] },
      style: { headerSize: 0 },
      canonical: ({ type }) => (type === 'operation' ? { type } : undefined),
    }),
    box('operation', { element: 'operation', size: { width: 110, height: 20 } }),
    box('interface', { element: 'interface' }),
    box('package', {
      element: 'package',
      size: { width: 300, height: 200 },
      isContainer: true,
      canonical: true,
    }),
    box('room', { compartments: ['floor'], style: { headerSize: 30 } }),
    box('floor', { isContainer: true, style: { headerSize: 0 } }),
    box('port', { element: 'port', size: { width: 10, height: 10 }, borderItem: 'sliding' }),
  ),
  edgeTypes.of(...['uses', 'realizes', 'refers'].map((id) => ({ id, name: id, element: id }))),
  paletteProviders.of({
    id: 'language',
    entries: TOOLS.map((element) => ({ kind: 'tool', id: `new ${element}`, element })),
  }),
];

export function modeler(extensions: Extension = [], options: HeadlessOptions = {}): HeadlessEditor {
  return stage([], { ...options, extensions: [language, extensions] });
}

export function addElement(
  user: HeadlessEditor,
  id: string,
  type: string,
  more: Partial<ElementRecord> = {},
): void {
  change(user, create({ id, kind: 'element', type, name: id, ...more }));
}

/** Shows an element. It is made first, unless it is there. */
export function show(
  user: HeadlessEditor,
  id: string,
  type: string,
  x: number,
  y: number,
  { element = id.toUpperCase(), ...more }: Partial<NodeRecord> = {},
): void {
  if (!user.domain.store.get(element)) addElement(user, element, type);
  change(user, create({ id, kind: 'node', type, parent: 'main', x, y, element, ...more }));
}

/**
 *     a: class A      b: class B
 *     i: interface I
 */
export function threeClassifiers(
  extensions?: Extension,
  options?: HeadlessOptions,
): HeadlessEditor {
  const user = modeler(extensions, options);
  show(user, 'a', 'class', 100, 100);
  show(user, 'b', 'class', 400, 100);
  show(user, 'i', 'interface', 100, 300);
  return user;
}

export function elementsOf({ domain }: HeadlessEditor, type?: string): ElementRecord[] {
  return domain.store
    .records()
    .toSorted(compareSiblings)
    .filter((record) => record.kind === 'element')
    .filter((element) => type === undefined || element.type === type);
}

/** On a class's name, clear of its compartment. */
export function headerOf(user: HeadlessEditor, id: string): { x: number; y: number } {
  const { x, y, width } = user.node(id).bounds;
  return { x: x + width / 2, y: y + 15 };
}
