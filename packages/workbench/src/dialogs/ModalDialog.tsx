import { X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { Button, Dialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { useOverlayClass } from '../context';
import './dialogs.css';

export interface DialogProps {
  readonly className: string;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/**
 * The frame of every dialog. Escape, or a click beside it, closes it. Without a `label`, a heading
 * in the `title` slot must name it.
 */
export function ModalDialog({
  label,
  className,
  onClose,
  children,
}: DialogProps & { readonly label?: string }): ReactElement {
  return (
    <ModalOverlay
      isOpen
      isDismissable
      onOpenChange={onClose}
      className={useOverlayClass('dialog-backdrop')}
    >
      <Modal className={`dialog-frame raised-box has-matches ${className}`}>
        <Dialog aria-label={label}>{children}</Dialog>
      </Modal>
    </ModalOverlay>
  );
}

/** A dialog's first row, which ends in the button that closes it. */
export function DialogHead({ onClose, children }: Omit<DialogProps, 'className'>): ReactElement {
  return (
    <div className="dialog-head">
      {children}
      <Button className="icon-button" aria-label="Close" preventFocusOnPress onPress={onClose}>
        <X />
      </Button>
    </div>
  );
}

export function TitledDialog({
  title,
  className,
  onClose,
  children,
}: DialogProps & { readonly title: string }): ReactElement {
  return (
    <ModalDialog className={className} onClose={onClose}>
      <DialogHead onClose={onClose}>
        <Heading slot="title">{title}</Heading>
      </DialogHead>
      {children}
    </ModalDialog>
  );
}
