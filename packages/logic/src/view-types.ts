import {
  find,
  type ChildView,
  type EdgeType,
  type ElementRecord,
  type ModelReader,
  type NodeType,
  type Presentation,
  type PresentationContext,
  type Style,
} from '@armature/api';
import {
  GATE_SIZE,
  andFigure,
  boxFigure,
  dotFigure,
  ledFigure,
  orFigure,
  xorFigure,
} from './figures';
import { parseValue } from './values';
import {
  AND,
  CIRCUIT,
  CONSTANT,
  FULL_ADDER,
  HALF_ADDER,
  INPUT,
  LED,
  OR,
  OUTPUT,
  PART_KINDS,
  PASSAGE,
  PASSAGES_A_SIDE,
  WIRE,
  XOR,
  pinOf,
} from './parts';
import { signals, type Signal } from './simulation';

export const FLOW = 'logic.flow';
export const LABEL = 'logic.label';

const IDLE = '#6b7484';
const LIVE = '#12934f';
const ALARM = '#d92d20';
const SIDE_NAMES: Readonly<Record<string, string>> = {
  [INPUT]: 'Input',
  [OUTPUT]: 'Output',
  [PASSAGE]: 'Terminal',
};
const GATES = new Set([AND, OR, XOR]);

function colorOf(signal: Signal | undefined): string | undefined {
  if (signal?.isUnsettled) return ALARM;
  return signal?.value === 1 ? LIVE : undefined;
}

function pinNamesOf(part: ElementRecord | undefined, { type }: ElementRecord): readonly string[] {
  return PART_KINDS.get(part?.type ?? '')?.[type === INPUT ? 'inputs' : 'outputs'] ?? [];
}

/** Inputs are spread down the left side, and outputs down the right. */
function pinView(terminal: ElementRecord, model: ModelReader): ChildView | undefined {
  const { type, parent } = terminal;
  if (type !== INPUT && type !== OUTPUT) return undefined;
  const count = pinNamesOf(find(model, 'element', parent), terminal).length;
  // A damaged file can give a part a terminal that its kind does not have.
  const y = Math.min((pinOf(terminal) + 0.5) / count, 1);
  return { type, onBorder: { x: type === INPUT ? 0 : 1, y } };
}

function presentTerminal(
  terminal: ElementRecord,
  { model, derived }: PresentationContext,
): Presentation {
  const part = find(model, 'element', terminal.parent);
  const { type } = terminal;
  const pin = pinOf(terminal);
  const names = pinNamesOf(part, terminal);
  // Where a gate or a constant has its pins says all that their names would.
  const usual = names.length > 1 && !GATES.has(part?.type ?? '') ? names[pin] : undefined;
  const color = colorOf(derived(signals));
  return {
    name:
      terminal.name ?? [SIDE_NAMES[type], type === PASSAGE ? pin + 1 : names[pin]].join(' ').trim(),
    label: terminal.name ?? usual,
    style: color ? { fill: color, stroke: color } : undefined,
  };
}

function terminalType(id: string, name: string, more: Partial<NodeType> = {}): NodeType {
  return {
    id,
    name,
    element: id,
    size: { width: 6, height: 6 },
    resizes: 'never',
    borderItem: 'fixed',
    style: {
      fill: IDLE,
      stroke: IDLE,
      fontSize: 9,
      fontColor: '#5b6474',
      wrap: false,
      padding: [3, 3, 3, 3],
    },
    figure: dotFigure,
    present: presentTerminal,
    ...more,
  };
}

function partType(
  id: string,
  more: Pick<NodeType, 'size' | 'figure'> & Partial<NodeType>,
): NodeType {
  const name = PART_KINDS.get(id)?.name ?? id;
  return { id, name, element: id, resizes: 'never', canonical: pinView, ...more };
}

function gateType(id: string, figure: NodeType['figure']): NodeType {
  const style: Style = { labelPlacement: 'below', fontSize: 11, wrap: false };
  return partType(id, { size: GATE_SIZE, style, figure });
}

function adderType(id: string, height: number): NodeType {
  return partType(id, {
    size: { width: 100, height },
    style: { fill: '#f3f0ff', radius: 6, fontSize: 12, padding: [2, 22, 2, 22] },
    figure: boxFigure,
    present: ({ name }) => ({ label: name ?? PART_KINDS.get(id)?.name }),
  });
}

