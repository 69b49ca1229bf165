import { detached, type SyntaxNode } from '../node';
import type { ImportOutline, Piece } from '../outline';

/** A string without its quotes, or a name as it is. */
export function unquoted(node: SyntaxNode): Piece {
  if (node.type !== 'string') return node.piece;
  return { from: node.from + 1, to: node.to - 1, text: detached(node.text.slice(1, -1)) };
}

type Binding = Pick<ImportOutline, 'name' | 'localName' | 'isTypeOnly'>;

/** Those between the braces of an import or an export. */
export function specifiersIn(list: SyntaxNode): Binding[] {
  return list.parts.flatMap((specifier) => {
    const name = specifier.field('name');
    if (!name) return [];
    return {
      name: unquoted(name).text,
      localName: unquoted(specifier.field('alias') ?? name).text,
      isTypeOnly: specifier.child('type') !== undefined,
    };
  });
}

function bindingsOf(node: SyntaxNode): Binding[] {
  switch (node.type) {
    case 'import_clause':
      return node.parts.flatMap(bindingsOf);
    case 'identifier':
      return [{ name: 'default', localName: node.piece.text }];
    case 'named_imports':
    case 'export_clause':
      return specifiersIn(node);
    case 'namespace_import':
    case 'namespace_export':
    case 'import_require_clause':
      return [
        { name: '*', localName: unquoted(node.parts[0] ?? node.children.at(-1) ?? node).text },
      ];
    case '*':
      return [{ name: '*', localName: undefined }];
    default:
      return [];
  }
}

/** What an import or a re-export takes from its module. An import of no name counts as a bare `*`. */
export function importsOf(statement: SyntaxNode): ImportOutline[] {
  const source = (statement.child('import_require_clause') ?? statement).field('source');
  if (!source) return [];
  const [span, module] = [statement.spanOfCode, unquoted(source)];
  const isTypeOnly = /^(?:import|export)\s+type\b(?!\s*(?:,|=|from\s*['"]))/.test(statement.text);
  const bindings = statement.children.flatMap(bindingsOf);
  if (bindings.length === 0 && statement.type === 'import_statement') {
    bindings.push({ name: '*', localName: undefined });
  }
  return bindings.map((binding) => ({
    ...binding,
    span,
    module,
    isTypeOnly: isTypeOnly || binding.isTypeOnly === true,
  }));
}

/** The identifiers that a pattern, or the declarators of a statement, declare. */
export function boundNames(node: SyntaxNode | undefined): SyntaxNode[] {
  switch (node?.type) {
    case 'identifier':
    case 'shorthand_property_identifier_pattern':
      return [node];
    case 'variable_declarator':
    case 'assignment_pattern':
    case 'object_assignment_pattern':
      return boundNames(node.parts[0]);
    case 'pair_pattern':
      return boundNames(node.field('value'));
    case 'lexical_declaration':
    case 'variable_declaration':
    case 'object_pattern':
    case 'array_pattern':
    case 'rest_pattern':
      return node.parts.flatMap(boundNames);
    default:
      return [];
  }
}
