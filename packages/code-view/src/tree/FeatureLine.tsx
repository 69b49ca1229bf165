import type { FeatureRow } from '@armature/code/service';
import {
  Box,
  ChevronRight,
  CircleDot,
  Ellipsis,
  List,
  FileCode,
  Parentheses,
  Tag,
  TriangleAlert,
  type LucideIcon,
} from 'lucide-react';
import { createElement, type HTMLAttributes, type MouseEvent, type ReactElement } from 'react';
import { PathLabel } from '../PathLabel';
import type { OutlineRow } from './feature-outline';

/** In CSS pixels. */
const INDENT = 12;
const ICONS = new Map<string, LucideIcon>([
  ['file', FileCode],
  ['field', Tag],
  ['method', Parentheses],
  ['interface', CircleDot],
  ['enum', List],
]);

interface Props extends HTMLAttributes<HTMLElement> {
  readonly row: OutlineRow;
  readonly isActive: boolean;
  readonly onToggle: () => void;
  readonly onMenu: (event: MouseEvent) => void;
}

function descriptionOf({ label, state, messages }: FeatureRow): string {
  const notes = [...(state === 'saved' ? [] : [state]), ...messages.map(({ text }) => text)];
  return [label, ...notes].join(', ');
}

export function FeatureLine({
  row,
  isActive,
  onToggle,
  onMenu,
  style,
  ...line
}: Props): ReactElement {
  const { feature, level, position, siblings, isExpanded } = row;
  const icon = ICONS.get(feature.icon) ?? ICONS.get(feature.type) ?? Box;
  const alone =
    (handle: (event: MouseEvent) => void) =>
    (event: MouseEvent): void => {
      event.stopPropagation();
      handle(event);
    };
  return (
    <div
      {...line}
      className="outline-row feature-row"
      role="treeitem"
      aria-label={descriptionOf(feature)}
      aria-level={level}
      aria-posinset={position}
      aria-setsize={siblings}
      aria-expanded={feature.hasChildren ? isExpanded : undefined}
      aria-selected={isActive}
      data-primary={isActive}
      data-state={feature.state}
      style={{ ...style, paddingLeft: (level - 1) * INDENT }}
      onContextMenu={onMenu}
      onDoubleClick={onToggle}
    >
      <span className="outline-twisty" onClick={alone(onToggle)} onDoubleClick={alone(() => {})}>
        {feature.hasChildren && <ChevronRight />}
      </span>
      <span className="outline-glyph">{createElement(icon)}</span>
      <span className="outline-text" title={feature.label}>
        {feature.type === 'file' ? <PathLabel path={feature.label} /> : feature.label}
      </span>
      {feature.messages.length > 0 && <TriangleAlert className="severity severity-warning" />}
      {feature.state !== 'saved' && <span className="feature-state">{feature.state}</span>}
      {feature.actions.length > 0 && (
        <span className="outline-glyph feature-more" title="Actions" onClick={alone(onMenu)}>
          <Ellipsis />
        </span>
      )}
    </div>
  );
}
