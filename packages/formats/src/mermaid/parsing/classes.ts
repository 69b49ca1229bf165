import { checkLimit } from '@armature/model';
import {
  anchor,
  annotate,
  emptyClassModel,
  newBox,
  type Box,
  type ClassModel,
  type End,
} from '../../textual/classes';
import { memberOf } from '../../textual/in/members';
import {
  LineReader,
  neverClosed,
  notUnderstood,
  statement,
  type Line,
  type Remarks,
  type Rule,
} from '../../textual/in/source';
import { CLASS_HEADS, meaningOf } from '../vocabulary';
import { Styling, directionRule, followAll } from './common';
import { decoded, labelOf } from './text';

const LETTER = String.raw`[\p{L}\p{N}\p{M}_$]`;
const NAME = String.raw`\x60[^\x60]+\x60|${LETTER}+(?:[.\-]${LETTER}+)*`;
/** With its generics and its style class. */
const CLASS = String.raw`(?:${NAME})(?:~[^"\{:]*?~)?(?::::[\w\-]+)?`;
const LABEL = String.raw`(?: ?\["([^"]*)"\])?`;
const DECLARATION = statement(
  String.raw`class (${CLASS})${LABEL}(?: ?:::([\w\-]+))? ?(?:<<([^<>]*)>>)? ?(?:\{(.*)|;)?`,
);
const RELATION = statement(
  String.raw`(${CLASS}) ?(?:"([^"]*)" ?)?(<\||[*o<]|\(\))?(--+|\.\.+)(\|>|[*>]|o(?!${LETTER})|\(\))? ?(?:"([^"]*)" ?)?(${CLASS}) ?(?::(.*)|;)?`,
);

/** `List~Set~int~~` gives `List<Set<int>>`. */
function withAngles(text: string): string {
  if (text.indexOf('~', 1) === text.lastIndexOf('~')) return text;
  let depth = 0;
  return text.replaceAll(/(?!^)~/g, (_, at: number) => {
    const opens = depth === 0 || /[\p{L}_?]/u.test(text.charAt(at + 1));
    depth += opens ? 1 : -1;
    return opens ? '<' : '>';
  });
}

function addMember(box: Box, written: string): void {
  const keyword = /^<<(.*)>>$/.exec(written)?.[1];
  if (keyword !== undefined) return annotate(box, decoded(keyword.trim()));
  if (written === '' || /^(?:--+|\.\.+|==+|__+)$/.test(written)) return;
  // `$` and `*` follow the parentheses, or end the member.
  const mark = /(?<=\))[$*]|\$$|(?<=\).*)\*$/.exec(written);
  const unmarked = mark ? written.slice(0, mark.index) + written.slice(mark.index + 1) : written;
  // The signs of an entity are set aside, since they are also those of a member.
  const hidden = withAngles(unmarked.trim()).replaceAll(
    /(?<!&)#(\d+|[a-z]{2,6});(?!$)|#(\d+);$/g,
    '\uE000$1$2\uE001',
  );
  const member = memberOf(hidden, (text) => decoded(text.replaceAll(/\uE000(\w+)\uE001/g, '#$1;')));
  box.members.push({
    ...member,
    ...(mark?.[0] === '$' && { isStatic: true }),
    ...(mark?.[0] === '*' && { isAbstract: true }),
  });
}

class ClassParser {
  private readonly model = emptyClassModel();
  private readonly styling: Styling;
  private readonly open: { key: string; line: Line }[] = [];

  constructor(
    private readonly reader: LineReader,
    private readonly remarks: Remarks,
  ) {
    this.styling = new Styling(remarks);
  }

  parse(): ClassModel {
    followAll(this.reader, this.rules(), this.remarks);
    const [unclosed] = this.open;
    if (unclosed) throw neverClosed(unclosed.line);
    this.styling.applyTo(this.model.boxes);
    return this.model;
  }

