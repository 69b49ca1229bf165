/** Written as bindings are, with words for what the pointer does. */
type Gesture = readonly [what: string, ...ways: string[]];

/** By topic, the input that no action stands for. */
export const GESTURES: Readonly<Record<string, readonly Gesture[]>> = {
  View: [
    ['Pan', 'Wheel', 'Space+drag', 'Middle-drag'],
    ['Pan sideways', 'Shift+wheel'],
    ['Zoom at the pointer', 'Mod+wheel'],
  ],
  Pointer: [
    ['Select one more or less', 'Shift+click', 'Mod+click'],
    ['Add an area to the selection', 'Shift+drag'],
    ['Toggle an area’s selection', 'Mod+drag'],
    ['Edit a label, or write on the canvas', 'Double-click'],
    ['Move a segment of a line, or its label', 'Drag'],
    ['Connect, or add a connected shape', 'Drag an arrow handle'],
    ['Show related elements', 'Double-click an arrow handle'],
    ['Open the context menu', 'Right-click'],
  ],
  'While dragging': [
    ['Move along an axis or diagonal', 'Shift'],
    ['Move a copy', 'Alt'],
    ['Resize in proportion', 'Shift'],
    ['Resize about the centre', 'Alt'],
    ['Rotate in steps of 15°', 'Shift'],
    ['Suspend snapping', 'Mod'],
    ['Cancel', 'Escape'],
  ],
  'Without a pointer': [
    ['Add the chosen shape', 'Enter'],
    ['Choose a connection’s source or target', 'Arrows'],
    ['Choose a connection point', 'Shift+arrows'],
    ['Drag the focused handle', 'Arrows'],
    ['Take a line’s end to the next shape', 'Mod+arrows'],
    ['Pick an end, or drop a handle', 'Enter'],
    ['Leave the tool, or clear the selection', 'Escape'],
  ],
  'While typing a label': [
    ['Begin, on what you have just drawn', 'A capital'],
    ['Finish', 'Enter', 'Mod+Enter'],
    ['Abandon', 'Escape'],
    ['New line', 'Shift+Enter'],
    ['Larger text', 'Mod+Shift+.'],
    ['Smaller text', 'Mod+Shift+,'],
    ['Next cell, or indent', 'Tab'],
    ['Previous cell, or outdent', 'Shift+Tab'],
    ['Go to the format bar', 'Alt+F10'],
  ],
  'Getting about': [
    ['Next match', 'Enter'],
    ['Previous match', 'Shift+Enter'],
    ['Replace all, from the replace field', 'Mod+Enter'],
    ['Pan from the minimap', 'Arrows', 'Shift+arrows'],
  ],
  Touch: [
    ['Select, move and draw', 'One finger'],
    ['Pan', 'One finger on the empty canvas'],
    ['Pan and zoom', 'Two fingers'],
    ['Edit a label', 'Double tap'],
    ['Open the context menu', 'Long press'],
  ],
};

/** The topics that a read-only editor has no use for. */
export const EDITING_TOPICS: ReadonlySet<string> = new Set([
  'While dragging',
  'While typing a label',
]);
