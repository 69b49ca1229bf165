import { samePoint, subtract, type Point } from '@armature/geometry';
import type { DiagramViewer } from '../diagram/diagram-viewer';
import { NodePart } from '../diagram/node-part';
import { ViewPart } from '../diagram/view-part';
import type { EditDomain } from '../editor/domain';
import { portNear } from '../routing/ports';
import { spokenName, spokenPoint } from './words';

const HANDLE_NAMES: Readonly<Record<string, string>> = {
  nw: 'top left',
  n: 'top',
  ne: 'top right',
  e: 'right',
  se: 'bottom right',
  s: 'bottom',
  sw: 'bottom left',
  w: 'left',
};

/** By the name of a tool's spec: what to call it, and how keys work it. */
const TOOLS: Readonly<Record<string, readonly [title: string, keys?: string]>> = {
  select: ['Select'],
  selectSeveral: ['Select several'],
  marquee: ['Marquee'],
  create: ['Shape', 'Enter adds one.'],
  connect: ['Connector', 'Arrows go to a shape, and Enter picks it.'],
  ports: ['Connection point', 'Arrows go round the shape. Enter adds or removes a point.'],
};

export function describeHandle(name: string): string {
  return `Handle: ${HANDLE_NAMES[name] ?? name}`;
}

export function describeTool({ tool: { spec } }: EditDomain): string {
  const [title, keys] = TOOLS[spec.name] ?? [spec.name];
  return `${spec.title ?? title} tool${keys ? `. ${keys}` : ''}`;
}

/** Such as "right" or "top, 25% along". The fractions are of a node's box. */
function sideOf({ x, y }: Point): string {
  const isAcross = Math.abs(y - 0.5) >= Math.abs(x - 0.5);
  const side = isAcross ? (y < 0.5 ? 'top' : 'bottom') : x < 0.5 ? 'left' : 'right';
  const along = Math.round(100 * (isAcross ? x : y));
  return along === 50 ? side : `${side}, ${along}% along`;
}

function anchorName(node: NodePart, point: Point): string {
  const port = portNear(node, point);
  return spokenName(node.model, node.domain) + (port ? `, ${sideOf(port)}` : '');
}

/** Where the keyboard's pointer stands, and what Enter would do there. */
export function describeKeyboardPointer(canvas: DiagramViewer): string | undefined {
  const { domain, focusPart } = canvas;
  const { name, state, virtualPoint: point, request, target, command } = domain.tool.report;
  if (!point) return undefined;

  if (state === 'keyboardDrag') {
    if (request?.kind === 'resize' && focusPart instanceof ViewPart) {
      const { width, height } = focusPart.bounds;
      return `${Math.round(width)} by ${Math.round(height)}`;
    }
    if (domain.tool.report.gesture === 'rotate' && focusPart instanceof NodePart) {
      return `${focusPart.record.rotation ?? 0} degrees`;
    }
    return target instanceof NodePart ? `On ${anchorName(target, point)}` : spokenPoint(point);
  }
  if (name === 'ports' && focusPart instanceof NodePart && command) {
    const { bounds } = focusPart;
    const { x, y } = subtract(point, bounds);
    return `${command.label}: ${sideOf({ x: x / bounds.width, y: y / bounds.height })}`;
  }
  if (!(target instanceof NodePart) || name !== 'connect') return undefined;
  const anchor = anchorName(target, point);
  if (state === 'initial') return `Start at ${anchor}`;
  if (request?.kind !== 'connectionEnd') return undefined;
  const hasLeft = !request.sourcePoint || !samePoint(request.sourcePoint, point);
  return hasLeft ? `End at ${anchor}` : `From ${anchor}. Pick the other end.`;
}
