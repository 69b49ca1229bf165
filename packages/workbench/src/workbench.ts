import { Surface, nextTask, type ThemeName } from '@armature/canvas';
import {
  Editor,
  Facet,
  PropertySheet,
  advice,
  attachExplorer,
  attachOutline,
  createScriptApi,
  systemClock,
  type ArmatureApi,
  type Clock,
  type Extension,
  type Fault,
  type OpenedDocument,
  type TextMeasurer,
  type TreeViewer,
} from '@armature/core';
import { features } from './features';
import { compareWith } from './features/comparing';
import { homeFeature } from './features/home';
import { LayoutRunner } from './features/layout/layout-runner';
import { WorkerEngine } from './features/layout/worker-engine';
import { Documents } from './files/documents';
import type { Folder } from './files/folder';
import { unusedAssetRemoval } from './files/images';
import { hasFilePickers } from './files/picked-file';
import { warningsOf } from './files/warnings';
import { Autosave } from './storage/autosave';
import { guardEdits } from './storage/guarding';
import { Library } from './storage/library';
import { passingPreferences, storedPreferences, type Preferences } from './storage/preferences';
import { shelfOf } from './storage/shelf';
import { Territory } from './territory';
import { createUiStore, showMessage, type Message, type UiStore } from './ui-state';
import { openingActions, workbenchActions } from './workbench-actions';

export interface WorkbenchOptions {
  readonly extensions: Extension;
  readonly editorId?: string | undefined;
  readonly measurer: TextMeasurer;
  /** Whether the editor is all that its page shows. If not, it leaves the rest of the page alone. */
  readonly isWholePage: boolean;
  readonly isReadOnly: boolean;
  /** Without them, the canvas fills the editor. */
  readonly hasPanels: boolean;
  /** Whether documents are kept in this browser. */
  readonly autosaves: boolean;
  /** Whether the user may replace the document. In an embedded editor that is up to the host. */
  readonly opensFiles: boolean;
  readonly theme: ThemeName | undefined;
  readonly folder: Folder | undefined;
}

/**
 * An editor, and what it needs in order to live in a page. Unless it autosaves, it holds on to
 * nothing of the page's while no view shows it, and so needs no disposing of.
 */
export interface Workbench {
  readonly editor: Editor;
  readonly surface: Surface;
  /** Only a workbench with panels has one. */
  readonly outline: TreeViewer | undefined;
  readonly properties: PropertySheet;
  readonly documents: Documents;
  readonly layout: LayoutRunner;
  readonly opensFiles: boolean;
  readonly territory: Territory;
  readonly preferences: Preferences;
  readonly ui: UiStore;
  readonly api: ArmatureApi;
}

/** Features with work of their own, which the script API's `idle` waits for. */
export const owedWork = new Facet<{ settled(): Promise<void> }>('owed work');

/** In CSS pixels. */
const OUTLINE_ROW_HEIGHT = { fine: 26, coarse: 44 };

const browserClock: Clock = {
  ...systemClock,
  nextFrame(callback) {
    const frame = requestAnimationFrame(callback);
    return () => cancelAnimationFrame(frame);
  },
};

function messageFor({ message, problems }: Fault): Message {
  return { tone: 'error', text: message, details: problems.length > 1 ? problems : undefined };
}

function showNotices(editor: Editor, ui: UiStore): void {
  const { faults } = editor.domain;
  // A fault may be found while React renders, when no state can be set.
  const showFault = (fault: Fault): void =>
    queueMicrotask(() => showMessage(ui, messageFor(fault)));
  faults.all.forEach(showFault);
  faults.changed.subscribe(showFault);
  editor.domain.notices.subscribe(({ tone, message, details }) => {
    if (tone !== 'refusal') showMessage(ui, { tone, text: message, details });
  });
  editor.documentChanged.subscribe((change) => {
    if (change !== 'opened') return;
    // A fault is told only once, and is not about the document.
    const isFault = ({ text }: Message): boolean =>
      faults.all.some(({ message }) => message === text);
    ui.setState(({ messages }) => ({ messages: messages.filter(isFault) }));
    const message = warningsOf(editor);
    if (message) showMessage(ui, message);
  });
}

/** An editor in someone else's page writes to its storage only if it has a name to do so under. */
function preferencesFor({ isWholePage, editorId }: WorkbenchOptions): Preferences {
  return isWholePage || editorId !== undefined ? storedPreferences(editorId) : passingPreferences();
}

export function createWorkbench(options: WorkbenchOptions): Workbench {
  const { editorId, measurer, isReadOnly, autosaves, opensFiles, folder } = options;
  const picksFiles = opensFiles && hasFilePickers();
  const extensions = [
    options.extensions,
    opensFiles ? openingActions(() => workbench) : [],
    workbenchActions(() => workbench, picksFiles),
    autosaves ? homeFeature(() => workbench) : [],
    features(() => workbench),
    advice.of(unusedAssetRemoval),
  ];
  const editor = new Editor({
    extensions,
    editorId,
    measurer,
    isReadOnly,
    clock: browserClock,
    pause: nextTask,
  });
  editor.palette.setLanguages(navigator.languages);
  const surface = new Surface(editor.canvas);
  const territory = new Territory(options.isWholePage);
  const preferences = preferencesFor(options);
  const ui = createUiStore(options.theme, preferences);
  const rowHeight = OUTLINE_ROW_HEIGHT[ui.getState().isCoarse ? 'coarse' : 'fine'];
  const outline = options.hasPanels ? attachOutline(editor, rowHeight).outline : undefined;
  if (outline) {
    attachExplorer(editor, rowHeight).wanted.subscribe(() => ui.setState({ showsLeftPanel: true }));
  }
  const properties = new PropertySheet(editor);
  const autosave = autosaves ? new Autosave(editor, new Library()) : undefined;
  const compare = (other: OpenedDocument): Promise<void> => compareWith(workbench, other);
  const documents = new Documents(editor, ui, { autosave, folder, picksFiles, compare });
  editor.adopt = (opened) => documents.adopt(opened);
  const layout = new LayoutRunner(editor, new WorkerEngine());
  editor.shelf = shelfOf(() => workbench);
  showNotices(editor, ui);

  const api = createScriptApi(editor, {
    placement: () => surface.placement,
    async settled() {
      for (const work of editor.domain.config.all(owedWork)) await work.settled();
      await layout.settled();
      await documents.link?.settled();
      await autosave?.refresh();
      await surface.settled();
    },
  });
  const workbench: Workbench = {
    editor,
    surface,
    outline,
    properties,
    documents,
    layout,
    opensFiles,
    territory,
    preferences,
    ui,
    api,
  };
  if (autosave) guardEdits(workbench, autosave);
  return workbench;
}
