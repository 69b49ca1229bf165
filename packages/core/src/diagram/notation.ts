import { rectPath, type Size } from '@armature/geometry';
import {
  BASE_STYLE,
  find,
  isView,
  plainText,
  showableText,
  type DocumentRecord,
  type EdgeRecord,
  type Label,
  type ModelReader,
  type NodeRecord,
  type ResolvedStyle,
  type RouterName,
  type Style,
  type ViewRecord,
} from '@armature/model';
import { isTable, nameInTable } from '../content/tables/structure';
import type { Configuration } from '../extension/configuration';
import { Faults } from '../extension/faults';
import { paintOf, pathFigure } from '../figures/figure';
import { labelSize } from '../figures/label-figure';
import { LabelGauge } from '../figures/label-gauge';
import type { TextMeasurer } from '../figures/text-measurer';
import { Bodies } from './body';
import {
  arrowheads,
  edgeTypes,
  labelTypes,
  nodeTypes,
  type Arrowhead,
  type EdgeType,
  type LabelType,
  type NodeType,
  type ViewType,
} from './types';

/** Stand-ins for types that no extension provides. The record itself is kept as it is. */
const UNKNOWN_NODE: NodeType = {
  id: 'unknown',
  name: 'Shape',
  size: { width: 120, height: 60 },
  // Its size is a guess, so it may overlap others. No name must be hidden by that.
  style: { dash: 'dashed', fill: '#8d96a714', verticalAlign: 'top' },
  figure: ({ box, style }) => pathFigure(rectPath(box), paintOf(style)),
};
const UNKNOWN_BORDER_ITEM: Size = { width: 10, height: 10 };
const UNKNOWN_EDGE: EdgeType = { id: 'unknown', name: 'Connection' };

const EDGE_STYLE: ResolvedStyle = {
  ...BASE_STYLE,
  fontSize: 12,
  wrap: false,
  labelFill: '#ffffff',
  padding: [0, 0, 0, 0],
};

const MOST_SHARED_STYLES = 2000;
/** Any run of white space but a single blank. */
const ODD_SPACE = /\s{2,}|[^\S ]/g;

type Typed = Pick<ViewRecord, 'kind' | 'type' | 'style'>;

/** What a notation needs of the editor that it serves. */
interface NotationHost {
  readonly faults: Faults;
  /** What a view's element calls it, or else its label. */
  titleOf(view: ViewRecord): Label | undefined;
}

/** Looks up what the extensions say about views: their types, styles and sizes. */
export class Notation {
  readonly bodies = new Bodies(this);
  readonly gauge: LabelGauge;
  /** Whether any node type has them. */
  hasCompartments = false;

  // Looked up several times for each view, and so kept at hand.
  private nodeTypesById: ReadonlyMap<string, NodeType> = new Map();
  private edgeTypesById: ReadonlyMap<string, EdgeType> = new Map();
  private readonly typeStyles = new Map<Style, ResolvedStyle>();
  /** By kind, type and the view's own style, so that views that look alike share one. */
  private readonly ownStyles = new Map<string, ResolvedStyle>();

  constructor(
    private readonly config: Configuration,
    readonly measurer: TextMeasurer,
    private readonly host: NotationHost = {
      faults: new Faults(config),
      titleOf: ({ label }) => label,
    },
  ) {
    this.gauge = new LabelGauge(measurer);
    this.refresh();
    config.changed.subscribe(() => this.refresh());
  }

  get faults(): Faults {
    return this.host.faults;
  }

  viewType({ kind, type }: Pick<ViewRecord, 'kind' | 'type'>): ViewType {
    if (kind === 'node') return this.nodeType(type);
    return (kind === 'label' ? this.labelType(type) : undefined) ?? this.edgeType(type);
  }

  /** Nothing for a label that only holds its own text. */
  labelType(id: string): LabelType | undefined {
    return this.config.find(labelTypes, id);
  }

  nodeType(id: string): NodeType {
    return this.nodeTypesById.get(id) ?? UNKNOWN_NODE;
  }

  edgeType(id: string): EdgeType {
    return this.edgeTypesById.get(id) ?? UNKNOWN_EDGE;
  }

  arrowhead(id: string): Arrowhead | undefined {
    return this.config.find(arrowheads, id);
  }

  routerOf({ router, type }: Pick<EdgeRecord, 'router' | 'type'>): RouterName {
    return router ?? this.edgeType(type).router ?? 'straight';
  }

  styleOf(view: Typed): ResolvedStyle {
    if (!view.style) return this.typeStyleOf(view);
    const key = `${view.kind}${JSON.stringify(view.style)}${view.type}`;
    let style = this.ownStyles.get(key);
    if (!style) {
      if (this.ownStyles.size >= MOST_SHARED_STYLES) this.ownStyles.clear();
      this.ownStyles.set(key, (style = { ...this.typeStyleOf(view), ...view.style }));
    }
    return style;
  }

  sizeOf(node: Typed & Pick<NodeRecord, 'width' | 'height' | 'label' | 'onBorder'>): Size {
    const { width, height, label } = node;
    if (width !== undefined && height !== undefined) return { width, height };
    const type = this.nodeType(node.type);
    const usual = type === UNKNOWN_NODE && node.onBorder ? UNKNOWN_BORDER_ITEM : type.size;
    const automatic =
      type.fitsLabel && label ? labelSize(label, this.styleOf(node), this.measurer, width) : usual;
    return { width: width ?? automatic.width, height: height ?? automatic.height };
  }

  typeNameOf(view: Typed): string {
    if (view.kind === 'label') return this.labelType(view.type)?.name ?? 'Label';
    return this.viewType(view).name;
  }

  /** One line for lists and screen readers. An edge with no label is named by its ends. */
  nameOf(record: DocumentRecord, model: ModelReader): string {
    if (!isView(record))
      return showableText(('name' in record ? record.name : undefined) ?? record.type);
    const label = showableText(plainText(this.host.titleOf(record)))
      .replaceAll(ODD_SPACE, ' ')
      .trim();
    if (label !== '') return label;
    if (record.kind === 'label') return this.typeNameOf(record);
    if (record.kind === 'node') {
      const ownName = isTable(record) ? 'Table' : record.icon?.name;
      return ownName ?? nameInTable(model, record) ?? this.typeNameOf(record);
    }
    const source = find(model, 'node', record.source);
    const target = find(model, 'node', record.target);
    if (!source || !target) return this.typeNameOf(record);
    return `${this.endNameOf(source, model)} → ${this.endNameOf(target, model)}`;
  }

  /** Many border items have one name, so one is named together with its shape. */
  endNameOf(node: NodeRecord, model: ModelReader): string {
    const shape = node.onBorder && model.get(node.parent);
    const name = this.nameOf(node, model);
    return shape ? `${this.nameOf(shape, model)} / ${name}` : name;
  }

  private refresh(): void {
    this.nodeTypesById = this.config.indexOf(nodeTypes);
    this.edgeTypesById = this.config.indexOf(edgeTypes);
    this.hasCompartments = this.config.all(nodeTypes).some(({ compartments }) => compartments);
    this.ownStyles.clear();
  }

  private typeStyleOf({ kind, type }: Typed): ResolvedStyle {
    const base = kind === 'node' ? BASE_STYLE : EDGE_STYLE;
    const lineType = kind === 'label' ? this.labelType(type) : this.edgeType(type);
    const { style } = (kind === 'node' ? this.nodeType(type) : lineType) ?? {};
    if (!style) return base;
    let resolved = this.typeStyles.get(style);
    if (!resolved) this.typeStyles.set(style, (resolved = { ...base, ...style }));
    return resolved;
  }
}
