import { isActionEnabled, runAction, type Action, type PaletteIcon } from '@armature/core';
import { Check, ChevronRight } from 'lucide-react';
import { Fragment, type ReactElement, type ReactNode } from 'react';
import {
  Keyboard,
  Menu,
  MenuItem,
  MenuSection,
  Popover,
  Separator,
  SubmenuTrigger,
  Text,
  type PopoverProps,
} from 'react-aria-components';
import { useOverlayClass, useWorkbench } from '../context';
import { Icon } from './Icon';
import { displayKey } from './keys';

type RunAction = (action: Action) => void;

/** In CSS pixels. In a narrower window a submenu opens beneath its item. */
const ROOM_FOR_TWO_MENUS = 720;
const BESIDE = { offset: 2, crossOffset: -5 };
const BENEATH = { placement: 'bottom start', offset: 0, crossOffset: 16 } as const;

/** Any other submenu has the icon of its first action. */
const SUBMENU_ICONS: Readonly<Record<string, string>> = {
  Diagram: 'diagrams',
  Draw: 'shapes',
  'New diagram': 'diagrams',
  'New element': 'plus',
};

interface MenuPopoverProps extends Omit<PopoverProps, 'children'> {
  readonly label: string;
  readonly children: ReactNode;
}

export function MenuPopover({ label, children, ...popover }: MenuPopoverProps): ReactElement {
  const menu = (
    <Menu
      aria-label={label}
      className="menu"
      autoFocus
      onClose={() => popover.onOpenChange?.(false)}
    >
      {children}
    </Menu>
  );
  return (
    <Popover className={useOverlayClass('popover')} offset={4} {...popover}>
      {/* A modal popover is a dialog. Any other needs a landmark of its own to be found in. */}
      {popover.isNonModal ? <section aria-label={label}>{menu}</section> : menu}
    </Popover>
  );
}

interface ItemProps {
  readonly id?: string;
  readonly label: string;
  readonly icon?: PaletteIcon | undefined;
  /** In place of the icon. */
  readonly picture?: ReactNode;
  /** Shown on the right. */
  readonly hint?: string | undefined;
  readonly isDisabled?: boolean;
  readonly onAction?: () => void;
}

export function Item({ label, icon, picture, hint, ...item }: ItemProps): ReactElement {
  return (
    <MenuItem className="menu-item" textValue={label} {...item}>
      {({ hasSubmenu, isSelected }) => (
        <>
          {isSelected ? <Check /> : (picture ?? <Icon name={icon} />)}
          <Text slot="label">{label}</Text>
          {hint && <Keyboard>{hint}</Keyboard>}
          {hasSubmenu && <ChevronRight />}
        </>
      )}
    </MenuItem>
  );
}

export function Submenu({
  label,
  icon,
  children,
}: Pick<ItemProps, 'label' | 'icon'> & { children: ReactNode }): ReactElement {
  return (
    <SubmenuTrigger>
      <Item label={label} icon={icon} />
      <MenuPopover label={label} {...(innerWidth < ROOM_FOR_TWO_MENUS ? BENEATH : BESIDE)}>
        {children}
      </MenuPopover>
    </SubmenuTrigger>
  );
}

/** A toggle has a section of its own, since it is sections that hold ticks. */
function ActionItem({ action, onRun }: { action: Action; onRun: RunAction }): ReactElement {
  const { editor } = useWorkbench();
  const item = (
    <Item
      id={action.id}
      label={action.label}
      icon={action.icon}
      hint={displayKey(action.keys?.[0])}
      isDisabled={!isActionEnabled(editor, action)}
      onAction={() => onRun(action)}
    />
  );
  if (!action.isOn) return item;
  return (
    <MenuSection
      aria-label={action.label}
      selectionMode="multiple"
      selectedKeys={action.isOn(editor) ? [action.id] : []}
      shouldCloseOnSelect
    >
      {item}
    </MenuSection>
  );
}

interface ActionItemsProps {
  readonly actions: readonly Action[];
  /** In place of each action's own group. */
  readonly groupOf?: (action: Action) => string | undefined;
  /** In place of just running the action. */
  readonly onRun?: RunAction;
}

/** An item for each action, with a rule between groups. A submenu stands where its first would. */
export function ActionItems({
  actions,
  groupOf = ({ group }) => group,
  onRun,
}: ActionItemsProps): ReactElement {
  const { editor } = useWorkbench();
  const run: RunAction = onRun ?? ((action) => runAction(editor, action));
  const membersOf = (title: string): Action[] => actions.filter(({ submenu }) => submenu === title);
  const entries = actions.filter(
    (action) => action.submenu === undefined || membersOf(action.submenu)[0] === action,
  );

  function entryFor(action: Action): ReactElement {
    const { id, submenu: title } = action;
    if (title === undefined) return <ActionItem key={id} action={action} onRun={run} />;
    const members = membersOf(title).map((member) => ({ ...member, submenu: undefined }));
    return (
      <Submenu key={title} label={title} icon={SUBMENU_ICONS[title] ?? action.icon}>
        <ActionItems actions={members} onRun={run} />
      </Submenu>
    );
  }

  return (
    <>
      {[...new Set(entries.map(groupOf))].map((group, index) => (
        <Fragment key={group ?? ''}>
          {index > 0 && <Separator />}
          {entries.filter((action) => groupOf(action) === group).map(entryFor)}
        </Fragment>
      ))}
    </>
  );
}

/** Waits until a closing menu has given the focus back, for something that means to take it. */
export function afterMenu(run: () => void): void {
  requestAnimationFrame(() => requestAnimationFrame(run));
}
