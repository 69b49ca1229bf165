import {
  MARQUEE_TOOL,
  actionSources,
  actions,
  documentTemplates,
  fileSetsOf,
  inSentence,
  type Action,
  type Editor,
  type Extension,
  type NamedData,
} from '@armature/core';
import { OWN_FORMAT, downloadAs } from './files/exporting';
import { readPicture, replacePictures, selectedImages } from './files/images';
import { hasFilePickers, pickToOpen } from './files/picked-file';
import { contentOf, pickFiles } from './files/transfer';
import { togglePanel, toggleTheme } from './ui-state';
import type { Workbench } from './workbench';

async function chooseImage(editor: Editor): Promise<void> {
  const nodes = selectedImages(editor);
  const [file] = await pickFiles({ accept: 'image/*' });
  if (!file) return;
  const picture = await readPicture(file);
  if (!picture) throw new Error(`${file.name} is not a picture that this browser can show.`);
  replacePictures(editor, nodes, picture);
}

export const CHOOSE_IMAGE: Action = {
  id: 'image.choose',
  label: 'Choose image…',
  icon: 'image',
  places: ['context'],
  group: 'edit',
  isEnabled: (editor) => selectedImages(editor).length > 0,
  run: chooseImage,
};

/** Files are told by their content, so the picker offers them all. */
async function chooseAndOpen({ editor, documents }: Workbench): Promise<void> {
  const handles = hasFilePickers() ? await pickToOpen() : undefined;
  const chosen = await (handles
    ? Promise.all(handles.map((handle) => handle.getFile()))
    : pickFiles({ multiple: true }));
  const files: NamedData[] = await Promise.all(chosen.map(contentOf));
  for (const set of await fileSetsOf(editor.domain.config, files))
    await documents.openFile(set, handles?.[files.indexOf(set.file)]);
}

// The editor is made from its extensions, so actions reach the workbench only when they run.

function templateActions(workbench: () => Workbench): Extension {
  return actionSources.of(({ domain }) =>
    domain.config.distinct(documentTemplates).map(({ id, name }) => ({
      id: `file.new.${id}`,
      label: `New ${inSentence(name)}`,
      icon: 'file-plus',
      places: ['main'],
      group: 'open',
      run: () => workbench().documents.createFrom(id),
    })),
  );
}

export function openingActions(workbench: () => Workbench): Extension {
  const fixed = actions.of(
    {
      id: 'file.new',
      label: 'New',
      icon: 'file-plus',
      places: ['main'],
      group: 'open',
      run: () => workbench().documents.createNew(),
    },
    {
      id: 'file.open',
      label: 'Open…',
      keys: ['Mod+O'],
      icon: 'folder-open',
      places: ['main'],
      group: 'open',
      run: () => chooseAndOpen(workbench()),
    },
    {
      id: 'file.revert',
      label: 'Revert to the file',
      icon: 'history',
      isEnabled() {
        const { link, savedAs } = workbench().documents;
        return link !== undefined && link.standing !== 'missing' && savedAs === undefined;
      },
      run: () => workbench().documents.link?.reload(),
    },
  );
  return [fixed, templateActions(workbench)];
}

function exportAction(format: string, label: string): Action {
  return {
    id: `file.export.${format}`,
    label,
    icon: 'download',
    places: ['main'],
    group: 'export',
    submenu: 'Export to a format',
    isHarmless: true,
    async run(editor) {
      await downloadAs(editor, format);
    },
  };
}

/** An entry among the menu's exports that needs a UML model. */
export function exportOfModel(format: string, label: string): Action {
  return {
    ...exportAction(format, label),
    isEnabled: ({ model }) => model.ownedBy().some(({ type }) => type.startsWith('uml.')),
  };
}

export function workbenchActions(workbench: () => Workbench, picksFiles: boolean): Extension {
  const saveAs: Action = {
    id: 'file.saveAs',
    label: 'Save as…',
    icon: 'save',
    places: ['main'],
    group: 'save',
    run: () => workbench().documents.saveAs(),
  };
  return actions.of(
    {
      id: 'file.save',
      label: 'Save',
      keys: ['Mod+S'],
      icon: 'save',
      places: ['main'],
      group: 'save',
      run: () => workbench().documents.save(),
    },
    ...(picksFiles ? [saveAs] : []),
    {
      id: 'file.download',
      label: 'Download a copy',
      keys: ['Mod+Shift+S'],
      icon: 'download',
      places: ['main'],
      group: 'save',
      isHarmless: true,
      async run(editor) {
        await downloadAs(editor, OWN_FORMAT);
      },
    },
    { ...exportAction('svg', 'Export as SVG'), id: 'file.exportSvg' },
    exportAction('drawio', 'Export as draw.io'),
    exportAction('drawio.svg', 'Export as SVG for draw.io'),
    exportAction('drawio.png', 'Export as PNG for draw.io'),
    exportAction('mmd', 'Export as Mermaid'),
    exportAction('puml', 'Export as PlantUML'),
    exportOfModel('uml', 'Export for Papyrus'),
    exportOfModel('xmi', 'Export as XMI'),
    CHOOSE_IMAGE,
    {
      id: 'tool.select',
      label: 'Select',
      keys: ['V'],
      icon: 'pointer',
      isHarmless: true,
      run: ({ domain }) => domain.setTool(),
    },
    {
      id: 'tool.marquee',
      label: 'Marquee',
      keys: ['M'],
      icon: 'marquee',
      isHarmless: true,
      run: ({ domain }) => domain.setTool(MARQUEE_TOOL),
    },
    {
      id: 'view.theme',
      label: 'Switch between light and dark',
      icon: 'theme',
      isHarmless: true,
      run: () => toggleTheme(workbench().ui, workbench().preferences),
    },
    {
      id: 'view.leftPanel',
      label: 'Show or hide the left panel',
      icon: 'panel-left',
      isHarmless: true,
      run: () => togglePanel(workbench().ui, 'showsLeftPanel'),
    },
    {
      id: 'view.rightPanel',
      label: 'Show or hide the properties',
      icon: 'panel-right',
      run: () => togglePanel(workbench().ui, 'showsRightPanel'),
    },
  );
}
