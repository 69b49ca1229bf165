// The statements that all kinds of diagram have: styles, links, directions and descriptions.

import { safeUrl, type LayerDirection } from '@armature/core';
import { withoutUndefined, type Style } from '@armature/model';
import { parseColor } from '../../drawio/look/color';
import {
  follow,
  notUnderstood,
  type Line,
  type LineReader,
  type Remarks,
  type Rule,
} from '../../textual/in/source';
import { DIRECTIONS } from '../vocabulary';
import { decoded } from './text';

const MOST = { strokeWidth: 20, fontSize: 200 };

function lengthIn(value: string, most: number): number | undefined {
  const length = /^[\d.]+(?:px|pt)?$/.test(value) ? parseFloat(value) : NaN;
  return length > 0 && length <= most ? length : undefined;
}

const PROPERTIES = new Map<string, (value: string) => Style>([
  ['fill', (value) => ({ fill: parseColor(value) })],
  ['stroke', (value) => ({ stroke: parseColor(value) })],
  ['color', (value) => ({ fontColor: parseColor(value) })],
  ['stroke-width', (value) => ({ strokeWidth: lengthIn(value, MOST.strokeWidth) })],
  ['stroke-dasharray', (value) => ({ dash: /[1-9]/.test(value) ? 'dashed' : 'solid' })],
  ['font-size', (value) => ({ fontSize: lengthIn(value, MOST.fontSize) })],
  ['font-weight', (value) => ({ bold: /bold|[6-9]00/.test(value) })],
  ['font-style', (value) => ({ italic: value === 'italic' })],
]);

interface Styled {
  style?: Style | undefined;
  url?: string | undefined;
}

function namesIn(list = ''): string[] {
  return list.split(',').map((name) => name.trim());
}

/** Styles and links may name a shape before it is declared, so they are applied at the end. */
export class Styling {
  private readonly definitions = new Map<string, Style>();
  private readonly classes = new Map<string, Set<string>>();
  private readonly own = new Map<string, Style>();
  private readonly urls = new Map<string, string>();

  constructor(private readonly remarks: Remarks) {}

  get rules(): Rule[] {
    return [
      [
        /^classDef ([^ ,]+(?:, ?[^ ,]+)*) (.+)$/,
        ([names, css], line) => this.define(this.definitions, names, css, line),
      ],
      [
        /^style ([^ ,]+(?:, ?[^ ,]+)*) ([\w-]+ ?:.+)$/,
        ([keys, css], line) => this.define(this.own, keys, css, line),
      ],
      [/^cssClass "([^"]*)" ([^ ;]+);?$/, ([keys, names]) => this.assign(keys, names)],
      [
        /^(?:click|link|callback) ([^ ]+) (?![-=.<*&:]|o[-.])(?:href )?(?:"([^"]*)")?/,
        ([key = '', address = ''], line) => {
          const url = safeUrl(decoded(address));
          if (url === undefined) this.remarks.about('skipped', line);
          else this.urls.set(key, url);
        },
      ],
    ];
  }

  /** Apart from the others, since `class` may also declare a class. */
  get classRule(): Rule {
    return [
      /^class ([^ ,]+(?:, ?[^ ,]+)*) ([\w,-]+) ?;?$/,
      ([keys, names]) => this.assign(keys, names),
    ];
  }

  /** Both are lists with commas. */
  assign(keys: string | undefined, names: string | undefined): void {
    if (names === undefined) return;
    for (const key of namesIn(keys))
      this.classes.set(key, new Set([...(this.classes.get(key) ?? []), ...namesIn(names)]));
  }

  styleIn(css: string, line: Line): Style {
    const declarations = css.split(/;|,(?! ?[\d.])/).filter((one) => one.trim() !== '');
    const styles = declarations.map((declaration) => {
      const [name = '', value = ''] = declaration.replace('!important', '').split(':');
      const style = withoutUndefined(PROPERTIES.get(name.trim())?.(value.trim()) ?? {});
      if (Object.keys(style).length === 0)
        this.remarks.about('look', { ...line, text: declaration });
      return style;
    });
    return styles.reduce((all, style) => ({ ...all, ...style }), {});
  }

  applyTo(shapes: ReadonlyMap<string, Styled>): void {
    for (const [key, shape] of shapes) {
      const isGroup = 'type' in shape && shape.type === 'container';
      const names = [...(isGroup ? [] : ['default']), ...(this.classes.get(key) ?? [])];
      const styles = [...names.map((name) => this.definitions.get(name)), this.own.get(key)];
      for (const style of styles) if (style) shape.style = { ...shape.style, ...style };
      shape.url = this.urls.get(key);
    }
  }

  private define(
    styles: Map<string, Style>,
    names: string | undefined,
    css = '',
    line: Line,
  ): void {
    const style = this.styleIn(css, line);
    for (const name of namesIn(names)) styles.set(name, { ...styles.get(name), ...style });
  }
}

/** A diagram has one direction: a group's own is skipped, unless it is the same. */
export function directionRule(
  diagram: { direction: LayerDirection },
  isNested: () => boolean,
  remarks: Remarks,
): Rule {
  return [
    /^direction (TB|TD|BT|LR|RL) ?;?$/,
    ([word = ''], line) => {
      const direction = DIRECTIONS.get(word) ?? 'down';
      if (!isNested()) diagram.direction = direction;
      else if (direction !== diagram.direction) remarks.about('look', line);
    },
  ];
}

/** Reads a diagram that has one statement to a line. */
export function followAll(reader: LineReader, rules: readonly Rule[], remarks: Remarks): void {
  for (let line = reader.next(); line; line = reader.next()) {
    // A comment may end a line, outside quotes.
    const text = /^(?:[^"%]|"[^"]*"|%(?!%))*(?=%%)/.exec(line.text)?.[0].trim() ?? line.text;
    if (/^(?:accTitle ?:|accDescr ?[:{]|title [^-:<*.{|}])/.test(text)) {
      remarks.about('skipped', line);
      if (/^accDescr ?\{[^}]*$/.test(text)) reader.until(/\}/, line);
    } else if (text !== '' && !follow(rules, { ...line, text })) throw notUnderstood(line);
  }
}
