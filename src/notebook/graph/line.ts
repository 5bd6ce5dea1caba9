import { Fault } from '../fault.js';
import { type Control, controls, valueOf } from '../functions/controls.js';
import { evaluate, givenTo, locate } from '../language/evaluate.js';
import type { Scope } from '../language/scope.js';
import type { Expression } from '../language/syntax.js';
import { parametersOf } from '../program.js';
import type { Value } from '../values/value.js';
import type { Node } from './link.js';

/** The call that is the whole of an input, as a slider or a choice must be. */
export function inputCall({ site, body }: Node): Extract<Expression, { type: 'call' }> | undefined {
  const expression = body as Expression | undefined;
  return site.kind === 'line' && site.input && expression?.type === 'call' && !expression.own ? expression : undefined;
}

/**
 * The value of a site that is not an element. `given` takes the place of its expression, but a slider's ends and a
 * choice's options are computed all the same, and passed to `offer` even if the value then fails.
 */
export function computeLine(
  node: Node,
  scope: Scope,
  given?: Value | Fault,
  offer?: (control: Control) => void,
): Value {
  const call = inputCall(node);
  if (call) {
    try {
      const control = controls.get(call.name.toLowerCase())?.read(givenTo(call.args, scope), scope);
      if (control) offer?.(control);
      if (control && !(given instanceof Fault)) return valueOf(control, given, scope);
    } catch (thrown) {
      throw locate(thrown, call);
    }
  }
  if (given instanceof Fault) throw given;
  if (given) return given;
  const parameters = parametersOf(node.site);
  if (!parameters) return evaluate(node.body as Expression, scope);
  // It waits for what it uses, as its callers then wait for it.
  for (const { name } of node.uses) scope.lookUp(name);
  return { kind: 'function', parameters };
}
