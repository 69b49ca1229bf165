import type { Extension } from '@armature/api';
import { onEdit } from '@armature/core';
import { WorkbenchView, asThemeName, type Workbench } from '@armature/workbench';
import {
  useEffect,
  useEffectEvent,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  type ReactElement,
  type Ref,
} from 'react';
import type { ArmatureEditor } from './armature-editor';
import { checkExtensions } from './check-extensions';
import { createPageWorkbench, loadInterfaceFont } from './page';

/** `extensions`, `editorId`, `readOnly` and `panels` are read once. A new `key` starts afresh. */
export interface ArmatureProps {
  /** Besides the stock ones. */
  readonly extensions?: Extension;
  /**
   * What conditions and client contexts know this editor by, and the name under which the browser
   * keeps the user's preferences. Without it, none are kept.
   */
  readonly editorId?: string;
  readonly readOnly?: boolean;
  /** With `false`, there is only the canvas. */
  readonly panels?: boolean;
  /** By default, the user's last choice or else the system's. */
  readonly theme?: 'light' | 'dark';
  /** Called once, when the editor is shown. This is the time to open a document. */
  readonly onReady?: (editor: ArmatureEditor) => void;
  /** After each edit, undo and redo, but not after `open`. */
  readonly onChange?: (editor: ArmatureEditor) => void;
  readonly ref?: Ref<ArmatureEditor>;
}

interface Running {
  readonly workbench: Workbench;
  readonly editor: ArmatureEditor;
}

function start({ extensions, editorId, readOnly, panels, theme }: ArmatureProps): Running {
  checkExtensions(extensions);
  const workbench = createPageWorkbench({
    extensions,
    editorId,
    isWholePage: false,
    isReadOnly: readOnly ?? false,
    hasPanels: panels ?? true,
    autosaves: false,
    opensFiles: false,
    theme: asThemeName(theme),
    folder: undefined,
  });
  return { workbench, editor: { ...workbench.api, handle: workbench.editor } };
}

/** Starting afresh unasked would lose the document, so a change is only pointed out. */
function useFixedProp(name: keyof ArmatureProps, value: unknown): void {
  const [first] = useState(value);
  useEffect(() => {
    if (value === first) return;
    console.warn(`Armature reads "${name}" once. To change it, give the component a new key.`);
  }, [name, value, first]);
}

/** A diagram editor that fills its parent. The host opens and stores its documents. */
export function Armature(props: ArmatureProps): ReactElement {
  const { ref, onReady, onChange } = props;
  const [{ workbench, editor }] = useState(() => start(props));
  const theme = asThemeName(props.theme);
  const hasToldReady = useRef(false);
  const tellReady = useEffectEvent(() => onReady?.(editor));
  const tellChange = useEffectEvent(() => onChange?.(editor));

  useFixedProp('editorId', props.editorId);
  useFixedProp('readOnly', props.readOnly ?? false);
  useFixedProp('panels', props.panels ?? true);
  useImperativeHandle(ref, () => editor, [editor]);
  useLayoutEffect(() => theme && workbench.ui.setState({ theme }), [workbench, theme]);
  useLayoutEffect(() => onEdit(workbench.editor.domain, () => tellChange()), [workbench]);

  useEffect(() => {
    let isMounted = true;
    void loadInterfaceFont().then(() => {
      if (!isMounted || hasToldReady.current) return;
      hasToldReady.current = true;
      tellReady();
    });
    return () => {
      isMounted = false;
    };
  }, []);

  return <WorkbenchView workbench={workbench} />;
}
