import type { ReactElement, ReactNode } from 'react';
import { Tooltip, TooltipTrigger } from 'react-aria-components';
import { useOverlayClass } from '../../context';
import { displayKey } from '../../controls/keys';

/** In milliseconds. */
const DELAY = 450;

interface Props {
  readonly label: string;
  readonly description?: string | undefined;
  readonly shortcut?: string | undefined;
  /** The button that it is about. */
  readonly children: ReactNode;
}

export function Tip({ label, description, shortcut, children }: Props): ReactElement {
  return (
    <TooltipTrigger delay={DELAY} closeDelay={0}>
      {children}
      <Tooltip className={useOverlayClass('tooltip palette-tip')} placement="bottom" offset={6}>
        {label}
        {shortcut && <kbd>{displayKey(shortcut)}</kbd>}
        {description && <p>{description}</p>}
      </Tooltip>
    </TooltipTrigger>
  );
}
