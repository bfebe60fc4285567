import type { LintPass } from '@orchlang/language';
import { nullComparison } from '../types/null-comparison.ts';
import { typeMismatch } from '../types/type-mismatch.ts';
import { neverTrue } from './never-true.ts';
import { unassignedLocal } from './unassigned-local.ts';
import { unreachableAgent } from './unreachable-agent.ts';
import { unreachableRule } from './unreachable-rule.ts';
import { unreachableTask } from './unreachable-task.ts';
import { unusedAgent } from './unused-agent.ts';
import { unusedFunc } from './unused-func.ts';
import { unusedInclude } from './unused-include.ts';
import { unusedLocal } from './unused-local.ts';
import { unusedVariable } from './unused-variable.ts';

/** Warnings about programs that compile. A false one is a fault, so each pass says nothing when it is in doubt. */
export const FLOW_PASSES: readonly LintPass[] = [
  typeMismatch,
  nullComparison,
  neverTrue,
  unreachableRule,
  unreachableTask,
  unreachableAgent,
  unassignedLocal,
  unusedLocal,
  unusedVariable,
  unusedFunc,
  unusedInclude,
  unusedAgent,
];
