/** What an expression can be, where it is a part of what a callable is declared to return. */
import { type Project, type ResolvedFile, stemOf, type SymbolInfo, type SyntaxNode } from '@orchlang/language';
import { keySymbol, type Shape, SHAPED_RESULTS } from '@orchlang/python';
import type { Constant } from '../flow/constants.ts';
import { RECEIVES } from '../flow/facts.ts';
import { startOf, subjectsOf } from '../flow/variables.ts';
import { namesOf } from '../names/file-names.ts';
import { funcBodyOf } from '../names/func-body.ts';
import { agentCalled, graphOf } from '../names/project-names.ts';
import {
  type FileSymbol,
  fileSymbolOf,
  isKind,
  memberNamed,
  type MemorySymbol,
  normalizeName,
} from '../names/symbols.ts';
import { nodesOf } from '../nodes.ts';
import { type Origin, type Provenance, provenanceOf } from './origins.ts';

/** A result, or a part of one. `owner` is the Func, or the key that leads to the part. */
export interface ResultPart {
  readonly shape: Shape;
  readonly owner: SymbolInfo;
  readonly func: SymbolInfo;
}

/** The value is one of `parts` or of `constants`. */
export interface Known extends Omit<Provenance, 'origins'> {
  readonly parts: readonly ResultPart[];
  readonly constants: readonly Constant[];
}

const MOST_HOPS = 4;
const NOTHING: Known = { parts: [], constants: [], changedKeys: [], isLent: false };

/** Nothing is known in a project whose results have no keys or listed values. */
export function hasShapedResults({ project }: ResolvedFile): boolean {
  return project.facts(SHAPED_RESULTS, '').length > 0;
}

/** The nodes of these types in ORCH code and in Funcs. */
export function nodesToJudge({ document }: ResolvedFile, ...types: readonly string[]): SyntaxNode[] {
  const nodes = [...document.nodesOfType(...types)];
  for (const func of nodesOf(document, 'func'))
    for (const node of funcBodyOf(func).operations) if (types.includes(node.type)) nodes.push(node);
  return nodes;
}

export function knownOf(file: ResolvedFile, node: SyntaxNode): Known | undefined {
  const known = resolve(file.project, fileSymbolOf(file), provenanceOf(file.document, node), 0);
  return known?.parts.length ? known : undefined;
}

export function keysOf({ shape, owner, func }: ResultPart): ResultPart[] {
  return Object.entries(shape.keys ?? {}).map(([name, inner]) => ({
    shape: inner,
    owner: keySymbol(owner, name, inner),
    func,
  }));
}

function resolve(
  project: Project,
  file: FileSymbol | undefined,
  from: Provenance | null | undefined,
  hops: number,
): Known | undefined {
  if (!file || !from || hops > MOST_HOPS) return undefined;
  const { origins, changedKeys, isLent } = from;
  return union([{ ...NOTHING, changedKeys, isLent }, ...origins.map((origin) => follow(project, file, origin, hops))]);
}

function union(all: readonly (Known | undefined)[]): Known | undefined {
  if (!all.every((each) => each !== undefined)) return undefined;
  return {
    parts: [...new Map(all.flatMap(({ parts }) => parts).map((part) => [part.shape, part])).values()],
    constants: all.flatMap(({ constants }) => constants),
    changedKeys: all.flatMap(({ changedKeys }) => changedKeys),
    isLent: all.some(({ isLent }) => isLent),
  };
}

function follow(project: Project, file: FileSymbol, origin: Origin, hops: number): Known | undefined {
  if ('constant' in origin) return { ...NOTHING, constants: [origin.constant] };
  const variable = origin.isCall ? undefined : variableAt(project, file, origin.path);
  const start = origin.isCall ? resultOf(project, file, origin.path) : variable && heldBy(project, variable, hops);
  return origin.steps.reduce(stepInto, start);
}

function stepInto(whole: Known | undefined, step: string | null): Known | undefined {
  if (!whole || (step !== null && whole.changedKeys.includes(step))) return undefined;
  const parts = whole.parts.map((part) =>
    step === null
      ? part.shape.items && { ...part, shape: part.shape.items }
      : keysOf(part).find(({ owner }) => owner.name === step),
  );
  return parts.every((part) => part !== undefined) ? { ...whole, parts, constants: [] } : undefined;
}

function resultOf(
  project: Project,
  file: FileSymbol,
  [first = '', second, third]: readonly string[],
): Known | undefined {
  const { funcs, namespaces } = namesOf(project, file);
  const func = second === undefined ? funcs.lookup(first)[0] : memberNamed(namespaces.lookup(first)[0], 'Func', second);
  const shape = third === undefined && isKind(func, 'Func') ? func.data.result : undefined;
  return func && shape && { ...NOTHING, parts: [{ shape, owner: func, func }] };
}

function variableAt(project: Project, file: FileSymbol, path: readonly string[]): MemorySymbol | undefined {
  const [first = '', second = first, third] = path;
  if (path.length > 1 && first !== 'Public' && first !== 'Private') return undefined;
  if (third !== undefined)
    return path.length === 3 ? memberNamed(agentCalled(project, second), 'variable', third) : undefined;
  const own = memberNamed(file, 'variable', second);
  if (first !== 'Public') return own ?? memberNamed(file, 'global', second);
  return memberNamed(graphOf(project), 'global', second) ?? own;
}

function heldBy(project: Project, variable: MemorySymbol, hops: number): Known | undefined {
  const start = startOf(project, variable);
  if (start === 'anything') return undefined;
  const received = subjectsOf(variable).flatMap((subject) => project.facts(RECEIVES, subject));
  return union([
    { ...NOTHING, constants: start === 'empty' ? [] : start },
    ...received.map(({ value, location }) => resolve(project, fileAt(project, location.uri), value, hops + 1)),
  ]);
}

function fileAt(project: Project, uri: string): FileSymbol | undefined {
  const name = normalizeName(stemOf(uri));
  const symbols = (['agent', 'library', 'graph'] as const).flatMap((kind) => project.exports(kind, name));
  return symbols.filter((symbol) => isKind(symbol, 'agent', 'library', 'graph')).find(({ id }) => id === uri);
}
