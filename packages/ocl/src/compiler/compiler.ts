import { Fault, OclError, withPositions } from '../errors';
import { CONNECTIVES } from '../library/logic';
import { parseExpression } from '../syntax/parser';
import type { Node, OperatorNode } from '../syntax/tree';
import type { Member } from '../types/members';
import type { Metamodel } from '../types/metamodel';
import { INVALID, UNLIMITED_NATURAL } from '../types/types';
import { typeOf } from '../values/typing';
import { Invalid, UNLIMITED } from '../values/values';
import { compileConnective, compileIf, compileNot } from './conditions';
import { compileLibraryCall } from './library-calls';
import { compileCollection, compileTuple } from './literals';
import { compileName, typeLiteral } from './names';
import { compileNavigation } from './navigation';
import { constant, refuse, Scope, type Code, type Compiler } from './scope';
import { resolveType } from './type-names';
import { compileLet } from './variables';

const MAX_TREE_HEIGHT = 600;

function compileOperator(node: OperatorNode, scope: Scope): Code {
  const { operator, left, right } = node;
  if (operator === 'not') return compileNot(left, scope);
  const connective = CONNECTIVES.get(operator);
  if (connective && right) return compileConnective(connective, [left, right], scope);
  const source = scope.compile(left);
  return compileLibraryCall(operator, source, right ? [scope.compile(right)] : [], node);
}

function compileNode(node: Node, scope: Scope): Code {
  switch (node.kind) {
    case 'literal':
      return constant(typeOf(node.value), node.value);
    case 'unlimited':
      return constant(UNLIMITED_NATURAL, UNLIMITED);
    case 'invalid':
      return constant(INVALID, new Invalid("The expression says 'invalid'.", node));
    case 'type':
      return typeLiteral(resolveType(node.type, scope));
    case 'collection':
      return compileCollection(node, scope);
    case 'tuple':
      return compileTuple(node, scope);
    case 'if':
      return compileIf(node, scope);
    case 'let':
      return compileLet(node, scope);
    case 'operator':
      return compileOperator(node, scope);
    case 'name':
      return compileName(node, scope);
    case 'dot':
    case 'arrow':
      return compileNavigation(node, scope);
  }
}

/** Checks syntax trees against a metamodel, and turns them into functions. */
export class TreeCompiler implements Compiler {
  private readonly bodies = new Map<Member, Code>();
  private height = 0;

  constructor(readonly metamodel: Metamodel) {}

  compile(node: Node, scope: Scope): Code {
    if (this.height >= MAX_TREE_HEIGHT) refuse('The expression is nested too deeply.', node);
    this.height++;
    try {
      return compileNode(node, scope);
    } finally {
      this.height--;
    }
  }

  /** A body is compiled at its first call, so it can be recursive, and a bad one spoils no other. */
  compileBody(member: Member, text: string): Code {
    const code = this.bodies.get(member) ?? this.compileNewBody(member, text);
    this.bodies.set(member, code);
    return code;
  }

  private compileNewBody({ owner, name, parameters, type }: Member, text: string): Code {
    const scope = parameters.reduce(
      (outer, parameter) => outer.with(parameter.name, parameter.type),
      new Scope(this).with('self', owner),
    );
    try {
      return withPositions(text, () => scope.compile(parseExpression(text)));
    } catch (error) {
      if (!(error instanceof OclError)) throw error;
      const reason = `The body of ${owner.name}::${name} is wrong at ${error.message}`;
      return {
        type,
        run({ evaluation }) {
          throw new Fault(error.kind, reason, evaluation.budget.place);
        },
      };
    }
  }
}
