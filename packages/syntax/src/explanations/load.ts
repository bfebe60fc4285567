import type { Explanations } from './example.ts';

/** The texts are long and seldom needed, so they are no part of what a run loads. */
export async function loadExplanations(): Promise<Explanations> {
  const { TOPICS } = await import('./topics.ts');
  return Object.fromEntries(Object.values(TOPICS).flatMap((topic) => Object.entries(topic)));
}
