import { NodePart } from '@armature/core';
import { find } from '@armature/model';
import { containmentOf, elementsOf, endsOf, isA, metaclassOf, ownerOf } from '@armature/uml/model';
import type { HeadlessEditor } from '../../headless';
import { DrawingBoard, twoClasses } from '../../uml/drawing-board';
import type { Hands } from '../hands';
import { actionMove } from '../moves/commands';
import { elementMoves } from '../moves/document';
import type { Profile } from '../types';

export function* modelIsWellFormed({ domain: { store } }: HeadlessEditor): Iterable<string> {
  for (const element of store.records().filter((record) => record.kind === 'element')) {
    if (!metaclassOf(element)) continue;
    const subject = `the ${element.type} ${element.id}`;
    const owner = ownerOf(store, element);
    if (owner && !containmentOf(owner, element)) yield `${subject} cannot be held by its owner`;
    if (!isA(element, 'Relationship')) continue;
    const ends = endsOf(store, element);
    if (!ends || ends.source !== element.source || ends.target !== element.target) {
      yield `${subject} has other ends than its record`;
    }
    for (const end of isA(element, 'Association') ? elementsOf(store, element, 'ownedEnd') : []) {
      if (!element.references?.memberEnd?.includes(end.id)) yield `${subject} owns a stray end`;
    }
  }
}

export function* rowsFitTheirBoxes({ canvas, domain }: HeadlessEditor): Iterable<string> {
  for (const row of canvas.registry.all) {
    if (!(row instanceof NodePart) || !row.parentNode?.type.rowType || row.isHidden) continue;
    const box = row.parentNode.parentNode;
    const member = find(domain.store, 'element', row.model.element);
    if (member?.parent !== box?.model.element) yield `the row ${row.id} is in the wrong box`;
    if (domain.notation.sizeOf(row.model).width > (box?.bounds.width ?? 0)) {
      yield `the row ${row.id} is wider than its box`;
    }
  }
}

function withPackage(): HeadlessEditor {
  return new DrawingBoard()
    .draw('Package', 'shop', 400, 300)
    .draw('Class', 'A', 120, 100)
    .draw('Interface', 'B', 500, 80)
    .connect('InterfaceRealization', 'A', 'B');
}

function selectMemberOrClass(hands: Hands): void {
  const isRow = ({ parentNode }: NodePart): boolean => parentNode?.type.rowType !== undefined;
  const classifier = hands.anyNode(({ type }) => type.compartments !== undefined);
  if (!hands.anyNode(isRow)) hands.do('choose', 'uml.Operation').do('click', hands.on(classifier));
  if (hands.user.domain.directEdit.session) hands.do('type', 'run()');
  hands.select(hands.dice.oneIn(3) ? classifier : hands.anyNode(isRow));
}

export const inUml = (name: string): string => `uml.${name}`;

export const umlProfile: Profile = {
  name: 'uml',
  editor: () => new DrawingBoard(),
  starts: [
    () => twoClasses().connect('Association', 'Order', 'Item'),
    () =>
      twoClasses()
        .popUp('Order', 'Attribute')
        .enter('item: Item')
        .connect('Generalization', 'Item', 'Order'),
    withPackage,
  ],
  shapes: [
    'Class',
    'Class',
    'Class',
    'Interface',
    'Enumeration',
    'Package',
    'Package',
    'Comment',
    'Constraint',
    'InstanceSpecification',
    'Property',
    'Operation',
  ].map(inUml),
  lines: [
    'Association',
    'DirectedAssociation',
    'Composition',
    'AssociationClass',
    'Generalization',
    'InterfaceRealization',
    'Dependency',
    'TemplateBinding',
    'anchor',
  ].map(inUml),
  container: 'uml.Package',
  texts: [
    'A',
    'B',
    'A<T>',
    'B<T, U: A>',
    'x: A',
    '- y: B[0..*] = 1',
    'z: Missing',
    'f(a: A, b: Missing): B',
    'f(b, a): String',
    'o: A',
    '0..1',
    'T -> A',
    '',
  ],
  moves: [
    ...elementMoves,
    actionMove(
      'hide members',
      2,
      ['hideMember', 'hideMembers', 'showMembers'].map(inUml),
      selectMemberOrClass,
    ),
  ],
  rules: [modelIsWellFormed, rowsFitTheirBoxes],
};
