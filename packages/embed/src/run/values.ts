import type { Json } from '@orchlang/runtime';

/** A Python value in JavaScript. A tuple or set is an array, a dict's keys are text, and any other object is its `repr`. */
export type Value = null | boolean | number | bigint | string | Uint8Array | Value[] | { [key: string]: Value };

/** Each global under its name, and the variables of each instance under its `agentId`. */
export type Memory = Record<string, Value>;

/** A value on its way. Every object has one key that names its kind, so that no dict can be taken for another kind. */
export type Encoded =
  | null
  | boolean
  | number
  | string
  | Encoded[]
  | { int: string }
  | { float: string }
  | { bytes: string }
  | { dict: [Encoded, Encoded][] };

export function encode(value: unknown, around: readonly object[] = []): Encoded {
  switch (typeof value) {
    case 'undefined':
      return null;
    case 'boolean':
    case 'string':
      return value;
    case 'number':
      return Number.isFinite(value) ? value : { float: String(value) };
    case 'bigint':
      return { int: value.toString() };
    case 'object':
      if (value === null) return null;
      if (around.includes(value)) throw new TypeError('a value that holds itself cannot be given to a program');
      return encodeObject(value, (part) => encode(part, [...around, value]));
    default:
      throw new TypeError(`a ${typeof value} cannot be given to a program`);
  }
}

function encodeObject(value: object, encodePart: (part: unknown) => Encoded): Encoded {
  if (value instanceof Promise) throw new TypeError('a promise cannot be given to a program: await it first');
  if (value instanceof Uint8Array) return { bytes: btoa(Array.from(value, (b) => String.fromCharCode(b)).join('')) };
  if (Array.isArray(value) || value instanceof Set) return Array.from(value, encodePart);
  if ('toJSON' in value && typeof value.toJSON === 'function') return encodePart((value.toJSON as () => Json)());
  const entries: [unknown, unknown][] = value instanceof Map ? [...value] : Object.entries(value);
  return {
    dict: entries.filter(([, item]) => item !== undefined).map(([key, item]) => [encodePart(key), encodePart(item)]),
  };
}

export function decode(encoded: Encoded): Value {
  if (encoded === null || typeof encoded !== 'object') return encoded;
  if (Array.isArray(encoded)) return encoded.map(decode);
  if ('int' in encoded) return BigInt(encoded.int);
  if ('float' in encoded) return Number(encoded.float);
  if ('bytes' in encoded) return Uint8Array.from(atob(encoded.bytes), (character) => character.charCodeAt(0));
  // Python sends every key as text.
  return Object.fromEntries(encoded.dict.map(([key, item]) => [key as string, decode(item)]));
}
