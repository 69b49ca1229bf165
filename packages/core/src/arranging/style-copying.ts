import { sameValue, type Fields, type ResolvedStyle, type ViewRecord } from '@armature/model';
import { combine, type Command } from '../commands/command';
import type { ViewPart } from '../diagram/view-part';
import type { Action } from '../editor/actions';
import type { Editor } from '../editor/editor';
import { withinGroups } from './grouping';

type StyleKeys = readonly (keyof ResolvedStyle)[];

export const FONT: StyleKeys = [
  'fontFamily',
  'fontSize',
  'fontColor',
  'bold',
  'italic',
  'underline',
];
const LINE: StyleKeys = ['stroke', 'strokeWidth', 'dash', 'dashPattern', 'opacity', 'shadow'];
const PAINT: StyleKeys = ['fill', 'gradient', 'gradientDirection', 'bodyFill'];
const ARROWS: StyleKeys = [
  'startArrow',
  'endArrow',
  'arrowSize',
  'startArrowSize',
  'jumps',
  'labelFill',
];
/** These make a type what it is, so they pass only between views of one type. */
const FORM: StyleKeys = ['radius', 'align', 'verticalAlign', 'padding', 'wrap', 'labelPlacement'];

/** The view whose style each editor has picked up, as it was then. */
const samples = new WeakMap<Editor, ViewRecord>();

/** Of a line that shows an element, these say what kind of relationship that is. */
const NOTATION: StyleKeys = ['dash', 'startArrow', 'endArrow', 'arrowSize', 'startArrowSize'];

type Taker = Pick<ViewRecord, 'kind' | 'type' | 'element'> & {
  readonly elementType?: string | undefined;
};

export function sharedKeys(from: ViewRecord, to: Taker): StyleKeys {
  const keys = keysBetween(from, to);
  const isRelationship = to.kind === 'edge' && (to.element ?? to.elementType) !== undefined;
  return isRelationship && from.type !== to.type
    ? keys.filter((key) => !NOTATION.includes(key))
    : keys;
}

function keysBetween(from: ViewRecord, to: Taker): StyleKeys {
  if (from.kind === 'label' || to.kind === 'label') return FONT;
  if (from.kind !== to.kind) return [...FONT, ...LINE];
  const ofKind = from.kind === 'node' ? PAINT : ARROWS;
  return [...FONT, ...LINE, ...ofKind, ...(from.type === to.type ? FORM : [])];
}

/** Stores only what differs from the view's own type. */
function fieldsLike(sample: ViewRecord, { model, domain: { notation } }: ViewPart): Fields {
  const wanted = notation.styleOf(sample);
  const usual = notation.styleOf({ kind: model.kind, type: model.type });
  const entries = sharedKeys(sample, model)
    // A shape may do without an outline, but a connection would vanish.
    .filter((key) => !(key === 'stroke' && wanted.stroke === 'none' && model.kind === 'edge'))
    .map((key) => [key, sameValue(wanted[key], usual[key]) ? undefined : wanted[key]] as const);
  const style = Object.fromEntries(entries);
  if (sample.kind !== 'edge' || model.kind !== 'edge') return { style };
  const router = notation.routerOf(sample);
  return router === notation.routerOf(model) ? { style } : { style, router };
}

function pasteStyleCommand(views: readonly ViewPart[], sample: ViewRecord): Command | undefined {
  const steps = withinGroups(views).map((view) =>
    view.commandFor({ kind: 'setFields', fields: fieldsLike(sample, view) }),
  );
  return combine(steps, 'Paste style');
}

const inStyleMenu = { places: ['context'], submenu: 'Style', group: 'style' } as const;

export const styleActions: Action[] = [
  {
    id: 'style.copy',
    label: 'Copy style',
    keys: ['Mod+Alt+C', 'Mod+Shift+C'],
    icon: 'copy-style',
    ...inStyleMenu,
    isEnabled: ({ canvas }) => canvas.selectedViews.length > 0,
    run(editor) {
      const views = withinGroups(editor.canvas.selectedViews.slice(-1));
      const sample = views.findLast(({ model }) => model.kind === 'node') ?? views.at(-1);
      if (sample) samples.set(editor, sample.model);
    },
  },
  {
    id: 'style.paste',
    label: 'Paste style',
    keys: ['Mod+Alt+V', 'Mod+Shift+V'],
    icon: 'paste-style',
    ...inStyleMenu,
    isEnabled: (editor) => samples.has(editor) && editor.canvas.selectedViews.length > 0,
    run(editor) {
      const sample = samples.get(editor);
      editor.domain.execute(sample && pasteStyleCommand(editor.canvas.selectedViews, sample));
    },
  },
];
