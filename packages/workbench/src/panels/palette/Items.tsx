import type { DrawerItem, PaletteItem } from '@armature/core';
import { ChevronRight } from 'lucide-react';
import type { MouseEvent, ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { useWorkbench } from '../../context';
import { Icon } from '../../controls/Icon';
import { Stack } from './Stack';
import { ToolButton } from './ToolButton';
import { ToolPicture } from './ToolPicture';

interface Props {
  readonly items: readonly PaletteItem[];
  readonly showsLabels?: boolean | undefined;
}

function Drawer({ drawer }: { drawer: DrawerItem }): ReactElement {
  const { palette } = useWorkbench().editor;
  const { id, label, description, children, showsLabels } = drawer;
  const icon = drawer.smallIcon ?? drawer.largeIcon;
  const isOpen = palette.isOpen(id);

  /** The browser's own toggling would tell of itself too late for the next key. */
  function toggle(event: MouseEvent): void {
    event.preventDefault();
    flushSync(() => palette.setOpen(id, !isOpen));
    if (!isOpen) event.currentTarget.parentElement?.scrollIntoView({ block: 'nearest' });
  }

  return (
    <details
      open={isOpen}
      onToggle={({ currentTarget }) => palette.setOpen(id, currentTarget.open)}
    >
      <summary className="heading" title={description} onClick={toggle}>
        <span className="palette-title">
          {icon && <Icon name={icon} />}
          <span>{label}</span>
        </span>
        <ChevronRight />
      </summary>
      <div
        className={showsLabels ? 'palette-hits' : 'palette-drawer'}
        role="group"
        aria-label={label}
      >
        {isOpen && <Items items={children} showsLabels={showsLabels} />}
        {isOpen && drawer.lazy && <p className="palette-nothing">Loading…</p>}
      </div>
    </details>
  );
}

function Item({
  item,
  showsLabels,
}: { item: PaletteItem } & Pick<Props, 'showsLabels'>): ReactElement {
  if (item.kind === 'drawer') return <Drawer drawer={item} />;
  if (item.kind === 'stack') return <Stack stack={item} />;
  if (item.kind === 'separator') return <hr />;
  if (!showsLabels) return <ToolButton item={item} />;
  return (
    <ToolButton item={item}>
      <ToolPicture item={item} size="small" />
      <span className="palette-hit-label">{item.label}</span>
    </ToolButton>
  );
}

/** A separator is only drawn between two other things. The parent renders this again on a change. */
export function Items({ items, showsLabels }: Props): ReactElement {
  const isEntry = (item?: PaletteItem): boolean => item !== undefined && item.kind !== 'separator';
  const shown = items.filter(
    (item, index) =>
      isEntry(item) || (isEntry(items[index - 1]) && items.slice(index).some(isEntry)),
  );
  return (
    <>
      {shown.map((item) => (
        <Item key={item.id} item={item} showsLabels={showsLabels} />
      ))}
    </>
  );
}
