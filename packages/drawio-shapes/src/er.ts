// `mxgraph.er.*`. These older shapes hold their text in their style, and not in their label.

import { ellipsePath, rectPath, type Figure, type Rect, type Style } from '@armature/api';
import { CLOUD } from './curves';
import { shape, type Drawing, type Parts, type Sheet } from './kit/define';
import { body, line, placed, type Mark } from './kit/marks';
import { box, diamond, fitted, inset, oval, rect } from './kit/paths';
import { foldedSheet } from './solids';

const INK = { textColor: '#666666' };
const TITLED = { ...INK, buttonText: 'Entity', buttonStyle: 'round' };
const PLAIN: Style = {
  align: 'center',
  verticalAlign: 'middle',
  wrap: false,
  labelFill: 'none',
  padding: [0, 0, 0, 0],
};

function words(
  sheet: Sheet<typeof INK>,
  text: string,
  frame: Rect,
  style?: Style,
): Figure | undefined {
  return sheet.context.textFigure(text, frame, { ...PLAIN, fontColor: sheet.textColor, ...style });
}

function entityBox(frame: Rect, kind: string): Mark[] {
  const margin = Math.min(frame.width, frame.height) / 10;
  const inner = box(
    frame.x + margin,
    frame.y + margin,
    frame.width - 2 * margin,
    frame.height - 2 * margin,
  );
  const outline = body(rectPath(frame, kind === 'round' ? 10 : 0));
  return kind === 'dblFrame' ? [outline, line(rectPath(inner))] : [outline];
}

function titled(id: string, name: string, draw: (sheet: Sheet<typeof TITLED>) => Parts): Drawing[] {
  return shape(`er.${id}`, {
    name,
    size: [100, 100],
    params: TITLED,
    draw: (sheet) => [...draw(sheet), words(sheet, sheet.buttonText, sheet.context.box)],
  });
}

/** A cell of a legend: its text, or a sample that is drawn on the grid. */
type Entry = string | readonly Mark[];

/** A table that explains a notation. The cells of a row are equally wide. */
function legend(id: string, name: string, rows: readonly (readonly Entry[])[]): Drawing[] {
  return shape(`er.${id}`, {
    name,
    size: [350, 25 * (rows.length + 1)],
    params: INK,
    draw(sheet) {
      const { w, h, style } = sheet;
      const height = h / (rows.length + 1);
      const cells = [[name], ...rows].flatMap((row, down) =>
        row.flatMap((entry, across): Parts => {
          const cell = box((across * w) / row.length, down * height, w / row.length, height);
          const fontSize = Math.min(
            style.fontSize * (down === 0 ? 1 : 0.85),
            Math.max(0.7 * height, 1),
          );
          const content =
            typeof entry === 'string'
              ? [words(sheet, entry, cell, { fontSize })]
              : placed(entry, cell);
          return [line(rectPath(cell)), ...content];
        }),
      );
      return [body(rect(0, 0, w, h)), ...cells];
    },
  });
}

const STEM = line('M8 50 H92');
const MANY = line('M92 25 L80 50 L92 75');
const bar = (x: number): Mark => line(`M${x} 25 V75`);
const ring = (x: number): Mark => body(oval(x, 25, 7, 50));

export const erShapes: readonly Drawing[] = [
  titled('entity', 'Entity', ({ context, buttonStyle }) => entityBox(context.box, buttonStyle)),
  titled('attribute', 'Attribute', ({ w, h, buttonStyle }) => [
    body(oval(0, 0, w, h)),
    buttonStyle === 'dblFrame' && line(ellipsePath(inset(w, h, Math.min(w, h) / 10))),
  ]),
  titled('has', 'Relationship', ({ w, h, buttonStyle }) => [
    body(diamond(w, h)),
    buttonStyle === 'dblFrame' &&
      line(fitted(diamond(100, 100), box(w / 10, h / 10, 0.8 * w, 0.8 * h))),
  ]),
  titled('cloud', 'Cloud', ({ context }) => placed([body(CLOUD)], context.box)),
  titled('note', 'Note', ({ w, h }) => foldedSheet(w, h, 20)),
  shape('er.entityExt', {
    name: 'Entity with attributes',
    size: [140, 120],
    params: { ...TITLED, subText: '', fillColor2: '#ffffff' },
    draw(sheet) {
      const { w, h, buttonText, buttonStyle, subText, fillColor2, style } = sheet;
      const [band, r] = [
        Math.min(1.25 * style.fontSize, h),
        buttonStyle === 'round' ? Math.min(10, w / 2, h / 2) : 0,
      ];
      const list = { align: 'left', verticalAlign: 'top', fontColor: style.stroke } as const;
      return [
        body(rect(0, 0, w, h, r)),
        body(
          `M0 ${band} H${w} V${h - r} A${r} ${r} 0 0 1 ${w - r} ${h} H${r} A${r} ${r} 0 0 1 0 ${h - r} Z`,
          { fill: fillColor2 },
        ),
        words(sheet, buttonText, box(0, 0, w, band), { fontColor: fillColor2 }),
        words(sheet, subText.replaceAll(',', '\n'), box(5, band, w - 5, h - band), list),
      ];
    },
  }),
  shape('er.hierarchy', {
    name: 'Hierarchy',
    size: [160, 100],
    params: { ...TITLED, buttonText: 'main', subText: 'sub' },
    draw(sheet) {
      const { w, h, buttonText, buttonStyle, subText, context } = sheet;
      const inner = box(w / 2, Math.min(10, h), w / 2 - 10, h - 20);
      return [
        ...entityBox(context.box, buttonStyle),
        ...entityBox(inner, buttonStyle),
        words(sheet, buttonText.replaceAll(',', '\n'), box(0, 0, w / 2, h)),
        words(sheet, subText.replaceAll(',', '\n'), inner),
      ];
    },
  }),
  shape('er.rrect', {
    name: 'Rounded box',
    size: [100, 60],
    params: { rSize: 10 },
    draw: ({ w, h, rSize }) => [body(rect(0, 0, w, h, rSize))],
  }),
  shape('er.anchor', { name: 'Anchor', size: [100, 60], draw: () => [] }),
  legend('chens', 'Chen’s notation', [
    ['Cardinality', 'Optionality'],
    ['1', 'One', '0', 'Optional'],
    ['N', 'Many', '1', 'Mandatory'],
  ]),
  legend('bachmans', 'Bachman’s notation', [
    ['has/forms', 'Relationship'],
    [[STEM], 'Cardinality (one)'],
    [[STEM, MANY], 'Cardinality (many)'],
    [[STEM, bar(76)], 'Mandatory, one'],
    [[STEM, bar(76), MANY], 'Mandatory, many'],
    [[STEM, ring(85)], 'Optional, one'],
    [[STEM, ring(73), MANY], 'Optional, many'],
  ]),
  legend('ie', 'Information engineering notation', [
    [[STEM, ring(73), bar(86)], 'Zero or one'],
    [[STEM, bar(78), bar(82)], 'One only'],
    [[STEM, ring(73), MANY], 'Zero or more'],
    [[STEM, bar(78), MANY], 'One or more'],
  ]),
].flat();
