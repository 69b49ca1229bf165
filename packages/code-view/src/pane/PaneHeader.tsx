import { IconButton } from '@armature/workbench';
import { X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';

interface Props {
  readonly title: ReactNode;
  readonly closeLabel: string;
  readonly onClose: () => void;
  /** Controls, before the one that closes. */
  readonly children?: ReactNode;
}

export function PaneHeader({ title, closeLabel, onClose, children }: Props): ReactElement {
  return (
    <div className="source-header">
      <h2>{title}</h2>
      {children}
      <IconButton label={closeLabel} onPress={onClose}>
        <X />
      </IconButton>
    </div>
  );
}
