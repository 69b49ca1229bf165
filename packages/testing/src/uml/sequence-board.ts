import type { Extension, ViewPart } from '@armature/core';
import { centerOf, type Point } from '@armature/geometry';
import { destroy, find, plainText, type ElementRecord } from '@armature/model';
import { rowsOf, scenarioOf, type MessageSort, type Row } from '@armature/uml/scenarios';
import { DrawingBoard } from './drawing-board';

const ARROWS: Readonly<Record<MessageSort, string>> = {
  synchCall: '->',
  asynchCall: '~>',
  asynchSignal: '~>>',
  reply: '-->',
  createMessage: '*>',
  deleteMessage: 'x>',
};

/** A drawing board that has a new sequence diagram open. */
export class SequenceBoard extends DrawingBoard {
  constructor(extensions: Extension = []) {
    super('class', 'Model', extensions);
    this.run('diagram.add.sequence');
    this.editor.edit('Delete', [destroy('main')]);
    this.domain.stack.flush();
    this.canvas.viewport.set({ x: 0, y: 0, zoom: 1 });
  }

  get interaction(): ElementRecord {
    const owner = find(this.editor.model, 'element', this.editor.diagram?.parent);
    if (!owner) throw new Error('The diagram has no owner.');
    return owner;
  }

  get lifelines(): string[] {
    const { lifelines } = scenarioOf(this.editor.model, this.interaction);
    return lifelines.map(({ name, type }) => name || (type ?? ''));
  }

  /** What happens, as in `a->b:go +b -b alt [x] end`. `+b` starts an execution, and `-b` ends one. */
  get script(): string {
    const { model } = this.editor;
    const names = new Map(
      scenarioOf(model, this.interaction).lifelines.map(({ id }, at) => [id, this.lifelines[at]]),
    );
    const name = (id = ''): string => names.get(id) ?? '?';
    function spelled(row: Row): string {
      switch (row.kind) {
        case 'message':
          return name(row.from) + ARROWS[row.sort] + name(row.to) + (row.text && `:${row.text}`);
        case 'start':
        case 'finish':
          return (row.kind === 'start' ? '+' : '-') + name(row.lifeline);
        case 'open':
          return row.operator;
        case 'operand':
          return `[${row.guard}]`;
        case 'close':
          return 'end';
        case 'destruction':
          return `x(${name(row.lifeline)})`;
        case 'invariant':
          return `{${row.text}}(${name(row.lifeline)})`;
        default:
          return `${row.kind}(${row.covered.map(name).join()}):${row.text}`;
      }
    }
    return rowsOf(model, this.interaction).map(spelled).join(' ');
  }

  /** The first view whose label is this, or starts with it and a colon or a parenthesis. */
  shown(text: string): ViewPart {
    const part = this.editor.model
      .viewsIn(this.editor.diagramId ?? '')
      .map(({ id }) => this.part(id))
      .find(({ model }) =>
        [':', '('].some((sign) => (plainText(model.label) + sign).startsWith(text + sign)),
      );
    if (!part) throw new Error(`The diagram does not show "${text}".`);
    return part;
  }

  /** On a lifeline, at some height. */
  on(lifeline: string, y: number): Point {
    return { x: centerOf(this.shown(lifeline).bounds).x, y };
  }

  headOf(lifeline: string): Point {
    return this.on(lifeline, this.shown(lifeline).bounds.y + 8);
  }

  /** On a message's line, near its left end. */
  arrow(text: string, down = 0): Point {
    const { x, y } = this.shown(text).bounds;
    return { x: x + 24, y: y + down };
  }

  /** Beneath everything that happens. */
  get foot(): number {
    const { y, height } = this.shown(`sd ${this.interaction.name}`).bounds;
    return y + height - 40;
  }

  withLifelines(...texts: string[]): this {
    for (const text of texts) this.draw('Lifeline', text, 2000, 100);
    return this;
  }

  /** `kind` is the first word of a message's tool. */
  message(kind: string, from: string, to: string, text: string, y = this.foot): this {
    const [start, end] = [this.on(from, y), this.on(to, from === to ? y + 10 : y)];
    return this.choose(`uml.${kind}Message`).drag(start, end).type(text).key('Escape');
  }

  /** Drags a fragment's tool round the messages from one to another. */
  enclose(operator: string, first: string, last: string, guard?: string): this {
    const [top, bottom] = [
      this.arrow(first, -8),
      this.arrow(last, this.shown(last).bounds.height + 8),
    ];
    this.choose(`uml.${operator}Fragment`).drag(top, { x: top.x + 20, y: bottom.y });
    return guard === undefined ? this : this.type(guard);
  }
}

/** `a` calls `b`, which calls `c` and then answers. */
export function nestedCalls(extensions?: Extension): SequenceBoard {
  return new SequenceBoard(extensions)
    .withLifelines('a', 'b: B', 'c: C')
    .message('Synchronous', 'a', 'b', 'one')
    .message('Synchronous', 'b', 'c', 'two')
    .message('Reply', 'b', 'a', 'done');
}

/** A textbook example, with something of every kind. */
export function checkout(extensions?: Extension): SequenceBoard {
  const user = new SequenceBoard(extensions);
  user.retype(user.shown('sd Interaction1'), 'Check out');
  user.draw('ActorLifeline', 'Customer', 100, 100);
  user.withLifelines('shop: Shop', 'stock: Warehouse', 'bank: Bank', 'order: Order');
  user
    .choose('uml.InteractionUse')
    .drag(user.on('Customer', user.foot - 10), user.on('shop', user.foot))
    .type('Sign in');
  user
    .message('Synchronous', 'Customer', 'shop', '+checkOut(cart)')
    .message('Synchronous', 'shop', 'stock', '+reserve(item)')
    .message('Reply', 'stock', 'shop', 'reserved')
    .message('Synchronous', 'shop', 'shop', '+addUp()')
    .message('Synchronous', 'shop', 'bank', '+charge(card, total)')
    .message('Reply', 'bank', 'shop', 'result')
    .message('Create', 'shop', 'order', 'new')
    .message('Reply', 'shop', 'Customer', 'confirmation')
    .enclose('loop', 'reserve', 'reserved', 'for each item')
    .enclose('alt', 'new', 'confirmation', 'result = paid');
  const otherwise = (): number => {
    const { y, height } = user.shown('[else]').bounds;
    return y + height - 4;
  };
  user.message('Asynchronous', 'shop', 'stock', '+release(cart)', otherwise());
  user.message('Reply', 'shop', 'Customer', 'refusal', otherwise());
  const { x, y } = user.on('bank', user.arrow('charge', 8).y);
  user.draw('Comment', 'Times out after 30 s', x + 30, y);
  user.draw('StateInvariant', 'cart is empty', user.on('shop', 0).x, user.foot);
  user.canvas.selection.clear();
  return user;
}
