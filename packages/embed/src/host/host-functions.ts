/** A function, sync or async. Its parameters are read from its source, unless they are named beside it. */
export type HostFunction =
  | Callable
  | {
      /** As agents know them. One that ends in `?` may be left out. */
      readonly parameters: readonly string[];
      readonly call: Callable;
    };

/** The host's functions, by the names that agents call them. */
export type Host = Readonly<Record<string, HostFunction>>;

export type Callable = (...values: never[]) => unknown;

export function callHost(host: Host, name: string, values: readonly unknown[]): unknown {
  const offered = Object.hasOwn(host, name) ? host[name] : undefined;
  if (!offered) throw new Error('the host has no such function');
  return typeof offered === 'function'
    ? Reflect.apply(offered, host, values)
    : Reflect.apply(offered.call, offered, values);
}
