import { messageOf } from '@armature/model';
import { check } from './check';
import {
  oneLine,
  parseInvocation,
  withControlsEscaped,
  type Command,
  type Environment,
} from './command';
import { convert } from './convert';
import { diff } from './diff';
import { generate } from './generate';
import { inspect } from './inspect';
import { layout } from './layout';
import { merge } from './merge';
import { query } from './query';
import { reverse } from './reverse';
import { DEFAULT_PORT, serve } from './serve';
import { validate } from './validate';

const SUCCESS = 0;
const FINDINGS = 1;
export const FAILURE = 2;

const COMMANDS = new Map<string, Command>([
  ['inspect', inspect],
  ['convert', convert],
  ['layout', layout],
  ['query', query],
  ['validate', validate],
  ['generate', generate],
  ['reverse', reverse],
  ['check', check],
  ['diff', diff],
  ['merge', merge],
]);

function help(): string {
  const commands = [serve, ...COMMANDS.values()].map(
    ({ usage, summary }) => `  ${usage}\n      ${summary}`,
  );
  return `Armature, a diagram editor.

Usage:
${commands.join('\n')}

Examples:
  armature plan.drawio                      Edit a file in your browser.
  armature convert flow.mmd flow.svg        Draw a Mermaid diagram.
  armature convert plan.drawio plan.pdf     Make a PDF with a page for each diagram.
  armature reverse src shop.armature        Make class diagrams of source code.
  armature diff old.armature new.armature   Say what has changed.

Options:
  --port N        The port to serve on, by default ${DEFAULT_PORT}. 0 picks a free one.
  --no-open       Print the address without opening a browser.
  --json          Print the description, the problems or the differences as JSON.
  --diagram NAME  The diagram for a format that holds only one, by default the first.
  --algorithm NAME
                  Layers that run down (the default), right, up or left; tree; or force.
  --no-layout     Leave each new diagram to be drawn when the editor first shows it.
  --discard-edits Drop the edits in OUT that have not been applied to the source.
  --force         Replace an input that is damaged, or that the output cannot hold whole.
  --source DIR    Where the source is, if not where the model says.
  --language NAME The language to generate: java or typescript.
  --git           For diff: take the arguments that git gives a diff driver.
  --outline       For diff: print one file as an outline, for git's textconv.
  --path NAME     For merge: what to call the file in messages.
  -h, --help      Print this text.
  -v, --version   Print the version.

Picture options, for SVG, PNG and PDF. A PDF has every diagram, unless one is named:
  --select LIST   Only these views, by id or label, and the lines between them.
  --layers LIST   Only these layers, by id or name, hidden or not.
  --editable      Have the SVG or PNG carry the document, so that it opens again.
                  A name that ends in .armature.svg or .armature.png does the same.
  --scale N       Pixels to one unit of the diagram, by default 1.
  --width N       The width in pixels, in place of a scale.
  --border N      The margin, by default 16.
  --background COLOUR, --transparent
                  What lies behind the diagram, by default white.

The exit status is ${SUCCESS} when done, ${FINDINGS} for errors in a model, an invalid value, a stale
model, differences or conflicts, and ${FAILURE} for bad input or usage.`;
}

async function dispatch(
  args: readonly string[],
  environment: Environment,
): ReturnType<Command['run']> {
  const flags = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  if (flags.includes('--help') || flags.includes('-h')) return environment.print(help());
  if (flags.includes('--version') || flags.includes('-v')) {
    return environment.print(environment.version);
  }

  const [name = '', ...rest] = args;
  const command = COMMANDS.get(name);
  if (command) return command.run(parseInvocation(command, rest), environment);
  return serve.run(parseInvocation(serve, args), environment);
}

/** Gives the exit status. A server that has been started goes on running afterwards. */
export async function run(args: readonly string[], environment: Environment): Promise<number> {
  try {
    const print = (text: string): void => environment.print(withControlsEscaped(text));
    return (await dispatch(args, { ...environment, print })) === 'findings' ? FINDINGS : SUCCESS;
  } catch (error) {
    environment.printError(`armature: ${oneLine(messageOf(error))}`);
    return FAILURE;
  }
}
