import { load } from './kit.ts';

/** A graph that starts the agent `A` once. */
export const STARTS_A = '-- main.orch --\nInclude A\nRoute { on_start : A }\n';

/** The messages of a fixture's diagnostics with this code. An error fails the test, since it may hide warnings. */
export async function messagesOf(code: string, fixture: string): Promise<string[]> {
  const { diagnostics } = await load(fixture.replace(/^ +/gm, ''));
  const error = diagnostics.find(({ severity }) => severity === 'error');
  if (error) throw new Error(`${error.code}: ${error.message}`);
  return diagnostics.filter((diagnostic) => diagnostic.code === code).map(({ message }) => message);
}

/** The codes of a fixture's errors and warnings. */
export async function codesOf(fixture: string): Promise<string[]> {
  const { diagnostics } = await load(fixture.replace(/^ +/gm, ''));
  return diagnostics.filter(({ severity }) => severity !== 'hint').map(({ code }) => code);
}
