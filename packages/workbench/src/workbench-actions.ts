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
} from '@armature/core';
import { readPicture, replacePictures, selectedImages } from './files/images';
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
      async run({ domain }) {
        // Files are told by their content, so the picker offers them all.
        const files = await Promise.all((await pickFiles({ multiple: true })).map(contentOf));
        for (const set of await fileSetsOf(domain.config, files))
          await workbench().documents.openFile(set);
      },
    },
  );
  return [fixed, templateActions(workbench)];
}

function exportOfModel(format: string, label: string, workbench: () => Workbench): Action {
  return {
    id: `file.export.${format}`,
    label,
    icon: 'download',
    places: ['main'],
    group: 'save',
    isHarmless: true,
    isEnabled: ({ model }) => model.ownedBy().some(({ type }) => type.startsWith('uml.')),
    async run() {
      await workbench().documents.download(format);
    },
  };
}

export function workbenchActions(workbench: () => Workbench): Extension {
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
    {
      id: 'file.download',
      label: 'Download a copy',
      keys: ['Mod+Shift+S'],
      icon: 'download',
      places: ['main'],
      group: 'save',
      isHarmless: true,
      async run() {
        await workbench().documents.download('armature');
      },
    },
    {
      id: 'file.exportSvg',
      label: 'Export as SVG',
      icon: 'image-down',
      places: ['main'],
      group: 'save',
      isHarmless: true,
      async run() {
        await workbench().documents.download('svg');
      },
    },
    exportOfModel('uml', 'Export for Eclipse UML2', workbench),
    exportOfModel('xmi', 'Export as XMI', workbench),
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
