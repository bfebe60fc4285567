/** The highlight queries of the two grammars. scripts/gather.ts writes the module. */
declare const highlights: Readonly<Record<'orch' | 'python', string>>;
export default highlights;
