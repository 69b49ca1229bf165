import {
  ORIGIN,
  about,
  boxOutline,
  centerOf,
  inTurn,
  rectAt,
  rectPath,
  rotation,
  scale,
  scaling,
  transformOutline,
  transformRect,
  translateRect,
  translation,
  type Matrix,
  type Outline,
  type Point,
  type Rect,
  type Size,
} from '@armature/geometry';
import {
  FACINGS,
  find,
  type ModelReader,
  type NodeRecord,
  type ResolvedStyle,
} from '@armature/model';
import { expecting, isFiniteRect } from '../extension/answers';
import { extentOf } from '../figures/extent';
import { group, paintOf, pathFigure, type Figure } from '../figures/figure';
import { labelFigure, type LabelFrame } from '../figures/label-figure';
import { withShadow } from '../figures/shadow';
import { nearestSide } from '../structure/border-geometry';
import type { Notation } from './notation';
import type { NodeType, ShapeContext } from './types';

/** An outside label has a box of the node's own size next to the node, and hugs the node. */
const OUTSIDE = {
  above: { step: { x: 0, y: -1 }, style: { verticalAlign: 'bottom' } },
  below: { step: { x: 0, y: 1 }, style: { verticalAlign: 'top' } },
  left: { step: { x: -1, y: 0 }, style: { align: 'right' } },
  right: { step: { x: 1, y: 0 }, style: { align: 'left' } },
} as const;

/** A border item is too small to hold its label, which lies beside it within its parent. */
function inwardFrom(onBorder: Point): keyof typeof OUTSIDE {
  const { x, y } = nearestSide(onBorder, { width: 1, height: 1 });
  if (x !== 0) return x < 0 ? 'right' : 'left';
  return y < 0 ? 'below' : 'above';
}

function turned(box: Rect): Rect {
  return transformRect(about(centerOf(box), rotation(90)), box);
}

const LEAF_KINDS = new Set(['path', 'text', 'image']);

function isWellFormed(figure: Figure): boolean {
  return figure.kind === 'group'
    ? figure.children.every(isWellFormed)
    : LEAF_KINDS.has(figure.kind);
}

export function isFigure(figure: Figure): boolean {
  const extent = isWellFormed(figure) && extentOf(figure);
  return extent === undefined || (extent && isFiniteRect(extent));
}

/** Everything about how one node looks, with its top left corner at the origin. */
export class NodeLook {
  /** Whether the type has asked for more than the box and the style. */
  hasReadRecord = false;

  private readonly type: NodeType;
  private readonly box: Rect;
  /** What the type draws from: an east-facing shape. */
  private readonly context: ShapeContext;
  /** From the east-facing shape to the node's box. */
  private readonly facing: Matrix | undefined;
  private readonly rotation: Matrix | undefined;

  constructor(
    private readonly record: NodeRecord,
    size: Size,
    private readonly notation: Notation,
    model: ModelReader,
    private readonly style: ResolvedStyle = notation.styleOf(record),
  ) {
    this.type = notation.nodeType(record.type);
    this.box = rectAt(ORIGIN, size);

    const { facing, flipX, flipY } = this.style;
    const quarters = FACINGS.indexOf(facing);
    const drawnBox = quarters % 2 === 0 ? this.box : rectAt(ORIGIN, turned(this.box));
    const center = centerOf(this.box);
    const read = <Value>(value: Value): Value => {
      this.hasReadRecord = true;
      return value;
    };
    this.context = {
      box: drawnBox,
      style: this.style,
      textFigure: (text, box, changes) =>
        labelFigure(text, { box, style: { ...style, ...changes } }, notation.measurer),
      get record() {
        return read(record);
      },
      get element() {
        return read(find(model, 'element', record.element));
      },
      get model() {
        return read(model);
      },
    };
    if (quarters > 0 || flipX || flipY) {
      this.facing = inTurn(
        translation(scale(centerOf(drawnBox), -1)),
        rotation(quarters * 90),
        scaling(flipX ? -1 : 1, flipY ? -1 : 1),
        translation(center),
      );
    }
    if (record.rotation) this.rotation = about(center, rotation(record.rotation));
  }

  outline(): Outline {
    const drawn =
      this.ask('outline', () =>
        expecting('an outline', this.type.outline?.(this.context), ({ bounds }) =>
          isFiniteRect(bounds),
        ),
      ) ?? boxOutline(this.context.box);
    const faced = this.facing ? transformOutline(drawn, this.facing) : drawn;
    return this.rotation ? transformOutline(faced, this.rotation) : faced;
  }

  labelFrame(): LabelFrame {
    const { box, style } = this.uprightFrame();
    if (!style.verticalLabel) return { box, style, matrix: this.rotation };
    const onItsSide = about(centerOf(box), rotation(-90));
    const matrix = this.rotation ? inTurn(onItsSide, this.rotation) : onItsSide;
    return { box: turned(box), style, matrix };
  }

  /** The figure without its label. */
  body(): Figure {
    const { opacity, shadow } = this.style;
    const turns = [this.facing, this.rotation].filter((matrix) => matrix !== undefined);
    const [firstTurn, ...laterTurns] = turns;
    const matrix = firstTurn && inTurn(firstTurn, ...laterTurns);
    const drawn =
      this.ask('figure', () => expecting('a figure', this.type.figure(this.context), isFigure)) ??
      this.standIn();
    const body = matrix || opacity < 1 ? group([drawn], { matrix, opacity }) : drawn;
    return shadow ? withShadow(body) : body;
  }

  figure(): Figure {
    const body = this.body();
    const label = labelFigure(this.record.label, this.labelFrame(), this.notation.measurer);
    return label ? group([body, label]) : body;
  }

  private ask<Answer>(what: string, question: () => Answer): Answer | undefined {
    return this.notation.faults.guard(this.type, `the ${what} of “${this.type.id}”`, question);
  }

  /** For a type whose figure has failed. */
  private standIn(): Figure {
    return pathFigure(rectPath(this.context.box), paintOf({ ...this.style, dash: 'dashed' }));
  }

  private uprightFrame(): LabelFrame {
    const { box, style } = this;
    const { onBorder } = this.record;
    const isCramped = onBorder && style.labelPlacement === 'inside' && !this.type.fitsLabel;
    const placement = isCramped ? inwardFrom(onBorder) : style.labelPlacement;
    if (placement !== 'inside') {
      const { step, style: hugging } = OUTSIDE[placement];
      const beside = translateRect(box, { x: step.x * box.width, y: step.y * box.height });
      return { box: beside, style: { ...style, ...hugging } };
    }
    const drawn =
      this.ask('label box', () =>
        expecting('a box', this.type.labelBox?.(this.context), isFiniteRect),
      ) ?? this.context.box;
    return { box: this.facing ? transformRect(this.facing, drawn) : drawn, style };
  }
}
