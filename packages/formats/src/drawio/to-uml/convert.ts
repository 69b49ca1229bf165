import { command, loadExtensionsFor, withFontsLoaded, type Editor } from '@armature/core';
import { FREEFORM } from '@armature/model';
import { Findings } from './findings';
import { Modelling } from './modelling';
import { redrawClass } from './redrawing-boxes';
import { freeRows, redrawLine } from './redrawing-lines';
import { surveyOf } from './survey';

const CLASS_DIAGRAM = 'class';

function counted(count: number, one: string, many: string): string {
  return `${count} ${count === 1 ? one : many}`;
}

/** Makes classes and relationships of what is selected, or of the whole diagram, as one undo step. */
export async function convertToUml(editor: Editor, label: string): Promise<void> {
  const { domain } = editor;
  await loadExtensionsFor(domain.config, [{ kind: 'diagram', type: CLASS_DIAGRAM }]);
  await withFontsLoaded(domain.notation.measurer, () => {});
  const { canvas, diagram } = editor;
  const findings = new Findings();
  const { classes, lines } = surveyOf(canvas, findings);
  if (!diagram || classes.length + lines.length === 0) {
    const where = canvas.selectedViews.length > 0 ? 'in the selection' : 'on this diagram';
    return editor.refuse(`Nothing ${where} reads as a class. Select a plain box to make it one.`);
  }

  const modelling = new Modelling(domain, findings);
  modelling.addClasses(classes);
  for (const line of lines) modelling.addLine(line);
  const outcome = domain.execute(
    command(label, (tx) => {
      const home = modelling.create(tx, diagram.parent);
      const type = diagram.type === FREEFORM ? CLASS_DIAGRAM : diagram.type;
      tx.set(diagram.id, { type, parent: diagram.parent ?? home, order: diagram.order });
      for (const { node } of classes) freeRows(tx, node);
      for (const [line, joined] of modelling.lines) redrawLine(domain, tx, line, joined, findings);
      for (const drawn of classes) {
        const modelled = modelling.classes.get(drawn.node);
        if (modelled) redrawClass(domain, tx, drawn, modelled, findings);
      }
    }),
  );
  if (outcome.status !== 'done') return;
  const boxes = counted(classes.length, 'box', 'boxes');
  const left = findings.list();
  editor.inform(
    `Converted ${boxes} and ${counted(lines.length, 'line', 'lines')} to UML.`,
    left.length > 0 ? left : undefined,
  );
}
