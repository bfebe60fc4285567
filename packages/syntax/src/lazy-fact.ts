import type { Fact, FactKind, Location } from '@orchlang/language';

/** A fact that few projects ask for, so that its value is worked out on demand. */
export class LazyFact<Value> implements Fact<Value> {
  readonly kind: FactKind<Value>;
  readonly subject: string;
  readonly location: Location;
  readonly #find: () => Value;
  #known: { readonly value: Value } | undefined;

  constructor(kind: FactKind<Value>, subject: string, location: Location, find: () => Value) {
    this.kind = kind;
    this.subject = subject;
    this.location = location;
    this.#find = find;
  }

  get value(): Value {
    return (this.#known ??= { value: this.#find() }).value;
  }
}
