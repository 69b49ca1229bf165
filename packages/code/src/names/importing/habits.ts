import { languageOf } from '../../syntax/languages';
import type { ImportOutline } from '../../syntax/outline';
import { isRelative } from '../modules';
import { sharedSteps } from '../paths';
import type { Importer } from './needs';

/** How many other files are looked at where a file's own imports show no habit. */
const MOST_CONSULTED = 30;

export interface Habits {
  readonly quote: string;
  readonly semicolon: string;
  /** Inside braces. */
  readonly padding: string;
  readonly extension: 'none' | 'built' | 'source';
  readonly marksTypes: boolean;
}

interface Example {
  readonly outline: ImportOutline;
  readonly statement: string;
  readonly quote: string;
}

function examplesIn(imports: readonly ImportOutline[], text: string): Example[] {
  return imports.map((outline) => ({
    outline,
    statement: text.slice(outline.span.from, outline.span.to),
    quote: text.charAt(outline.module.to),
  }));
}

function examplesNear({ sources, scope: { file } }: Importer): Example[] {
  return sources
    .paths()
    .filter((path) => languageOf(path) === 'typescript' && path !== file.path)
    .map((path) => ({ path, nearness: sharedSteps(path, file.path) }))
    .sort((a, b) => b.nearness - a.nearness)
    .slice(0, MOST_CONSULTED)
    .flatMap(({ path }) =>
      examplesIn(sources.outlineOf(path)?.imports ?? [], sources.textOf(path) ?? ''),
    )
    .filter(({ quote }) => /['"]/.test(quote));
}

/** How a file writes its imports or, as far as it does not show that, how its neighbours do. */
export function habitsOf(importer: Importer): Habits {
  const { file } = importer.scope;
  const { modules } = importer.resolver;
  const own = examplesIn([...file.imports, ...file.reexports], importer.text);
  const examples = [...own, ...examplesNear(importer)];
  const option = (name: string): unknown => modules.settings.optionFor(file.path, name);

  const relative = examples
    .map(({ outline }) => outline.module.text)
    .find(
      (specifier) => isRelative(specifier) && !/\.(?:json|s?css|svg|png|wasm)\b/.test(specifier),
    );
  const needsExtensions = /^node(?:\d\d|next)$/i.test(
    String(option('moduleResolution') ?? option('module')),
  );
  const isBuilt = relative === undefined ? needsExtensions : /\.[cm]?jsx?$/.test(relative);
  const braced = examples.find(({ statement }) => /\{.*\}/.test(statement));
  return {
    quote: examples[0]?.quote ?? "'",
    semicolon: (examples[0]?.statement ?? ';').endsWith(';') ? ';' : '',
    padding: /\{\S/.test(braced?.statement ?? '') ? '' : ' ',
    extension: isBuilt ? 'built' : /\.[cm]?tsx?$/.test(relative ?? '') ? 'source' : 'none',
    marksTypes:
      option('verbatimModuleSyntax') === true ||
      (own.length > 0 ? own : examples).some(({ outline }) => outline.isTypeOnly),
  };
}
