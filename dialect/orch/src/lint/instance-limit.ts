import type { LintPass } from '@orchlang/language';
import { includedAgents } from '../included-agents.ts';

const MAX_INSTANCES = 1_000_000;

export const instanceLimit: LintPass = {
  name: 'instance-limit',
  run(file) {
    let instances = 0;
    const pastLimit = includedAgents(file).find(({ count }) => (instances += count) > MAX_INSTANCES)?.node;
    if (!pastLimit) return;
    file.report({
      code: 'limit-exceeded',
      severity: 'error',
      message: 'a program can have at most 1,000,000 instances',
      location: file.document.locate(pastLimit.get('count') ?? pastLimit),
      label: 'this takes it past the limit',
    });
  },
};
