import { isActionEnabled, runAction, type Action } from '@armature/core';
import { ChevronRight } from 'lucide-react';
import { Fragment, type ReactElement, type ReactNode } from 'react';
import {
  Keyboard,
  Menu,
  MenuItem,
  Popover,
  Separator,
  SubmenuTrigger,
  Text,
  type PopoverProps,
} from 'react-aria-components';
import { useOverlayClass, useWorkbench } from '../context';
import { Icon } from './Icon';
import { displayKey } from './keys';

interface MenuPopoverProps extends Omit<PopoverProps, 'children'> {
  readonly label: string;
  readonly children: ReactNode;
}

export function MenuPopover({ label, children, ...popover }: MenuPopoverProps): ReactElement {
  return (
    <Popover className={useOverlayClass('popover')} offset={4} {...popover}>
      <Menu
        aria-label={label}
        className="menu"
        autoFocus
        onClose={() => popover.onOpenChange?.(false)}
      >
        {children}
      </Menu>
    </Popover>
  );
}

interface ItemProps {
  readonly label: string;
  readonly icon?: string | undefined;
  /** Shown on the right. */
  readonly hint?: string | undefined;
  readonly isDisabled?: boolean;
  readonly onAction?: () => void;
}

export function Item({ label, icon, hint, ...item }: ItemProps): ReactElement {
  return (
    <MenuItem className="menu-item" textValue={label} {...item}>
      {({ hasSubmenu }) => (
        <>
          <Icon name={icon} />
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
      <MenuPopover label={label} offset={2} crossOffset={-5}>
        {children}
      </MenuPopover>
    </SubmenuTrigger>
  );
}

interface ActionItemsProps {
  readonly actions: readonly Action[];
  readonly beforeAction?: () => void;
}

/** An item for each action, with a rule between groups. */
export function ActionItems({ actions, beforeAction }: ActionItemsProps): ReactElement {
  const { editor } = useWorkbench();
  const groups = [...new Set(actions.map(({ group }) => group))];
  return (
    <>
      {groups.map((group, index) => (
        <Fragment key={group ?? ''}>
          {index > 0 && <Separator />}
          {actions
            .filter((action) => action.group === group)
            .map((action) => (
              <Item
                key={action.id}
                label={action.label}
                icon={action.icon}
                hint={displayKey(action.keys?.[0])}
                isDisabled={!isActionEnabled(editor, action)}
                onAction={() => {
                  beforeAction?.();
                  runAction(editor, action);
                }}
              />
            ))}
        </Fragment>
      ))}
    </>
  );
}
