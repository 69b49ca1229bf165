import type { AssistantItem, AssistantMenu } from '@armature/core';
import { transformPoint } from '@armature/geometry';
import { useCallback, useSyncExternalStore, type ReactElement } from 'react';
import { Header, MenuSection, SubmenuTrigger } from 'react-aria-components';
import { useWorkbench } from '../../context';
import { Item, MenuPopover } from '../../controls/menus';
import { PointMenu } from '../../controls/PointMenu';
import { PickDialog, type Row } from '../../dialogs/PickDialog';
import { ItemPicture } from './ItemPicture';

const SEARCH_LABELS = {
  field: 'Name',
  list: 'Elements',
  placeholder: 'Search elements by name',
  nothing: 'No element fits.',
};

interface Props {
  readonly menu: AssistantMenu;
  readonly onClose: () => void;
}

function entriesFor(
  items: readonly AssistantItem[],
  choose: (item: AssistantItem) => void,
): ReactElement[] {
  return items.map((item, index) => {
    const face = { label: item.label, picture: <ItemPicture item={item} /> };
    if (!item.items) return <Item key={index} {...face} onAction={() => choose(item)} />;
    return (
      <SubmenuTrigger key={index}>
        <Item {...face} />
        <MenuPopover label={item.label}>{entriesFor(item.items, choose)}</MenuPopover>
      </SubmenuTrigger>
    );
  });
}

function ShortMenu({ menu, onClose }: Props): ReactElement {
  const { editor, surface } = useWorkbench();
  const { viewport, assistants } = editor.canvas;
  const at = transformPoint(surface.placement, viewport.toScreen(menu.point));
  return (
    <PointMenu label={menu.title} at={at} onClose={onClose}>
      {(closeNow) => (
        <MenuSection>
          <Header className="menu-title">{menu.title}</Header>
          {entriesFor(menu.items, (item) => {
            closeNow();
            assistants.choose(item);
          })}
        </MenuSection>
      )}
    </PointMenu>
  );
}

function LongMenu({ menu, onClose }: Props): ReactElement {
  const { assistants } = useWorkbench().editor.canvas;
  const rowsFor = useCallback(
    (query: string): Row[] =>
      (query === '' ? menu.items : (menu.search?.(query) ?? [])).map((item) => ({
        contents: (
          <>
            <ItemPicture item={item} />
            <span className="command-title">{item.label}</span>
            {item.hint && <span className="command-state">{item.hint}</span>}
          </>
        ),
        pick: () => assistants.choose(item),
      })),
    [menu, assistants],
  );
  const labels = { ...SEARCH_LABELS, dialog: menu.title };
  return <PickDialog labels={labels} rowsFor={rowsFor} onClose={onClose} />;
}

export function AssistantMenus(): ReactElement | null {
  const { assistants } = useWorkbench().editor.canvas;
  const menu = useSyncExternalStore(assistants.changed.subscribe, () => assistants.menu);
  // A menu says that it has closed even after its item has opened the next.
  const close = useCallback(() => {
    if (assistants.menu === menu) assistants.close();
  }, [assistants, menu]);
  if (!menu) return null;
  const Menu = menu.search ? LongMenu : ShortMenu;
  return <Menu key={menu.title} menu={menu} onClose={close} />;
}
