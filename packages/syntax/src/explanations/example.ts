import type { Explanation } from '@orchlang/language';

export type Explanations = Readonly<Record<string, Explanation>>;

const DIFFERENCE = /«([^|]*)\|([^»]*)»/g;

/** Makes both examples from one indented fixture, in which `«wrong|right»` marks where they differ. */
export function explained(text: string, fixture: string): Explanation {
  const [, indent = ''] = /^\n( *)/.exec(fixture) ?? [];
  const source = `${fixture.replaceAll(`\n${indent}`, '\n').trim()}\n`;
  return { text, wrong: source.replace(DIFFERENCE, '$1'), right: source.replace(DIFFERENCE, '$2') };
}

/** The same for the source of one agent, `Worker`, with a graph that starts it. */
export function inAgent(text: string, source: string): Explanation {
  const { wrong, right } = explained(text, source);
  const start = '-- main.orch --\nInclude Worker\nRoute { on_start : Worker }\n-- Worker.aeon --\n';
  return { text, wrong: `${start}${wrong}`, right: `${start}${right}` };
}
