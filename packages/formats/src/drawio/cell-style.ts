import { clamp } from '@armature/geometry';

const COMMON =
  'fontFamily=Helvetica;fontColor=default;strokeColor=default;align=center;verticalAlign=middle';
const DEFAULTS = {
  vertex: `${COMMON};fontSize=12;fillColor=default`,
  edge: `${COMMON};fontSize=11;labelBackgroundColor=default;endArrow=classic;rounded=1`,
};

const TEXT = 'fillColor=none;gradientColor=none;strokeColor=none;align=left;verticalAlign=top';
const CAPTION = 'labelBackgroundColor=default;verticalAlign=top;verticalLabelPosition=bottom';
const IMAGE = `shape=image;${CAPTION}`;

/** The fill, the far end of its gradient, and the line. */
const THEMES = {
  gray: ['#f5f5f5', '#b3b3b3', '#666666'],
  blue: ['#dae8fc', '#7ea6e0', '#6c8ebf'],
  green: ['#d5e8d4', '#97d077', '#82b366'],
  turquoise: ['#d5e8d4', '#67ab9f', '#6a9153'],
  yellow: ['#fff2cc', '#ffd966', '#d6b656'],
  orange: ['#ffcd28', '#ffa500', '#d79b00'],
  red: ['#f8cecc', '#ea6b66', '#b85450'],
  pink: ['#e6d0de', '#b5739d', '#996185'],
  purple: ['#e1d5e7', '#8c6c9c', '#9673a6'],
};

/** What the bare names in a style stand for. */
const NAMED_STYLES = new Map([
  ['text', TEXT],
  ['edgeLabel', `${TEXT};labelBackgroundColor=default;fontSize=11`],
  ['label', 'fontStyle=1;align=left;spacingLeft=52;rounded=1;imageWidth=42;imageHeight=42'],
  [
    'icon',
    `${CAPTION};spacing=0;spacingTop=6;rounded=1;imageWidth=48;imageHeight=48;imageAlign=center`,
  ],
  ['swimlane', 'shape=swimlane;fontSize=12;fontStyle=1;startSize=23'],
  ['group', 'verticalAlign=top;fillColor=none;strokeColor=none;gradientColor=none'],
  ['ellipse', 'shape=ellipse;perimeter=ellipsePerimeter'],
  ['rhombus', 'shape=rhombus;perimeter=rhombusPerimeter'],
  ['triangle', 'shape=triangle;perimeter=trianglePerimeter'],
  ['line', 'shape=line;strokeWidth=4;labelBackgroundColor=default;verticalAlign=top;spacingTop=8'],
  ['image', IMAGE],
  ['roundImage', `${IMAGE};perimeter=ellipsePerimeter`],
  ['rhombusImage', `${IMAGE};perimeter=rhombusPerimeter`],
  ['arrow', 'shape=arrow;edgeStyle=none;fillColor=default'],
  ...Object.entries(THEMES).flatMap(([name, [fill, gradient, line]]) => {
    const style = `fillColor=${fill};gradientColor=${gradient};strokeColor=${line}`;
    return [[name, `${style};shadow=1;glass=1`] as const, [`plain-${name}`, style] as const];
  }),
]);

/** A cell's `name;key=value;…` style, laid over draw.io's defaults. */
export class CellStyle {
  private readonly values = new Map<string, string>();
  private readonly names = new Set<string>();

  constructor(text: string, kind: 'vertex' | 'edge', parent?: CellStyle) {
    // A leading semicolon turns the defaults off.
    if (!text.startsWith(';')) this.apply(DEFAULTS[kind]);
    // The semicolon of a data URL would end its value.
    this.apply(text.replaceAll(';base64,', ','), parent);
  }

  /** Nothing if the key is missing or `none`. */
  get(key: string): string | undefined {
    return this.values.get(key);
  }

  isNamed(name: string): boolean {
    return this.names.has(name);
  }

  flag(key: string, fallback = false): boolean {
    const value = this.get(key);
    return value === undefined ? fallback : value !== '0' && value !== 'false';
  }

  number(key: string, fallback: number, min = -10_000, max = 10_000): number {
    const value = parseFloat(this.get(key) ?? '');
    return Number.isNaN(value) ? fallback : clamp(value, min, max);
  }

  oneOf<Choice extends string>(key: string, choices: readonly Choice[]): Choice | undefined {
    return choices.find((choice) => choice === this.get(key));
  }

  private apply(text: string, parent?: CellStyle): void {
    for (const entry of text.split(';')) {
      const equals = entry.indexOf('=');
      if (equals < 0) {
        this.applyNamed(entry.trim());
        continue;
      }
      const key = entry.slice(0, equals).trim();
      const written = entry.slice(equals + 1).trim();
      const value = written === 'inherit' && parent ? parent.get(key) : written;
      if (value === undefined || value === 'none') this.values.delete(key);
      else if (value !== '' && value !== 'inherit') this.values.set(key, value);
    }
  }

  private applyNamed(name: string): void {
    const style = NAMED_STYLES.get(name);
    if (style === undefined) return;
    this.names.add(name);
    this.apply(style);
  }
}
