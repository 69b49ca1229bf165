import { InputError } from '@armature/model';
import { oneLine, type Command } from './command';
import { openFile, printWarnings } from './documents';

export const query: Command = {
  usage: 'armature query FILE OCL',
  summary: "Evaluate an OCL expression on a UML model's root package, and print it as JSON.",
  operands: { least: 2, most: 2, last: 'The expression' },
  options: {},

  async run({ operands: [path = '', text = ''] }, environment) {
    const [editor, { OclError, queryAsJson }, { ownedElementsOf, rootPackageOf }] =
      await Promise.all([
        openFile(path, environment, { laysOut: false }),
        import('@armature/uml/ocl'),
        import('@armature/uml/model'),
      ]);
    const { model } = editor;
    const root = rootPackageOf(model) ?? ownedElementsOf(model)[0];
    if (!root) throw new InputError(`Cannot query ${path}: it holds no UML model.`);

    try {
      const { json, whyInvalid } = queryAsJson(model, root, text);
      environment.print(JSON.stringify(json, undefined, 2));
      printWarnings(path, editor, environment);
      if (whyInvalid === undefined) return 'done';
      environment.printError(oneLine(`${path}: the value is invalid: ${whyInvalid}`));
      return 'findings';
    } catch (cause) {
      if (!(cause instanceof OclError)) throw cause;
      throw new InputError(`Cannot query ${path}: ${cause.message}`, { cause });
    }
  },
};
