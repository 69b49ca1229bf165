import { checkLimit } from '@armature/model';
import {
  anchor,
  annotate,
  emptyClassModel,
  newBox,
  plainEnd,
  type Box,
  type End,
} from '../textual/classes';
import type { Parsed } from '../textual/in/read';
import {
  LineReader,
  follow,
  neverClosed,
  notUnderstood,
  statement,
  type Line,
  type Remarks,
  type Rule,
} from '../textual/in/source';
import { ARROW, arrowOf, type ArrowEnd } from './arrows';
import { CommonStatements } from './common';
import { NAME, addMember, declarationIn, describe, joinedMembers, parentsIn } from './declarations';
import { isMessage, kindWith, otherKind } from './kinds';
import { Names } from './names';
import type { Preprocessed } from './preprocessor';
import { decoded } from './text';

const CLASSIFIER =
  /^[-+#~]?(?:static )?(abstract class|abstract|class|interface|enum|annotation|entity|exception|metaclass|protocol|stereotype|struct|dataclass|record|circle|diamond|\(\)|<>) (.+)$/i;
const GROUP =
  /^(?:package|namespace)(?: (.+))?$|^(?:rectangle|folder|frame|node|cloud|database|component|card) (.+\{ ?\}?)$/i;
const NOTE_COLOR = String.raw`(?: ?<<[^<>]*>>)?(?: ?#[\w;.\/\-]+)?`;
const KEYWORDS: Readonly<Record<string, string>> = {
  class: '',
  'abstract class': 'abstract',
  circle: 'interface',
  '()': 'interface',
  '<>': 'diamond',
};

export class ClassParser {
  private readonly model = emptyClassModel();
  private readonly names = new Names(this.model.boxes);
  private readonly reader: LineReader;
  private readonly common: CommonStatements;
  /** A block that only keeps classes together has the key of the package round it. */
  private readonly open: { key: string | undefined; line: Line }[] = [];
  /** What uses names waits until all have been declared. */
  private readonly uses: (() => void)[] = [];
  private readonly arrows: Line[] = [];
  private latest: Box | undefined;
  private hasClasses = false;

  constructor(
    private readonly source: Preprocessed,
    private readonly remarks: Remarks,
  ) {
    this.reader = new LineReader(source.lines);
    this.common = new CommonStatements(this.reader, remarks);
  }

  parse(): Parsed {
    const rules = [...this.contentRules(), ...this.noteRules(), ...this.settingRules()];
    const strangers: Line[] = [];
    for (let line = this.reader.next(); line; line = this.reader.next()) {
      if (!follow(rules, line)) strangers.push(line);
    }
    this.judge(strangers);
    const [unclosed] = this.open;
    if (unclosed) throw neverClosed(unclosed.line);
    for (const resolve of this.uses) resolve();
    return { title: this.common.title, content: this.model };
  }

  private get scope(): string | undefined {
    return this.open.at(-1)?.key;
  }

  /** Statements that no rule knows show another kind of diagram, an unknown macro, or a mistake. */
  private judge(strangers: readonly Line[]): void {
    const { arrows, hasClasses } = this;
    const hasOnlyMessages =
      arrows.length > 0 && arrows.every(isMessage) && this.model.boxes.size === 0;
    const first = strangers[0] ?? arrows[0];
    const kind =
      kindWith(strangers, arrows.some(isMessage)) ?? (hasOnlyMessages ? 'sequence' : undefined);
    if (first && kind && !hasClasses) throw otherKind(first, kind);
    const isLenient = (this.source.hasUnknownMacros || kind) && (hasClasses || arrows.length > 0);
    for (const line of strangers) {
      if (!isLenient) throw notUnderstood(line);
      this.remarks.about('skipped', line);
    }
  }

  private contentRules(): Rule[] {
    return [
      [ARROW, (groups, line) => this.relate(groups, line)],
      [
        CLASSIFIER,
        ([keyword = '', rest = ''], line) => this.declare(keyword.toLowerCase(), rest, line),
      ],
      [GROUP, ([rest, other], line) => this.group(rest ?? other ?? '', line)],
      [/^together ?\{$/i, (_, line) => this.begin(this.scope, line)],
      [
        /^(?:\}|end ?(?:package|namespace))$/i,
        (_, line) => this.open.pop() ?? this.remarks.about('skipped', line),
      ],
      // The tie of an association class.
      [
        /^\([^(),]+,[^(),]+\) ?[-.]|[-.] ?\([^(),]+,[^(),]+\)$/,
        (_, line) => this.remarks.about('skipped', line),
      ],
      [
        statement(`(?!title|caption|header|footer)(${NAME}) ?:(?!:) ?(.*)`),
        ([name = '', text = '']) => {
          const { scope } = this;
          this.uses.push(() => addMember(this.names.find(name, scope), text));
        },
      ],
    ];
  }

  private noteRules(): Rule[] {
    return [
      [
        /^note (?:\w+ )?(?:on|of) link\b[^:]*(:)?/i,
        ([colon], line) => this.common.skip(line, colon ? undefined : /^end ?note$/i),
      ],
      [
        statement(`note "(.*)" as (${NAME})${NOTE_COLOR}`, 'i'),
        ([text = '', name = '']) => {
          this.names.declare(name, 'note', this.scope).name = decoded(text);
        },
      ],
      [
        statement(`note as (${NAME})${NOTE_COLOR}`, 'i'),
        ([name = ''], line) => {
          this.names.declare(name, 'note', this.scope).name = this.common.textUntil(
            /^end ?note$/i,
            line,
          );
        },
      ],
      [
        statement(
          String.raw`note (?:left|right|top|bottom)(?: of (${NAME})(?:::"[^"]*"|\([^)]*\))?)?${NOTE_COLOR} ?(?::(.*)|(\{))?`,
          'i',
        ),
        ([about, text, brace], line) => {
          const closer = brace ? /^\}$/ : /^end ?note$/i;
          this.note(
            text === undefined ? this.common.textUntil(closer, line) : decoded(text),
            about,
            line,
          );
        },
      ],
    ];
  }

  private settingRules(): Rule[] {
    return [
      [/^left to right direction$/i, () => (this.model.direction = 'right')],
      [/^top to bottom direction$/i, () => (this.model.direction = 'down')],
      [
        /^set (?:namespace)?separator (\S+)$/i,
        ([sign = '']) => (this.names.separator = /^none$/i.test(sign) ? '' : sign),
      ],
      ...this.common.rules,
    ];
  }

  private begin(key: string | undefined, line: Line): void {
    checkLimit('recordNesting', this.open.push({ key, line }));
  }

  private group(text: string, line: Line): void {
    const declaration = declarationIn(text) ?? declarationIn(`"" ${text}`);
    if (!declaration || !/^(?:\{ ?\}?)?$/.test(declaration.rest)) throw notUnderstood(line);
    const box = this.names.declare(declaration.id, 'package', this.scope);
    describe(box, declaration);
    if (declaration.rest === '{' || (declaration.rest === '' && this.reader.skip('{')))
      this.begin(box.key, line);
  }

  private declare(keyword: string, text: string, line: Line): void {
    const declaration = declarationIn(text);
    if (!declaration || !/^(?:\{.*|;)?$/.test(declaration.rest)) throw notUnderstood(line);
    const { scope, names, reader } = this;
    const box = (this.latest = names.declare(declaration.id, 'class', scope));
    const { rest } = declaration;
    // Other kinds of diagram have entities and interfaces too, but none with a body.
    this.hasClasses ||= rest !== '' || !['entity', 'interface', '()'].includes(keyword);
    annotate(box, KEYWORDS[keyword] ?? keyword);
    describe(box, declaration);
    for (const { name, isImplemented } of parentsIn(declaration)) {
      this.uses.push(() => {
        const count = this.model.boxes.size;
        const parent = names.find(name, scope);
        const isNew = this.model.boxes.size > count;
        if (isNew && (isImplemented || box.kind === 'interface')) parent.kind = 'interface';
        const [from, to] = [plainEnd(box.key), plainEnd(parent.key, 'triangle')];
        this.model.relations.push({ from, to, isDashed: isImplemented, label: '' });
      });
    }
    if (!rest.startsWith('{') && !reader.skip('{')) return;
    const lines = rest.endsWith('}') ? [] : reader.until(/^\};?$/, line).map((one) => one.text);
    if (lines.some((one) => one.endsWith('{') && CLASSIFIER.test(one))) throw neverClosed(line);
    const first = rest.replaceAll(/^\{|\}$/g, '').trim();
    for (const member of joinedMembers([first, ...lines])) addMember(box, member);
  }

  /** `Order::total` names a member, and stands for its class. */
  private subject(name: string, scope: string | undefined): Box {
    const isMember =
      !name.startsWith('"') && this.names.separator !== '::' && !this.model.boxes.has(name);
    return this.names.find(isMember ? name.replace(/::[^:]*$/, '') : name, scope);
  }

  private note(text: string, about: string | undefined, { number }: Line): void {
    const { scope, latest, model } = this;
    this.uses.push(() => {
      const subject = about === undefined ? latest : this.subject(about, scope);
      const key = `note"line ${number}`;
      model.boxes.set(key, newBox(key, 'note', text, subject ? subject.parent : scope));
      if (subject) model.relations.push(anchor(key, subject.key));
    });
  }

  private relate(groups: (string | undefined)[], line: Line): void {
    const { scope } = this;
    const { isHidden, isSimplified, ...arrow } = arrowOf(groups);
    this.arrows.push(line);
    if (isHidden || isSimplified) this.remarks.about(isHidden ? 'invisible' : 'approximated', line);
    const endOf = ({ name, ...end }: ArrowEnd): End => ({
      ...end,
      key: this.subject(name, scope).key,
    });
    this.uses.push(() => {
      const [from, to] = [endOf(arrow.from), endOf(arrow.to)];
      if (!isHidden) this.model.relations.push({ ...arrow, from, to });
    });
  }
}
