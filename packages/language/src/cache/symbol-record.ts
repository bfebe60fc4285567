import type { SymbolInfo } from '../symbols/symbol.ts';
import { fromJson, toJson } from './json.ts';

/** The members of most symbols are so short that putting them off would save nothing. */
const LONG_MEMBERS = 1000;
const PUT_OFF = Symbol('members');

interface Recalled {
  readonly [PUT_OFF]: { readonly json: string; members?: SymbolInfo['members'] };
}

/** All symbols share it, and so have one hidden class. */
const LAZY_MEMBERS = {
  enumerable: true,
  get(this: Recalled): SymbolInfo['members'] {
    return (this[PUT_OFF].members ??= fromJson<SymbolInfo['members']>(this[PUT_OFF].json));
  },
};

/** Two lines of JSON: a link needs each file's symbol, but seldom its members, which are nearly all of it. */
export function recordSymbol({ members, ...rest }: SymbolInfo): string | undefined {
  const lines = [toJson(rest), toJson(members)];
  return lines.includes(undefined) ? undefined : lines.join('\n');
}

export function restoreSymbol(record: string): SymbolInfo {
  const lineEnd = record.indexOf('\n');
  const symbol = fromJson<SymbolInfo>(record.slice(0, lineEnd));
  const json = record.slice(lineEnd + 1);
  if (json.length < LONG_MEMBERS) return Object.assign(symbol, { members: fromJson<SymbolInfo['members']>(json) });
  return Object.defineProperties(symbol, { [PUT_OFF]: { value: { json } }, members: LAZY_MEMBERS });
}
