export interface Span {
  from: number;
  to: number;
}

/** Why an expression has no value. It is not an `Error`, because a notebook may make thousands and needs no stack. */
export class Fault {
  constructor(
    readonly message: string,
    /** Within the expression's text. The evaluator fills it in where the thrower does not know it. */
    public span?: Span,
    /** `blocked` only passes on the fault of something that the expression uses. */
    readonly kind: 'error' | 'assert' | 'blocked' = 'error',
  ) {}
}

export function fail(message: string, span?: Span): never {
  throw new Fault(message, span && { from: span.from, to: span.to });
}
