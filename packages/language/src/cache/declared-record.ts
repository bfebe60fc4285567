import type { Fact } from '../symbols/fact.ts';
import type { SymbolInfo } from '../symbols/symbol.ts';
import type { ProjectFile } from '../workspace/earlier-results.ts';
import type { Entry, Question } from '../workspace/entries.ts';
import { fromJson, type Json, toJson } from './json.ts';
import { recordSymbol, restoreSymbol } from './symbol-record.ts';

type Declared = Pick<ProjectFile, 'declared' | 'requests'>;
/** With where its value starts and ends in `values`. */
type Key = readonly [question: Question, kind: string, name: string, start: number, end: number];

/** What a file declares, as text. */
export interface DeclaredRecord {
  readonly outline: Json<{ readonly keys: readonly Key[]; readonly requests: Declared['requests'] }>;
  readonly values: string;
}

export function recordDeclared({ declared, requests }: Declared): DeclaredRecord | undefined {
  const keys: Key[] = [];
  let values = '';
  for (const entry of declared) {
    const { question, kind, name } = entry;
    const json = recordValue(entry);
    if (json === undefined) return undefined;
    keys.push([question, kind, name, values.length, (values += json).length]);
  }
  const outline = toJson({ keys, requests });
  return outline === undefined ? undefined : { outline, values };
}

function recordValue({ question, value }: Entry): string | undefined {
  if (question === 'export') return recordSymbol(value as SymbolInfo);
  // A fact's kind may hold a function, but only those who ask for a fact call that.
  return toJson(question === 'fact' ? { value: (value as Fact).value, location: (value as Fact).location } : value);
}

export function restoreDeclared(uri: string, { outline, values }: DeclaredRecord): Declared {
  const { keys, requests } = fromJson(outline);
  return { declared: keys.map((key) => new RecalledEntry(uri, key, values)), requests };
}

/** Most entries are never asked for, so a value is decoded only when it is. */
class RecalledEntry implements Entry {
  declare readonly uri: string;
  declare readonly question: Question;
  declare readonly kind: string;
  declare readonly name: string;
  readonly #json: string;
  #value: unknown;

  constructor(uri: string, key: Key, values: string) {
    this.uri = uri;
    this.question = key[0];
    this.kind = key[1];
    this.name = key[2];
    this.#json = values.slice(key[3], key[4]);
  }

  get value(): unknown {
    return (this.#value ??= this.#decode());
  }

  #decode(): unknown {
    if (this.question === 'export') return restoreSymbol(this.#json);
    if (this.question !== 'fact') return fromJson(this.#json);
    const { value, location } = fromJson<Fact>(this.#json);
    return { kind: { name: this.kind }, subject: this.name, value, location } satisfies Fact;
  }
}
