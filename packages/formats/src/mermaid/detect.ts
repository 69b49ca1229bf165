const FENCE = /^[ \t]*(?:```|~~~|:::)[`~ ]*\{?mermaid\b/im;
/** What may come before the header: a bare fence, front matter, a directive or a comment. */
const PREAMBLE = /\s*(?:```\w*|---[^]*?\n\s*---|%%\{[^]*?\}%%|%%.*)/y;
const HEADER =
  /^(?:(?:graph|flowchart(?:-elk)?)(?: +(?:[TBLR][BDTRL]|[<>^v]))?|[a-z]+Diagram(?:-v2)?|C4[A-Z]\w+|gantt|journey|mindmap|timeline|kanban|zenuml|quadrantChart|(?:\w+-beta|xychart|gitGraph|pie)\b.*)[ \t]*(?:;|%%|\r|\n|$)/;

function afterPreamble(text: string): string {
  let start = 0;
  for (PREAMBLE.lastIndex = 0; PREAMBLE.test(text);) start = PREAMBLE.lastIndex;
  return text.slice(start).trimStart();
}

export function isMermaid(text: string): boolean {
  return FENCE.test(text) || HEADER.test(afterPreamble(text));
}

/** It starts with an everyday word, such as "graph" or "pie", and has no direction and no line. */
export function mayBeProse(text: string): boolean {
  return (
    /^\s*[a-z]+\b(?!-| +[TBLR][BDTRL]\b)/.test(text) &&
    !/-->|\w ?--- ?\w|==>|-\.-/.test(text) &&
    !FENCE.test(text)
  );
}
