import { TEXT_COLORS } from '@armature/core';
import { clamp, type Rect, type Size } from '@armature/geometry';
import type { Color } from '@armature/model';
import {
  AArrowDown,
  AArrowUp,
  Baseline,
  Bold,
  Check,
  CornerDownLeft,
  Italic,
  List,
  ListOrdered,
  Underline,
} from 'lucide-react';
import type { Command, EditorState } from 'prosemirror-state';
import {
  useLayoutEffect,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import { IS_APPLE } from '../dom-input';
import type { Theme } from '../theme';
import {
  breakLine,
  selectedList,
  selectedValue,
  setLook,
  stepSize,
  toggleEmphasis,
  toggleList,
} from './formatting';
import type { Look } from './schema';

/** In pixels: between the bar and the text, and between the bar and the canvas's edge. */
const GAP = 14;
const MARGIN = 6;

const EMPHASES = [
  { key: 'bold', label: 'Bold', shortcut: 'B', Picture: Bold },
  { key: 'italic', label: 'Italic', shortcut: 'I', Picture: Italic },
  { key: 'underline', label: 'Underline', shortcut: 'U', Picture: Underline },
] as const;

const LISTS = [
  { kind: 'bullet', label: 'Bulleted list', shortcut: 'Shift+8', Picture: List },
  { kind: 'number', label: 'Numbered list', shortcut: 'Shift+7', Picture: ListOrdered },
] as const;

interface ToolProps {
  readonly label: string;
  /** What is pressed together with Mod. */
  readonly shortcut?: string;
  readonly isOn?: boolean;
  readonly onPress: () => void;
  readonly children: ReactNode;
}

function Tool({ label, shortcut, isOn, onPress, children }: ToolProps): ReactElement {
  return (
    <button
      type="button"
      aria-label={label}
      aria-pressed={isOn}
      title={shortcut ? `${label} (${IS_APPLE ? 'Cmd' : 'Ctrl'}+${shortcut})` : label}
      // The text keeps the focus, its selection and any soft keyboard.
      onMouseDown={(event) => event.preventDefault()}
      onClick={onPress}
    >
      {children}
    </button>
  );
}

interface Props {
  readonly state: EditorState;
  readonly base: Required<Look>;
  readonly theme: Theme;
  /** What the bar must keep clear of. It is asked after each layout. */
  readonly textBounds: () => Rect;
  readonly canvasSize: Size;
  /** Runs a command on the text, and gives the text the focus. */
  readonly run: (command: Command) => void;
  readonly onDone: () => void;
}

function Colors({ state, base, theme, run }: Props): ReactElement {
  const current = selectedValue(state, base, 'color');
  const choose = (color: Color): void => run(setLook(base, 'color', color));
  return (
    <div role="group" aria-label="Colours">
      {Object.entries(TEXT_COLORS).map(([name, color]) => (
        <Tool key={name} label={name} isOn={color === current} onPress={() => choose(color)}>
          <span className="armature-ink" style={{ background: theme.show(color) }} />
        </Tool>
      ))}
      <label title="Another colour">
        <span className="armature-ink" />
        <input
          type="color"
          aria-label="Another colour"
          value={/^#[\da-f]{6}/i.exec(current ?? '')?.[0] ?? '#000000'}
          onChange={({ target }) => choose(target.value)}
        />
      </label>
    </div>
  );
}

/** Floats above the text that is being edited, or below it where there is no room. */
export function FormatBar(props: Props): ReactElement {
  const { state, base, theme, textBounds, canvasSize, run, onDone } = props;
  const bar = useRef<HTMLDivElement>(null);
  const [showsColors, setShowsColors] = useState(false);

  useLayoutEffect(() => {
    if (!bar.current) return;
    const { offsetWidth: width, offsetHeight: height, style } = bar.current;
    const text = textBounds();
    const above = text.y - GAP - height;
    const top = above >= MARGIN ? above : text.y + text.height + GAP;
    const left = text.x + (text.width - width) / 2;
    style.left = `${Math.round(clamp(left, MARGIN, canvasSize.width - width - MARGIN))}px`;
    style.top = `${Math.round(clamp(top, MARGIN, canvasSize.height - height - MARGIN))}px`;
  });

  function onKeyDown(event: KeyboardEvent): void {
    const controls = [...event.currentTarget.querySelectorAll<HTMLElement>('button, input')];
    const shown = controls.filter((control) => control.offsetWidth > 0);
    const at = shown.findIndex((control) => control === event.target);
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    // No key that is pressed here is meant for the diagram.
    event.stopPropagation();
    if (step) shown.at((at + step) % shown.length)?.focus();
    else if (event.key === 'Escape' || event.key === 'Tab') run(() => true);
    else return;
    event.preventDefault();
  }

  return (
    <div
      ref={bar}
      className="armature-format-bar"
      role="toolbar"
      aria-label="Text format"
      onKeyDown={onKeyDown}
    >
      <div>
        {EMPHASES.map(({ key, Picture, ...names }) => (
          <Tool
            key={key}
            {...names}
            isOn={selectedValue(state, base, key) === true}
            onPress={() => run(toggleEmphasis(base, key))}
          >
            <Picture />
          </Tool>
        ))}
        <Tool label="Colour" isOn={showsColors} onPress={() => setShowsColors(!showsColors)}>
          <Baseline color={theme.show(selectedValue(state, base, 'color') ?? base.color)} />
        </Tool>
        <hr />
        <Tool label="Smaller" shortcut="Shift+," onPress={() => run(stepSize(base, -1))}>
          <AArrowDown />
        </Tool>
        <output aria-label="Size">{selectedValue(state, base, 'size') ?? '–'}</output>
        <Tool label="Larger" shortcut="Shift+." onPress={() => run(stepSize(base, 1))}>
          <AArrowUp />
        </Tool>
        <hr />
        {LISTS.map(({ kind, Picture, ...names }) => (
          <Tool
            key={kind}
            {...names}
            isOn={selectedList(state) === kind}
            onPress={() => run(toggleList(kind))}
          >
            <Picture />
          </Tool>
        ))}
        <span className="armature-for-touch">
          <Tool label="New line" onPress={() => run(breakLine)}>
            <CornerDownLeft />
          </Tool>
          <Tool label="Done" onPress={onDone}>
            <Check />
          </Tool>
        </span>
      </div>
      {showsColors && <Colors {...props} />}
    </div>
  );
}