  private rules(): Rule[] {
    return [
      directionRule(this.model, () => this.open.length > 0, this.remarks),
      [DECLARATION, (groups, line) => this.declare(groups, line)],
      [
        statement(String.raw`namespace (${NAME})${LABEL} ?(\{)? ?(\})?`),
        ([name = '', label, opener, closer], line) => {
          if (!opener && !this.reader.skip('{')) throw notUnderstood(line);
          this.begin(name.replaceAll('`', ''), label, line);
          if (closer) this.open.pop();
        },
      ],
      [
        /^\}$/,
        (_, line) => {
          if (!this.open.pop()) throw notUnderstood(line);
        },
      ],
      [
        statement(String.raw`note (?:for (${CLASS}) ?)?"(.*)`),
        ([about, text = ''], line) => this.note(about, text, line),
      ],
      [RELATION, (groups, line) => this.relate(groups, line)],
      ...this.styling.rules,
      this.styling.classRule,
      [
        statement(String.raw`<<([^<>]*)>> ?(${CLASS})`),
        ([keyword = '', name = '']) => annotate(this.classifier(name), decoded(keyword.trim())),
      ],
      [
        statement(String.raw`(${CLASS}) ?(?:: ?(.*))?`),
        ([name = '', member = '']) => addMember(this.classifier(name), member),
      ],
    ];
  }

  private classifier(written: string): Box {
    const [, name = '', generics, style] = /^(`.*`|[^~:]*)(~.*~)?(?::::(.*))?$/.exec(written) ?? [];
    const key = name.replaceAll('`', '');
    const { boxes } = this.model;
    const box = boxes.get(key) ?? newBox(key, 'class', decoded(key));
    boxes.set(key, box);
    if (generics) box.generics ??= decoded(withAngles(`_${generics}`).slice(2, -1));
    this.styling.assign(key, style);
    return box;
  }

  private declare(
    [name = '', label, style, keyword, body]: (string | undefined)[],
    opener: Line,
  ): void {
    const box = this.classifier(name);
    box.parent = this.open.at(-1)?.key ?? box.parent;
    if (label !== undefined) box.name = labelOf(label);
    if (keyword) annotate(box, decoded(keyword.trim()));
    this.styling.assign(box.key, style);
    if (body === undefined && !this.reader.skip('{')) return;
    for (let text = body?.trim() ?? ''; ;) {
      const isLast = text.endsWith('}') && text.split('}').length > text.split('{').length;
      addMember(box, isLast ? text.slice(0, -1).trim() : text);
      if (isLast) return;
      const line = this.reader.next();
      if (!line || /^class .*\{$/.test(line.text)) throw neverClosed(opener);
      text = line.text;
    }
  }

  private begin(name: string, label: string | undefined, line: Line): void {
    const parent = this.open.at(-1)?.key;
    // No class has a backtick in its key.
    const key = `${parent ?? ''}\`${name}`;
    const { boxes } = this.model;
    if (!boxes.has(key))
      boxes.set(key, newBox(key, 'package', label === undefined ? name : labelOf(label), parent));
    checkLimit('recordNesting', this.open.push({ key, line }));
  }

  private note(about: string | undefined, start: string, opener: Line): void {
    const lines = [start];
    while (!lines.at(-1)?.endsWith('"')) {
      const line = this.reader.next();
      if (!line) throw neverClosed(opener);
      lines.push(line.text);
    }
    const key = `note\`${opener.number}`;
    const text = labelOf(lines.join('\n').slice(0, -1));
    this.model.boxes.set(key, newBox(key, 'note', text, this.open.at(-1)?.key));
    if (about) this.model.relations.push(anchor(key, this.classifier(about).key));
  }

  private relate(groups: (string | undefined)[], line: Line): void {
    const [left = '', leftText, leftSign, stroke = '', rightSign, rightText, right = '', label] =
      groups;
    const endOf = (name: string, sign: string | undefined, text: string | undefined): End => {
      const box = this.classifier(name);
      if (sign === '()') {
        box.kind = 'interface';
        this.remarks.about('approximated', line);
      }
      return { key: box.key, head: meaningOf(CLASS_HEADS, sign) ?? 'none', text: labelOf(text) };
    };
    const [from, to] = [endOf(left, leftSign, leftText), endOf(right, rightSign, rightText)];
    if (from.head === 'triangle' && to.head !== 'none') this.remarks.about('approximated', line);
    const isDashed = stroke.startsWith('.') || leftSign === '()' || rightSign === '()';
    this.model.relations.push({ from, to, isDashed, label: labelOf(label) });
  }
}

export function parseClasses(lines: readonly Line[], remarks: Remarks): ClassModel {
  return new ClassParser(new LineReader(lines), remarks).parse();
}
