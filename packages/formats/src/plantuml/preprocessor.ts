// Takes out comments and directives. Of the preprocessor's language, only simple macros are followed.

import { checkLimit } from '@armature/model';
import { cutAt } from '../textual/in/members';
import { LineReader, neverClosed, unquoted, type Line, type Remarks } from '../textual/in/source';

const DEFINITION = /^!define (\w+)(?:\(([^()]*)\))?(?: (.*))?$/;
const VARIABLE = /^!(\$\w+) ?\??= ?("[^"]*"|\d+)$/;
const BLOCK = /^!(?:unquoted )?(?:procedure|function|definelong)\b(?!.*!return)/;
const USE = /(\$?\b\w+)(?:\(((?:[^()]|\([^()]*\))*)\))?/g;

interface Macro {
  readonly parameters: readonly string[] | undefined;
  readonly body: string;
}

export interface Preprocessed {
  readonly lines: readonly Line[];
  /** Whether a statement may be a macro that was defined in a way, or a file, that is not read. */
  readonly hasUnknownMacros: boolean;
}

function withoutComments(lines: readonly Line[]): Line[] {
  let opener: Line | undefined;
  const kept = lines.map((line) => {
    let text = line.text.trim();
    if (!opener && text.startsWith("/'")) [opener, text] = [line, text.slice(2)];
    if (opener) {
      const end = text.indexOf("'/");
      if (end >= 0) opener = undefined;
      text = end < 0 ? '' : text.slice(end + 2).trim();
    }
    if (text.endsWith("'/") && text.includes("/'")) text = text.slice(0, text.lastIndexOf("/'"));
    return { ...line, text: text.startsWith("'") ? '' : text };
  });
  if (opener) throw neverClosed(opener);
  return kept;
}

/** What a macro gives is not expanded again, so no text can grow without end. */
function expanded(text: string, macros: ReadonlyMap<string, Macro>): string {
  let length = 0;
  const counted = (part: string): string => {
    checkLimit('statementLength', (length += part.length));
    return part;
  };
  return text.replaceAll(USE, (whole, name: string, listed: string | undefined) => {
    const { parameters, body } = macros.get(name) ?? {};
    if (body === undefined || (parameters && listed === undefined)) return whole;
    if (!parameters) return counted(body) + whole.slice(name.length);
    const values = cutAt(listed ?? '', ',').map((value) => unquoted(value.trim()));
    return body.replaceAll(/\w+|\W+/g, (word) => counted(values[parameters.indexOf(word)] ?? word));
  });
}

export function preprocessed(source: readonly Line[], remarks: Remarks): Preprocessed {
  const reader = new LineReader(withoutComments(source));
  const macros = new Map<string, Macro>();
  const lines: Line[] = [];
  let hasUnknownMacros = false;
  for (let line = reader.next(); line; line = reader.next()) {
    const { text } = line;
    const [, name, listed, body = ''] = DEFINITION.exec(text) ?? [];
    const [, variable, value = ''] = VARIABLE.exec(text) ?? [];
    if (name) {
      const parameters = listed?.split(',').map((one) => one.trim());
      macros.set(name, { parameters, body: expanded(body, macros) });
    } else if (variable) macros.set(variable, { parameters: undefined, body: unquoted(value) });
    else if (/^!(?:pragma|theme)\b/.test(text)) remarks.about('look', line);
    else if (/^![a-z$]/i.test(text)) {
      remarks.about('preprocessor', line);
      hasUnknownMacros = true;
      if (BLOCK.test(text)) reader.until(/^!end ?(?:procedure|function|definelong)/, line);
    } else lines.push(macros.size > 0 ? { ...line, text: expanded(text, macros) } : line);
  }
  return { lines, hasUnknownMacros };
}
