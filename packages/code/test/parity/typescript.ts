// TypeScript's declarations as lines of text: as its own parser finds them, and as an outline
// has them. A line has the places of the declaration, of its name and of its types.
import ts from 'typescript';

const KINDS = new Map([
  [ts.SyntaxKind.ClassDeclaration, 'class'],
  [ts.SyntaxKind.InterfaceDeclaration, 'interface'],
  [ts.SyntaxKind.EnumDeclaration, 'enum'],
  [ts.SyntaxKind.TypeAliasDeclaration, 'alias'],
]);

const range = (span) => (span ? `${span.from}-${span.to}` : '');
const place = (node) => (node ? `${node.getStart()}-${node.end}` : '');
const modifiersOf = (node) => (ts.getModifiers(node) ?? []).map((each) => each.getText());
const line = (sort, path, name, details) => `${sort} ${path} ${name} ${details.join('|')}`;

function memberLines(members, path) {
  const field = (node) => {
    const details = [place(node), modifiersOf(node), place(node.type), place(node.initializer)];
    return line('field', path, node.name.getText(), details);
  };
  return members.flatMap((node) => {
    if (ts.isAccessor(node)) return line('accessor', path, node.name.getText(), [place(node)]);
    if (ts.isPropertyDeclaration(node) || ts.isPropertySignature(node) || ts.isEnumMember(node)) {
      return field(node);
    }
    const isConstructor = ts.isConstructorDeclaration(node);
    if (!isConstructor && !ts.isMethodDeclaration(node) && !ts.isMethodSignature(node)) return [];
    const parameters = node.parameters.filter(({ name }) => name.getText() !== 'this');
    const types = parameters.map(({ type }) => place(type));
    const details = [place(node), modifiersOf(node), types, place(node.type)];
    return [
      line('method', path, node.name?.getText() ?? 'constructor', details),
      ...parameters.filter((each) => ts.isParameterPropertyDeclaration(each, node)).map(field),
    ];
  });
}

function statementLines(node, path, prefix) {
  if (ts.isModuleDeclaration(node)) {
    const inner = node.body ? (node.body.statements ?? [node.body]) : [];
    return inner.flatMap((each) => statementLines(each, path, `${prefix}${node.name.text}.`));
  }
  const kind = KINDS.get(node.kind);
  if (!kind) return [];
  const supertypes = (node.heritageClauses ?? []).flatMap(({ types }) => types.map(place));
  const members = node.members ?? (ts.isTypeLiteralNode(node.type) ? node.type.members : []);
  const details = [kind, place(node), modifiersOf(node), supertypes];
  const name = prefix + (node.name?.text ?? 'default');
  return [line('type', path, name, details), ...memberLines(members, path)];
}

export function typeScriptLines(path, text) {
  const { statements } = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  return statements.flatMap((node) => statementLines(node, path, ''));
}

function outlineMemberLines(member, path) {
  const { name, span, accessors, parameters } = member;
  if (accessors)
    return accessors.map((each) => line('accessor', path, name.text, [range(each.span)]));
  const rest = parameters
    ? [parameters.map(({ type }) => range(type)), range(member.returnType)]
    : [range(member.type), range(member.initializer)];
  const modifiers = member.modifiers.map(({ text }) => text);
  return line(member.feature, path, name.text, [range(span), modifiers, ...rest]);
}

export function typeScriptOutlineLines({ path, types }) {
  return types.flatMap((type) => {
    const name = type.signature.slice(path.length + 1).replace(/~\d+$/, '');
    const modifiers = type.modifiers.map(({ text }) => text);
    const supertypes = [...type.extended, ...type.implemented].map(range);
    return [
      line('type', path, name, [type.kind, range(type.span), modifiers, supertypes]),
      ...type.members.flatMap((member) => outlineMemberLines(member, path)),
    ];
  });
}
