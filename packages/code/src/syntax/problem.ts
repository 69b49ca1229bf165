import type { Node } from 'web-tree-sitter';
import { detached } from './node';
import type { SyntaxProblem } from './outline';

const LONGEST_QUOTE = 30;

/** The parser may give up on a whole class for one token, so the innermost fault says the most. */
function firstFault(root: Node): Node {
  let fault = root;
  for (;;) {
    const inner = fault.children.find((child) => child.hasError || child.isMissing);
    if (!inner) return fault;
    fault = inner;
  }
}

export function problemIn(root: Node, text: string): SyntaxProblem | undefined {
  if (!root.hasError) return undefined;
  const fault = firstFault(root);
  const line = fault.startPosition.row + 1;
  if (fault.isMissing) {
    const missing = fault.isNamed ? 'Something' : `"${fault.type}"`;
    return { line, message: `${missing} is missing.` };
  }
  const end = Math.min(fault.endIndex, fault.startIndex + LONGEST_QUOTE);
  const [quote = ''] = text.slice(fault.startIndex, end).split(/[\n\r]/);
  return { line, message: detached(`The syntax is wrong at or after "${quote.trim()}".`) };
}
