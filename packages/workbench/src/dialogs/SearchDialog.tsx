import { Search } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';
import { DialogHead, ModalDialog, type DialogProps } from './ModalDialog';

/** For a field whose text is no prose, and nothing that the browser should offer again. */
export const SEARCH_FIELD = {
  autoComplete: 'off',
  autoCapitalize: 'off',
  autoCorrect: 'off',
  spellCheck: false,
} as const;

interface Props extends DialogProps {
  readonly label: string;
  readonly field: ComponentProps<'input'>;
}

/** A modal dialog that is headed by a search field, which has the focus from the first moment. */
export function SearchDialog({ label, className, field, onClose, children }: Props): ReactElement {
  return (
    <ModalDialog label={label} className={className} onClose={onClose}>
      <DialogHead onClose={onClose}>
        <Search />
        <input autoFocus {...SEARCH_FIELD} {...field} />
      </DialogHead>
      {children}
    </ModalDialog>
  );
}
