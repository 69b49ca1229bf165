import { Search, X } from 'lucide-react';
import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { Button, Dialog, Modal, ModalOverlay } from 'react-aria-components';
import { useOverlayClass } from '../../context';

/** For a field whose text is no prose, and nothing that the browser should offer again. */
export const SEARCH_FIELD = {
  autoComplete: 'off',
  autoCapitalize: 'off',
  autoCorrect: 'off',
  spellCheck: false,
} as const;

interface Props {
  readonly label: string;
  readonly className: string;
  readonly field: ComponentProps<'input'>;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** A modal dialog that is headed by a search field, which has the focus from the first moment. */
export function SearchDialog({ label, className, field, onClose, children }: Props): ReactElement {
  return (
    <ModalOverlay
      isOpen
      isDismissable
      onOpenChange={onClose}
      className={useOverlayClass('about-backdrop')}
    >
      <Modal className={`about-dialog ${className}`}>
        <Dialog aria-label={label}>
          <div className="about-search">
            <Search />
            <input autoFocus {...SEARCH_FIELD} {...field} />
            <Button
              className="icon-button"
              aria-label="Close"
              preventFocusOnPress
              onPress={onClose}
            >
              <X />
            </Button>
          </div>
          {children}
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