const led = partType(LED, {
  size: { width: 100, height: 80 },
  style: {
    fill: '#eef1f6',
    radius: 8,
    fontSize: 28,
    bold: true,
    fontColor: '#5df09a',
    wrap: false,
  },
  figure: ledFigure,
  present({ name = 'LED' }, { derived }) {
    const { value = 0, isUnsettled } = derived(signals) ?? {};
    const label = isUnsettled ? '?' : String(value);
    const style = isUnsettled ? { fontColor: '#ff8f85' } : undefined;
    return { label, style, name: `${name}: ${label}` };
  },
  parseLabel: parseValue,
});

const constant = partType(CONSTANT, {
  size: { width: 40, height: 40 },
  style: { radius: 8, fontSize: 16, bold: true, wrap: false },
  figure: boxFigure,
  present({ name = 'Constant' }, { derived }) {
    const value = derived(signals)?.value ?? 0;
    return {
      name: `${name}: ${value}`,
      label: String(value),
      style: value === 1 ? { fontColor: LIVE } : undefined,
    };
  },
  parseLabel: parseValue,
});

const FRAME: Style = {
  stroke: '#8d96a7',
  radius: 8,
  bold: true,
  align: 'left',
  verticalAlign: 'top',
  padding: [9, 12, 9, 12],
};

function circuitChild(child: ElementRecord): ChildView | undefined {
  const { type } = child;
  if (type !== PASSAGE) return type === CIRCUIT || PART_KINDS.has(type) ? { type } : undefined;
  const [side, row] = [Math.floor(pinOf(child) / PASSAGES_A_SIDE), pinOf(child) % PASSAGES_A_SIDE];
  return { type, onBorder: { x: Math.min(side, 1), y: (row + 1) / (PASSAGES_A_SIDE + 1) } };
}

const circuit: NodeType = {
  id: CIRCUIT,
  name: 'Circuit',
  element: CIRCUIT,
  size: { width: 280, height: 200 },
  limits: { min: { width: 80, height: 80 } },
  isContainer: true,
  canonical: circuitChild,
  present: ({ name = 'Circuit' }) => ({ label: name }),
  style: { ...FRAME, fill: '#f2f9f4' },
  figure: boxFigure,
};

const flow: NodeType = {
  id: FLOW,
  name: 'Flow container',
  size: { width: 360, height: 140 },
  isContainer: true,
  layout: { direction: 'row', gap: 40, padding: [36, 24, 20, 24] },
  style: { ...FRAME, fill: '#f6f8fb', dash: 'dashed' },
  figure: boxFigure,
};

const label: NodeType = {
  id: LABEL,
  name: 'Label',
  size: { width: 60, height: 24 },
  fitsLabel: true,
  style: { fill: 'none', stroke: 'none', bold: true, wrap: false },
  figure: boxFigure,
};

export const logicNodeTypes: readonly NodeType[] = [
  gateType(AND, andFigure),
  gateType(OR, orFigure),
  gateType(XOR, xorFigure),
  adderType(HALF_ADDER, 40),
  adderType(FULL_ADDER, 60),
  led,
  constant,
  circuit,
  flow,
  label,
  terminalType(INPUT, 'Input'),
  terminalType(OUTPUT, 'Output'),
  terminalType(PASSAGE, 'Terminal', {
    size: { width: 10, height: 10 },
    borderItem: 'sliding',
    figure: boxFigure,
  }),
];

export const wire: EdgeType = {
  id: WIRE,
  name: 'Wire',
  element: WIRE,
  router: 'avoiding',
  style: { stroke: IDLE, startArrow: 'none', endArrow: 'none', fontSize: 11 },
  present({ name }, { derived }) {
    const signal = derived(signals);
    const stroke = colorOf(signal);
    const dash = signal?.isUnsettled ? 'dashed' : 'solid';
    return {
      label: name ?? (signal?.isCutOff ? 'never settles' : undefined),
      style: stroke ? { stroke, fontColor: stroke, strokeWidth: 2.5, dash } : undefined,
    };
  },
};
