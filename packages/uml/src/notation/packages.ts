import {
  find,
  group,
  paintOf,
  pathFigure,
  pathOutline,
  rectPath,
  type ElementRecord,
  type NodeType,
  type PresentationContext,
  type Rect,
} from '@armature/api';
import { rename } from '../editing/writing';
import { isA, ownersOf, typeIdOf } from '../model';
import { oneLine } from '../text/values';
import { NAME_SIZE, headerLabel, shownNameOf } from './labels';
import { INK, TINTS, polygon } from './shapes';

const TAB = { width: 56, height: 14 };

function tabOf({ width, height }: Rect): Rect {
  return {
    x: 0,
    y: 0,
    width: Math.min(TAB.width, width / 2),
    height: Math.min(TAB.height, height / 3),
  };
}

function bodyOf(box: Rect): Rect {
  const { height } = tabOf(box);
  return { ...box, y: height, height: box.height - height };
}

/** In a qualified view, with the packages that lie between it and the diagram's owner. */
function pathOf(element: ElementRecord, { model, view }: PresentationContext): string {
  const owners = view.qualified ? ownersOf(model, element) : [];
  const home = owners.length > 0 ? find(model, 'diagram', view.parent)?.parent : undefined;
  const between = owners.slice(
    0,
    Math.max(
      owners.findIndex(({ id }) => id === home),
      0,
    ),
  );
  return [...between.reverse(), element].map((one) => shownNameOf(model, one)).join('::');
}

/** A folder. What is dropped into it moves into the package, but it need not show all that it owns. */
export const packageFolder: NodeType = {
  id: 'uml.package',
  name: 'Package',
  element: typeIdOf('Package'),
  size: { width: 180, height: 110 },
  isContainer: true,
  style: {
    fill: TINTS.package,
    stroke: INK,
    fontSize: NAME_SIZE,
    bold: true,
    verticalAlign: 'top',
    padding: [7, 12, 7, 12],
    headerSize: 58,
    grow: true,
  },
  figure: ({ box, style }) =>
    group([tabOf(box), bodyOf(box)].map((part) => pathFigure(rectPath(part), paintOf(style)))),
  outline({ box }) {
    const [{ width, height }, tab] = [box, tabOf(box)];
    return pathOutline(
      polygon(
        [0, 0],
        [tab.width, 0],
        [tab.width, tab.height],
        [width, tab.height],
        [width, height],
        [0, height],
      ),
    );
  },
  labelBox: ({ box }) => bodyOf(box),
  present(element, context) {
    const keyword = ['Model', 'Profile'].find((kind) => isA(element, kind))?.toLowerCase();
    const name = element.name ?? '';
    return {
      label: headerLabel(context, element, { text: pathOf(element, context) }, keyword),
      name,
      text: name,
    };
  },
  parseLabel: (text, element) =>
    text.trim() ? rename(element, oneLine(text)) : 'A package needs a name.',
};
