import { useWorkbench } from '@armature/workbench';
import type { ReactElement } from 'react';
import { Button } from 'react-aria-components';
import { useStore } from 'zustand';
import type { Controls, HostButton } from '../controls';

const LABELS: Readonly<Record<HostButton, string>> = {
  save: 'Save',
  saveAndExit: 'Save & Exit',
  exit: 'Exit',
};

interface Props {
  readonly controls: Controls;
  readonly press: Readonly<Record<HostButton, () => void>>;
}

export function HostButtons({ controls, press }: Props): ReactElement {
  const { editor, surface } = useWorkbench();
  const { buttons, isLoaded, isModified, status } = useStore(controls);
  const isViewer = isLoaded && editor.domain.isReadOnly;
  const shown = buttons.filter((button) => button === 'exit' || !isViewer);
  const primary = shown.findLast((button) => button !== 'exit');
  const text = status ?? (isModified && primary ? 'Unsaved changes' : '');
  return (
    <div className="host-controls">
      <span role="status" title={text}>
        {text}
      </span>
      {shown.map((button) => (
        <Button
          key={button}
          className="text-button host-button"
          data-primary={button === primary}
          isDisabled={button !== 'exit' && !isLoaded}
          onPress={() => {
            press[button]();
            surface.focus();
          }}
        >
          {LABELS[button]}
        </Button>
      ))}
    </div>
  );
}
