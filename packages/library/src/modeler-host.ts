import {
  Editor,
  documentFromTemplate,
  documentTemplates,
  libraries,
  loadExtensionsFor,
  pictureSupplies,
  readLong,
  writeFiles,
  type OpenedDocument,
} from '@armature/core';
import { InputError, blankDocument, type DocumentRecord } from '@armature/model';
import { stock } from '@armature/stock';
import type { ModelStorage, ModelerHost, PendingDocument } from '@armature/uml/modeler';

function pending(editor: Editor, opened: OpenedDocument): PendingDocument {
  return {
    records: opened.data.records,
    repairs: opened.repairs ?? [],
    open: ({ name, records } = { name: opened.name, records: opened.data.records }) =>
      editor.adopt({ ...opened, name, data: { ...opened.data, records } }),
  };
}

/** Writers read an editor, so the records are opened in one that nobody sees. */
async function written(
  source: Editor,
  given: readonly DocumentRecord[],
  format: string,
  stem: string,
): ReturnType<ModelerHost['write']> {
  const hasDiagram = given.some(({ kind }) => kind === 'diagram');
  const records = hasDiagram ? given : [...given, ...blankDocument().records];
  const data = { ...source.data, records };
  const { config, notation } = source.domain;
  const extensions = [stock, pictureSupplies.of(...config.all(pictureSupplies))];
  const editor = new Editor({ extensions, measurer: notation.measurer });
  try {
    await loadExtensionsFor(editor.domain.config, records);
    editor.open({ name: source.name, data, warnings: [] });
    const warnings: string[] = [];
    const files = await writeFiles(editor, stem, format, undefined, (warning) =>
      warnings.push(warning),
    );
    return { files, warnings };
  } finally {
    editor.canvas.dispose();
  }
}

export function modelerHost(editor: Editor, storage: ModelStorage): ModelerHost {
  const { domain } = editor;
  return {
    handle: editor,
    storage,
    edit(label, edits) {
      const outcome = domain.stack.execute(domain.edit(label, edits));
      if (outcome.status === 'failed') throw outcome.error;
      if (outcome.status === 'ignored' && outcome.refusal) throw new InputError(outcome.refusal);
    },
    insist(work) {
      let refusal: string | undefined;
      const stop = domain.notices.subscribe(({ tone, message }) => {
        if (tone !== 'info') refusal ??= message;
      });
      try {
        const result = work();
        if (refusal !== undefined) throw new InputError(refusal);
        return result;
      } finally {
        stop();
      }
    },
    records: () => domain.store.records(),
    libraries: () => domain.config.distinct(libraries),
    templates: () => domain.config.distinct(documentTemplates),
    fromTemplate: async (id) => pending(editor, await documentFromTemplate(domain, id)),
    read: async ({ others, ...file }, findFile) =>
      pending(editor, await readLong(editor, file, others, findFile)),
    write: (records, format, stem) => written(editor, records, format, stem),
  };
}
