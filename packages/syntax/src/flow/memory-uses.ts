import { type Document, stemOf, type SyntaxNode } from '@orchlang/language';
import { isBuiltInInclude } from '../names/built-ins.ts';
import { includesIn } from '../names/facts.ts';
import { funcBodyOf } from '../names/func-body.ts';
import { assigns, declaredIn, readingsOf, roleOf, type Use } from '../names/reading.ts';
import { type FileSymbol, normalizeName } from '../names/symbols.ts';
import { argumentsAfter, isStarred, memberAfter, variableAfter } from '../names/usage.ts';
import { nodesOf, targetsIn } from '../nodes.ts';
import { constantOf } from './constants.ts';

/** In a subject, it stands for every agent or for every variable. */
export const ANY = '*';
/** In a subject, it stands where the name of an agent would, for the globals. */
export const GLOBAL = 'Public';

const EVERYTHING = [subjectOf(ANY, ANY), subjectOf(GLOBAL, ANY)];

export function subjectOf(owner: string, name: string): string {
  return `${owner}.${name}`;
}

/** The subject of the variable that a use of `clones` reads, if it reads any. */
export function readThroughClones(clones: SyntaxNode): string[] {
  const member = memberAfter(clones);
  if (member?.text === 'size' || member?.text === 'my_index') return [];
  const [agent, variable] = argumentsAfter(member?.parent) ?? [];
  const name = agent && isStarred(agent) ? undefined : constantOf(variable);
  return [subjectOf(ANY, typeof name === 'string' ? normalizeName(name) : ANY)];
}

/** What a file does with a variable. It may be only to look at it. */
export interface MemoryUses {
  /** The uses whose whole expression shows what happens. */
  readonly shown: Pick<Use, 'value' | 'role'>[];
  /** Whether anything may happen. */
  isHandedOn: boolean;
}

interface FileUses {
  /** By each variable that they may be: `Worker.made`, `Public.jobs`, or for a library's `Private.made`, `*.made`. */
  readonly bySubject: ReadonlyMap<string, MemoryUses>;
  /** The names after `Public.` that the file does not declare. */
  readonly publicNames: string[];
}

/** It looks at no other file, so where a name may mean several things it counts as a use of each. */
export function findMemoryUses(document: Document, kind: FileSymbol['kind']): FileUses {
  const owner = kind === 'library' ? ANY : normalizeName(stemOf(document.uri));
  const declared = declaredIn(document);
  const bySubject = new Map<string, MemoryUses>();
  const byPath = new Map<string, MemoryUses[]>();
  const publicNames: string[] = [];
  const mention = (subject: string): MemoryUses => {
    let uses = bySubject.get(subject);
    if (!uses) bySubject.set(subject, (uses = { shown: [], isHandedOn: false }));
    return uses;
  };
  const handOn = (subject: string): void => void (mention(subject).isHandedOn = true);
  // Any variable of an agent may mirror a global.
  const own = (name: string): string[] =>
    kind === 'graph' ? [subjectOf(GLOBAL, name)] : [subjectOf(GLOBAL, name), subjectOf(owner, name)];

  const addVariable = (use: Use, isPython: boolean): void => {
    const { name, path, value } = use;
    const isPublic = path.startsWith('Public.');
    let all = byPath.get(path);
    if (!all) {
      const isOwn = !isPublic || kind === 'library' || declared.get(name)?.isPublic;
      if (isPublic && !declared.has(name)) publicNames.push(name);
      byPath.set(path, (all = (isOwn ? own(name) : [subjectOf(GLOBAL, name)]).map(mention)));
    }
    for (const { shown } of all) shown.push(use);
    const inner = isPublic ? variableAfter(value) : undefined;
    if (inner?.parent)
      mention(subjectOf(name, document.nameOf(inner))).shown.push({ value: inner.parent, role: roleOf(inner.parent) });
    // Only Python can hold `Public.Worker` as a value.
    else if (isPublic && isPython) handOn(subjectOf(name, ANY));
  };

  for (const { func, uses } of readingsOf(document).all) {
    if (func && funcBodyOf(func).isMisread) EVERYTHING.forEach(handOn);
    for (const use of uses) {
      const { origin, name } = use;
      if (origin === 'variable') addVariable(use, func !== undefined);
      else if (origin === 'memory')
        (name === 'Public' || kind === 'library' ? EVERYTHING : [...declared.keys()].flatMap(own)).forEach(handOn);
      else if (name === 'clones' && origin === 'outer') ['clones', ...readThroughClones(use.node)].forEach(mention);
      // A global without `Public.` has a diagnostic of its own, as has a rule for an agent that is not included.
      else if (!func && use.node.field !== 'callee') (assigns(use) ? handOn : mention)(subjectOf(GLOBAL, name));
    }
  }
  if (kind === 'graph') for (const name of doubtfulTargets(document)) mention(subjectOf(GLOBAL, name));
  for (const fanOut of nodesOf(document, 'fan_out')) {
    const agent = document.nameOf(fanOut.parent?.get('target') ?? fanOut);
    for (const name of fanOut.getAll('name')) handOn(subjectOf(agent, document.nameOf(name)));
  }
  if (document.misplaced.length > 0) EVERYTHING.forEach(handOn);
  return { bySubject, publicNames };
}

/** The targets of a graph's rules that may be meant as something else: a global, or an agent that it does not include. */
function doubtfulTargets(graph: Document): string[] {
  const included = new Set(includesIn(graph).map(({ intended }) => intended));
  const globals = declaredIn(graph);
  return targetsIn(graph)
    .map((each) => graph.nameOf(each.get('target')))
    .filter((name) => !included.has(name) || isBuiltInInclude(name) || globals.has(name));
}
