// The variables that Java's statements and expressions bring into scope.

import type { SyntaxNode } from '../../syntax/node';

/** Those that a pattern declares. */
function patternVariables(node: SyntaxNode): SyntaxNode[] {
  if (node.type === 'type_pattern' || node.type === 'record_pattern_component') return [node];
  return /^(?:pattern|record_pattern)/.test(node.type) ? node.parts.flatMap(patternVariables) : [];
}

/** The pattern variables that are certain to be set once a condition has had this outcome. */
function matchedWhen(outcome: boolean, condition: SyntaxNode | undefined): SyntaxNode[] {
  switch (condition?.type) {
    case 'parenthesized_expression':
    case 'guard':
      return matchedWhen(outcome, condition.parts[0]);
    case 'unary_expression':
      return matchedWhen(!outcome, condition.parts[0]);
    case 'binary_expression':
      if (!condition.child(outcome ? '&&' : '||')) return [];
      return condition.parts.flatMap((operand) => matchedWhen(outcome, operand));
    case 'instanceof_expression':
      if (!outcome) return [];
      return condition.field('name') ? [condition] : condition.parts.flatMap(patternVariables);
    default:
      return [];
  }
}

const JUMP = /^(?:return|throw|break|continue|yield)_statement$/;

function jumpsAway(statement: SyntaxNode | undefined): boolean {
  return statement?.type === 'block'
    ? jumpsAway(statement.parts.at(-1))
    : JUMP.test(statement?.type ?? '');
}

/** Those that a statement declares for the statements after it. */
function leftBy(statement: SyntaxNode): SyntaxNode[] {
  switch (statement.type) {
    case 'local_variable_declaration':
      return statement.childrenOfType('variable_declarator');
    case 'switch_block_statement_group':
      return statement.childrenOfType('local_variable_declaration').flatMap(leftBy);
    case 'switch_label':
      return statement.parts.flatMap((part) => [
        ...patternVariables(part),
        ...matchedWhen(true, part),
      ]);
    case 'if_statement':
      if (jumpsAway(statement.field('consequence')))
        return matchedWhen(false, statement.field('condition'));
      return jumpsAway(statement.field('alternative'))
        ? matchedWhen(true, statement.field('condition'))
        : [];
    case 'resource':
    case 'variable_declarator':
    case 'catch_formal_parameter':
      return statement.field('name') ? [statement] : [];
    default:
      return [];
  }
}

/** The declarations that `outer` puts in scope for its child `inner`. */
export function variablesFor(outer: SyntaxNode, inner: SyntaxNode): SyntaxNode[] {
  const earlier = (): SyntaxNode[] => outer.parts.filter(({ to }) => to <= inner.from);
  switch (outer.type) {
    case 'method_declaration':
    case 'constructor_declaration':
    case 'lambda_expression': {
      const parameters = inner === outer.field('body') && outer.field('parameters');
      if (!parameters) return [];
      return parameters.type === 'identifier' ? [parameters] : parameters.parts;
    }
    case 'variable_declarator':
      return outer.parent?.type === 'local_variable_declaration' ? [outer] : [];
    case 'enhanced_for_statement':
      return inner === outer.field('body') ? [outer] : [];
    case 'try_with_resources_statement':
      return inner === outer.field('body')
        ? (outer.field('resources')?.parts.flatMap(leftBy) ?? [])
        : [];
    case 'binary_expression':
      if (!outer.child('&&') && !outer.child('||')) return [];
      return matchedWhen(outer.child('&&') !== undefined, earlier()[0]);
    case 'if_statement':
    case 'ternary_expression':
    case 'while_statement':
    case 'for_statement': {
      const condition = earlier().find((part) => part === outer.field('condition'));
      const declarations = earlier().filter(({ type }) => type === 'local_variable_declaration');
      return [
        ...declarations.flatMap(leftBy),
        ...matchedWhen(inner !== outer.field('alternative'), condition),
      ];
    }
    case 'switch_label':
      return earlier().flatMap(patternVariables);
    case 'block':
    case 'constructor_body':
    case 'switch_block':
    case 'switch_block_statement_group':
    case 'switch_rule':
    case 'catch_clause':
    case 'resource_specification':
    case 'local_variable_declaration':
      return earlier().flatMap(leftBy);
    default:
      return [];
  }
}

export function variableName(declaration: SyntaxNode): SyntaxNode | undefined {
  if (declaration.type === 'identifier') return declaration;
  const declarator = declaration.child('variable_declarator') ?? declaration;
  return declarator.field('name') ?? declaration.childrenOfType('identifier').at(-1);
}

/** The type that a variable is declared with, which may be `var`. */
export function variableType(declaration: SyntaxNode): SyntaxNode | undefined {
  switch (declaration.type) {
    case 'variable_declarator':
      return declaration.parent?.field('type');
    case 'instanceof_expression':
      return declaration.field('right');
    case 'catch_formal_parameter': {
      const caught = declaration.child('catch_type')?.parts;
      return caught?.length === 1 ? caught[0] : undefined;
    }
    default:
      return (
        declaration.field('type') ?? declaration.parts.find(({ type }) => type !== 'modifiers')
      );
  }
}
