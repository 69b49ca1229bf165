import {
  withoutUndefined,
  type EdgeRecord,
  type NodeRecord,
  type ResolvedStyle,
  type Style,
  type ViewRecord,
} from '@armature/model';
import { hasTableType } from '../content/tables/structure';
import type { Action } from '../editor/actions';
import type { EditDomain } from '../editor/domain';
import type { EdgeFactory, NodeFactory } from '../parts/requests';
import { withinGroups } from './grouping';
import { FONT, sharedKeys } from './style-copying';

interface Samples {
  readonly node?: NodeRecord | undefined;
  readonly edge?: EdgeRecord | undefined;
}

/** The views whose look new ones take, as they were when they were chosen. */
const defaults = new WeakMap<EditDomain, Samples>();

/** Only what was set on the sample passes on, so a note stays yellow unless a fill was chosen. */
function ownStyle({ style = {} }: ViewRecord, keys: readonly (keyof ResolvedStyle)[]): Style {
  return withoutUndefined(Object.fromEntries(keys.map((key) => [key, style[key]])));
}

function styled<Factory extends NodeFactory | EdgeFactory>(
  factory: Factory,
  style: Style,
): Factory {
  if (Object.keys(style).length === 0) return factory;
  return { ...factory, style: { ...style, ...factory.style } };
}

/** A shape of the sample's own type takes its size too. Containers and tables keep their look. */
export function withDefaultLook(domain: EditDomain, factory: NodeFactory): NodeFactory {
  const sample = defaults.get(domain)?.node;
  if (!sample) return factory;
  const { isContainer, fitsLabel } = domain.notation.nodeType(factory.type);
  const isAlike = factory.type === sample.type;
  if (!isAlike && (isContainer || hasTableType(factory))) return factory;
  const keys = fitsLabel && !isAlike ? FONT : sharedKeys(sample, { kind: 'node', ...factory });
  const size = isAlike && !fitsLabel && { width: sample.width, height: sample.height };
  return styled({ ...size, ...factory }, ownStyle(sample, keys));
}

/** Arrowheads pass only to a connection of the sample's type, so a plain line stays plain. */
export function withDefaultLine(domain: EditDomain, factory: EdgeFactory): EdgeFactory {
  const sample = defaults.get(domain)?.edge;
  if (!sample) return factory;
  const keys = sharedKeys(sample, { kind: 'edge', ...factory }).filter(
    (key) => factory.type === sample.type || (key !== 'startArrow' && key !== 'endArrow'),
  );
  return styled(factory, ownStyle(sample, keys));
}

const inStyleMenu = { places: ['context'], submenu: 'Style', group: 'default-style' } as const;

export const defaultStyleActions: Action[] = [
  {
    id: 'style.setDefault',
    label: 'Set as default style',
    keys: ['Mod+Shift+D'],
    icon: 'default-style',
    ...inStyleMenu,
    isEnabled: ({ canvas }) => canvas.selectedViews.some(({ model }) => model.kind !== 'label'),
    isOn({ canvas, domain }) {
      const { node, edge } = defaults.get(domain) ?? {};
      const view = canvas.selectedViews.at(-1)?.model;
      const sample = view?.kind === 'node' ? node : edge;
      return view !== undefined && view.id === sample?.id && view.style === sample.style;
    },
    run({ canvas, domain }) {
      const views = withinGroups(canvas.selectedViews).map(({ model }) => model);
      const former = defaults.get(domain);
      defaults.set(domain, {
        node: views.findLast((view) => view.kind === 'node') ?? former?.node,
        edge: views.findLast((view) => view.kind === 'edge') ?? former?.edge,
      });
      // What the tools would make has changed.
      domain.toolChanged.emit();
    },
  },
  {
    id: 'style.clearDefault',
    label: 'Clear default style',
    icon: 'clear-default-style',
    ...inStyleMenu,
    isEnabled: ({ domain }) => defaults.has(domain),
    run({ domain }) {
      defaults.delete(domain);
      domain.toolChanged.emit();
    },
  },
];
