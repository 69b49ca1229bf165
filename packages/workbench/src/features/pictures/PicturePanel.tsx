import type { Editor } from '@armature/core';
import { diagramsOf, messageOf } from '@armature/model';
import { useState, type ReactElement } from 'react';
import { Button, Label, Radio, RadioGroup } from 'react-aria-components';
import { useWorkbench } from '../../context';
import { TitledDialog } from '../../dialogs/ModalDialog';
import { download } from '../../files/transfer';
import { Switch, type Choice } from '../../properties/fields';
import { Preview } from './Preview';
import { USUAL_CHOICES, fileNameOf, pictureOf, type Choices, type Scope } from './choices';
import { copyPicture } from './copying';
import './pictures.css';

const FORMATS = (['png', 'svg', 'pdf'] as const).map((value) => ({
  value,
  label: value.toUpperCase(),
}));
const SCALES = [1, 2, 3, 4].map((value) => ({ value, label: `${value}×` }));
const SCOPES: readonly Choice<Scope>[] = [
  { value: 'diagram', label: 'Diagram' },
  { value: 'selection', label: 'Selection' },
  { value: 'all', label: 'All' },
];

/** The panel opens as it was left. */
const lastChoices = new WeakMap<Editor, Choices>();

interface PickProps<Value> {
  readonly label: string;
  readonly choices: readonly Choice<Value>[];
  readonly value: Value;
  readonly isOffered?: (value: Value) => boolean;
  readonly onChange: (value: Value) => void;
}

function OneOf<Value>({
  label,
  choices,
  value,
  isOffered,
  onChange,
}: PickProps<Value>): ReactElement {
  const choose = (key: string): void =>
    choices.filter((one) => String(one.value) === key).forEach((one) => onChange(one.value));
  return (
    <RadioGroup
      className="picture-choice"
      orientation="horizontal"
      value={String(value)}
      onChange={choose}
    >
      <Label className="heading">{label}</Label>
      <div>
        {choices.map((one) => (
          <Radio
            key={one.label}
            value={String(one.value)}
            isDisabled={isOffered?.(one.value) === false}
          >
            {one.label}
          </Radio>
        ))}
      </div>
    </RadioGroup>
  );
}

interface Props {
  readonly purpose: 'export' | 'print';
  readonly onClose: () => void;
}

export function PicturePanel({ purpose, onClose }: Props): ReactElement {
  const { editor } = useWorkbench();
  const isPrint = purpose === 'print';
  const [wishes, setWishes] = useState<Choices>(() =>
    isPrint ? { ...USUAL_CHOICES, format: 'pdf' } : (lastChoices.get(editor) ?? USUAL_CHOICES),
  );
  const [isBusy, setBusy] = useState(false);
  const [failure, setFailure] = useState<string>();

  function isOffered(scope: Scope): boolean {
    if (scope === 'selection') return editor.canvas.selectedViews.length > 0;
    return (
      scope === 'diagram' || (wishes.format === 'pdf' && diagramsOf(editor.domain.store).length > 1)
    );
  }
  const choices: Choices = isOffered(wishes.scope) ? wishes : { ...wishes, scope: 'diagram' };
  const { format } = choices;

  function choose(change: Partial<Choices>): void {
    setWishes({ ...wishes, ...change });
    setFailure(undefined);
    if (!isPrint) lastChoices.set(editor, { ...wishes, ...change });
  }

  function finishWith(work: Promise<void>): void {
    setBusy(true);
    work.then(onClose, (error: unknown) => {
      setFailure(messageOf(error));
      setBusy(false);
    });
  }

  async function deliver(): Promise<void> {
    // Drawing holds the page still, so the button must first be seen to be busy.
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    if (isPrint) return (await import('./printing')).print(editor, choices.scope);
    const { file, warnings } = await pictureOf(editor, choices);
    download(fileNameOf(editor, choices), file);
    if (warnings.length > 0) editor.inform(warnings.join(' '));
  }

  return (
    <TitledDialog
      title={isPrint ? 'Print' : 'Export a picture'}
      className="picture-panel"
      onClose={onClose}
    >
      <div className="picture-body">
        <Preview choices={choices} />
        <div className="picture-settings">
          {!isPrint && (
            <OneOf
              label="Format"
              choices={FORMATS}
              value={format}
              onChange={(one) => choose({ format: one })}
            />
          )}
          <OneOf
            label="What"
            choices={SCOPES}
            value={choices.scope}
            isOffered={isOffered}
            onChange={(scope) => choose({ scope })}
          />
          {format === 'png' && (
            <OneOf
              label="Scale"
              choices={SCALES}
              value={choices.scale}
              onChange={(scale) => choose({ scale })}
            />
          )}
          {format !== 'pdf' && (
            <div>
              <Switch
                label="Transparent background"
                value={choices.isTransparent}
                onChange={(isTransparent) => choose({ isTransparent })}
              />
              <Switch
                label="Editable"
                value={choices.isEditable}
                onChange={(isEditable) => choose({ isEditable })}
              />
              <p className="hint">
                An editable picture holds the whole document, every diagram of it, and opens here
                again.
              </p>
            </div>
          )}
          {failure !== undefined && <p role="alert">{failure}</p>}
          <div className="picture-buttons">
            {format === 'png' && (
              <Button
                className="text-button"
                isDisabled={isBusy}
                onPress={() => finishWith(copyPicture(editor, choices))}
              >
                Copy
              </Button>
            )}
            <Button
              autoFocus
              className="picture-go"
              isPending={isBusy}
              onPress={() => finishWith(deliver())}
            >
              {isBusy ? 'Drawing…' : isPrint ? 'Print' : 'Export'}
            </Button>
          </div>
        </div>
      </div>
    </TitledDialog>
  );
}
