import { actionsOf, isActionEnabled, runAction } from '@armature/core';
import type { ReactElement, ReactNode } from 'react';
import { Button, Tooltip, TooltipTrigger, type ButtonProps } from 'react-aria-components';
import { useOverlayClass, useWorkbench } from '../context';
import { Icon } from './Icon';
import { displayKey } from './keys';

/** In milliseconds. */
const TOOLTIP_DELAY = 450;

interface IconButtonProps extends Omit<ButtonProps, 'children' | 'className'> {
  readonly label: string;
  readonly shortcut?: string | undefined;
  /** Makes it a button that is either on or off. */
  readonly isOn?: boolean | undefined;
  readonly className?: string;
  readonly children: ReactNode;
}

/** A button with no text of its own. Its label is its accessible name and its tooltip. */
export function IconButton({
  label,
  shortcut,
  isOn,
  className = 'icon-button',
  ...button
}: IconButtonProps): ReactElement {
  const tooltipClass = useOverlayClass('tooltip');
  return (
    <TooltipTrigger delay={TOOLTIP_DELAY} closeDelay={0}>
      <Button className={className} aria-label={label} aria-pressed={isOn} {...button} />
      <Tooltip className={tooltipClass} placement="bottom" offset={6}>
        {label}
        {shortcut && <kbd>{displayKey(shortcut)}</kbd>}
      </Tooltip>
    </TooltipTrigger>
  );
}

interface ActionButtonProps {
  readonly id: string;
  readonly isOn?: boolean;
  /** In place of the action's icon. */
  readonly children?: ReactNode;
}

/** Nothing if the editor does not offer the action. The parent renders it again when it changes. */
export function ActionButton({ id, isOn, children }: ActionButtonProps): ReactElement | null {
  const { editor } = useWorkbench();
  const action = actionsOf(editor).find((candidate) => candidate.id === id);
  if (!action) return null;
  return (
    <IconButton
      data-action={id}
      label={action.label}
      shortcut={action.keys?.[0]}
      isOn={isOn ?? action.isOn?.(editor)}
      isDisabled={!isActionEnabled(editor, action)}
      onPress={() => runAction(editor, action)}
    >
      {children ?? <Icon name={action.icon} />}
    </IconButton>
  );
}
