import type jsep from 'jsep';

/** The name that a node of a parsed formula is, if it is one: `pml`, or `objects.sumInsured`. */
export function nameOf(node: jsep.Expression | undefined): string | undefined {
  const named = node as jsep.CoreExpression | undefined;
  if (named?.type === 'Identifier') return named.name;
  if (named?.type !== 'MemberExpression' || named.computed || named.object.type !== 'Identifier') return undefined;
  return `${nameOf(named.object)}.${nameOf(named.property)}`;
}
