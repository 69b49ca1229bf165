// The names that TypeScript's functions, blocks and types bring into scope.

import type { SyntaxNode } from '../../syntax/node';
import { declarationIn } from '../../syntax/typescript/file';
import { boundNames } from '../../syntax/typescript/modules';

/** A type and a value may have one name, and neither hides the other. */
export type Space = 'type' | 'value';

const DECLARES: Readonly<Record<Space, RegExp>> = {
  type: /^(?:(?:abstract_)?class|interface|enum|type_alias)_declaration$/,
  value: /^(?:(?:abstract_)?class|enum|(?:generator_)?function)_declaration$|^function_signature$/,
};

const nameOf = (node: SyntaxNode): SyntaxNode | never[] => node.field('name') ?? [];

/** `var` holds for its whole function, from whichever block. */
function hoistedFrom(node: SyntaxNode): SyntaxNode[] {
  if (node.type === 'variable_declaration') return boundNames(node);
  const holdsStatements = /_(?:statement|block|clause)$|^switch_/.test(node.type);
  return holdsStatements && node.text.includes('var') ? node.parts.flatMap(hoistedFrom) : [];
}

function inferredIn(node: SyntaxNode): SyntaxNode[] {
  return node.type === 'infer_type' ? node.parts.slice(0, 1) : node.parts.flatMap(inferredIn);
}

function declaredIn(statements: readonly SyntaxNode[], space: Space): SyntaxNode[] {
  return statements.map(declarationIn).flatMap((declaration) => {
    if (DECLARES[space].test(declaration.type)) return nameOf(declaration);
    return space === 'value' && declaration.type.endsWith('_declaration')
      ? boundNames(declaration)
      : [];
  });
}

/** The names that `outer` declares for its child `inner`. */
export function namesFor(outer: SyntaxNode, inner: SyntaxNode, space: Space): SyntaxNode[] {
  switch (outer.type) {
    case 'program':
    case 'statement_block':
    case 'for_statement':
      return declaredIn(outer.parts, space);
    case 'switch_body':
      return declaredIn(
        outer.parts.flatMap(({ parts }) => parts),
        space,
      );
    case 'for_in_statement':
      return space === 'value' && outer.field('kind') ? boundNames(outer.field('left')) : [];
    case 'conditional_type':
      return space === 'type' && inner !== outer.field('alternative')
        ? inferredIn(outer.field('right') ?? outer)
        : [];
    case 'index_signature':
      return space === 'type' ? outer.childrenOfType('mapped_type_clause').flatMap(nameOf) : [];
  }
  const hasOwnName =
    outer.type === 'class' ||
    (space === 'value' && /^(?:function_expression|generator_function)$/.test(outer.type));
  const own = hasOwnName ? [outer].flatMap(nameOf) : [];
  if (space === 'type')
    return [...(outer.child('type_parameters')?.parts.flatMap(nameOf) ?? []), ...own];

  const list = outer.child('formal_parameters');
  const patterns = list?.parts.map((parameter) => parameter.field('pattern')) ?? [
    outer.field('parameter'),
  ];
  const hoisted =
    (list ?? patterns[0]) && inner.type === 'statement_block' ? hoistedFrom(inner) : [];
  return [...patterns.flatMap(boundNames), ...hoisted, ...own];
}
