import { DEEPEST_LIST_LEVEL, checkLimit, type ListKind } from '@armature/model';
import { Parser } from 'htmlparser2';
import type { Attributes } from '../../xml';
import { declarationsOf, lengthOf, lookWithin, type TextLook } from './html-look';

export interface Piece {
  readonly text: string;
  readonly look: TextLook;
}

interface ListItem {
  readonly list: ListKind;
  readonly level?: number;
}

export interface TextLine {
  /** None on a blank line. */
  readonly pieces: readonly Piece[];
  readonly item?: ListItem | undefined;
  isRuledBelow?: boolean;
}

export interface FlowedText {
  readonly lines: readonly TextLine[];
  /** The room that paragraph margins leave above and below all the lines. */
  readonly margins: { readonly top: number; readonly bottom: number };
}

interface OpenElement {
  readonly look: TextLook;
  readonly isBlock: boolean;
  readonly marginBelow: number;
  readonly keepsSpaces: boolean;
  readonly isHidden: boolean;
  /** What the items of the innermost list round it are. */
  readonly items?: ListItem | undefined;
}

const BLOCKS =
  /^(?:div|p|h[1-6]|ul|ol|li|dl|dt|dd|table|tr|pre|blockquote|center|section|article|header|footer|caption)$/;
const TABLE_CELLS = /^t[dh]$/;
const NO_BREAK_SPACE = '\u00a0';
/** For an item that has no marker, and for the lines of an item after its first. */
const LIST_INDENT = NO_BREAK_SPACE.repeat(4);
/** A smaller margin between two blocks is nearer to no line than to a blank one. */
const BLANK_LINE_MARGIN = 8;

function itemsWithin(tag: string, outer: ListItem | undefined): ListItem | undefined {
  if (tag !== 'ul' && tag !== 'ol') return outer;
  const list = tag === 'ol' ? 'number' : 'bullet';
  return outer ? { list, level: Math.min((outer.level ?? 0) + 1, DEEPEST_LIST_LEVEL) } : { list };
}

/** Sets HTML in lines as a browser would before wrapping them. */
class Flow {
  private readonly lines: TextLine[] = [];
  private readonly open: OpenElement[] = [];
  private pieces: Piece[] = [];
  /** Goes before the next text. */
  private indent = '';
  /** What the next line with text is. */
  private item: ListItem | undefined;
  private topMargin = 0;
  /** Owed before the next line. Margins that meet collapse into the largest. */
  private margin = 0;

  constructor(private readonly root: OpenElement) {}

  private get current(): OpenElement {
    return this.open.at(-1) ?? this.root;
  }

  onopentag(tag: string, attributes: Attributes): void {
    checkLimit('htmlNesting', this.open.length + 1);
    const outer = this.current;
    const css = declarationsOf(tag, attributes);
    const isBlock = BLOCKS.test(tag);
    const look = lookWithin(outer.look, css, isBlock || TABLE_CELLS.test(tag));
    const items = itemsWithin(tag, outer.items);
    const isInnerList = outer.items !== undefined && items !== outer.items;
    const marginAt = (side: string): number =>
      isInnerList ? 0 : (lengthOf(css.get(`margin-${side}`), look.size) ?? 0);
    const whiteSpace = css.get('white-space');
    if (isBlock) this.endBlock(marginAt('top'));
    this.open.push({
      look,
      isBlock,
      items,
      marginBelow: marginAt('bottom'),
      keepsSpaces: whiteSpace === undefined ? outer.keepsSpaces : whiteSpace.startsWith('pre'),
      isHidden: outer.isHidden || css.get('display') === 'none',
    });
    if (tag === 'br' && !outer.isHidden) this.endLine();
    if (tag === 'hr') this.rule();
    if (tag === 'li') this.beginItem(css.get('list-style-type') ?? css.get('list-style'));
    if (TABLE_CELLS.test(tag)) this.ontext(' ');
  }

  onclosetag(tag: string): void {
    const element = this.open.pop();
    if (element?.isBlock) this.endBlock(element.marginBelow);
    if (tag === 'li') [this.item, this.indent] = [undefined, ''];
  }

  ontext(text: string): void {
    const { keepsSpaces, isHidden } = this.current;
    if (isHidden) return;
    if (!keepsSpaces) return this.write(text.replaceAll(/[ \t\r\n]+/g, ' '));
    text.split('\n').forEach((line, index) => {
      if (index > 0) this.endLine();
      this.write(line.replaceAll(' ', NO_BREAK_SPACE));
    });
  }

  finish(): FlowedText {
    this.endBlock(0);
    return { lines: this.lines, margins: { top: this.topMargin, bottom: this.margin } };
  }

  private beginItem(listStyle: string | undefined): void {
    if (listStyle === 'none') this.indent = LIST_INDENT;
    else [this.item, this.indent] = [this.current.items ?? { list: 'bullet' }, ''];
  }

  private write(text: string): void {
    const followsSpace = this.pieces.at(-1)?.text.endsWith(' ') ?? true;
    const kept = followsSpace ? text.replace(/^ /, '') : text;
    if (kept === '') return;
    this.pieces.push({ text: this.indent + kept, look: this.current.look });
    this.indent = '';
  }

  private endLine(): void {
    if (this.lines.length === 0) this.topMargin = this.margin;
    else if (this.margin >= BLANK_LINE_MARGIN) this.lines.push({ pieces: [] });
    const pieces = this.pieces.map(({ text, look }) => ({
      text: text.replaceAll(NO_BREAK_SPACE, ' '),
      look,
    }));
    const item = pieces.length > 0 ? this.item : undefined;
    this.lines.push({ pieces: withoutTrailingSpace(pieces), item });
    if (item) [this.item, this.indent] = [undefined, LIST_INDENT];
    [this.pieces, this.margin] = [[], 0];
  }

  private endBlock(margin: number): void {
    if (this.pieces.length > 0) this.endLine();
    this.margin = Math.max(this.margin, margin);
  }

  private rule(): void {
    this.endBlock(0);
    // A rule hangs under a line, so one that follows no text needs a blank line.
    if (this.lines.length === 0 || this.lines.at(-1)?.isRuledBelow) this.endLine();
    const last = this.lines.at(-1);
    if (last) last.isRuledBelow = true;
    this.margin = 0;
  }
}

function withoutTrailingSpace(pieces: readonly Piece[]): Piece[] {
  const end = pieces.findLastIndex(({ text }) => text.trim() !== '');
  return pieces
    .slice(0, end + 1)
    .map((piece, index) => (index === end ? { ...piece, text: piece.text.trimEnd() } : piece));
}

/** Nothing in the HTML is run or fetched: only its text and the look of that text are taken. */
export function flowHtml(html: string, look: TextLook): FlowedText {
  const flow = new Flow({
    look,
    isBlock: true,
    marginBelow: 0,
    keepsSpaces: false,
    isHidden: false,
  });
  new Parser(flow).end(html);
  return flow.finish();
}

export function flowPlainText(text: string, look: TextLook): FlowedText {
  const lines = text.split(/\r\n?|\n/).map((line) => ({
    pieces: withoutTrailingSpace([{ text: line, look }]),
  }));
  return { lines, margins: { top: 0, bottom: 0 } };
}
