import type { DeclarationSchema, SyntaxNode } from '@orchlang/language';
import { type Block, type Blocks, field, fields, occurring, section } from './block.ts';

const ACTION = fields({
  target: ['string', 'The URI of what does the work, such as `flow://Name`.'],
  source: ['string', 'The name of the shared function that the action comes from.'],
  require_user_confirmation: ['boolean', 'Whether the user must agree before it runs.'],
  include_in_progress_indicator: ['boolean', 'Whether the user is shown that it is running.'],
  progress_indicator_message: ['text', 'What the user is shown while it runs.'],
});
const INPUT = fields({
  is_required: ['boolean', 'Whether the action cannot run without it.'],
  is_user_input: ['boolean', 'Whether the user is asked for it.'],
});
const OUTPUT = fields({
  is_displayable: ['boolean', 'Whether the user may be shown it.'],
  is_used_by_planner: ['boolean', 'Whether the model may reason with it.'],
  filter_from_agent: ['boolean', 'Whether it is kept from the model.'],
});

function typed(kind: string, ...properties: readonly string[]): Block {
  const describe = (node: SyntaxNode) => ({
    detail: [node.get('modifier')?.text, node.get('value')?.text].join(' ').trim(),
  });
  const declares: DeclarationSchema = { kind, field: 'key', describe };
  const contains = occurring('optional', 'description', 'label', ...properties);
  return { label: kind, value: 'type', isOpen: true, declares, contains };
}

/** Variables and actions. */
export const DECLARATIONS: Blocks = {
  ...ACTION,
  ...INPUT,
  ...OUTPUT,
  ...fields({
    description: ['text', 'What it is for. The model reads this.'],
    label: ['string', 'The name that people see. The model does not read it.'],
    visibility: ['string', 'Whether callers of the agent may set it.'],
    complex_data_type_name: ['string', "The platform's type for an `object`."],
  }),
  variables: section('variables', 'What the agent remembers, across turns and subagents.', {
    each: 'variable',
    snippet: 'variables:\n\t${1:name}: mutable ${2:string}',
  }),
  variable: typed('variable', 'variable_source', 'visibility'),
  variable_source: field('source', 'reference', 'Where the platform takes the value of a `linked` variable from.'),
  actions: section('actions', 'The outside tools that can be run here.', { each: 'action' }),
  action: {
    label: 'action',
    value: 'none',
    isOpen: true,
    scope: true,
    declares: { kind: 'action', field: 'key' },
    contains: occurring('optional', 'description', 'label', 'inputs', 'outputs', ...Object.keys(ACTION)),
  },
  inputs: section('inputs', 'What the action takes. `with` gives each a value.', { each: 'input' }),
  input: typed('input', 'complex_data_type_name', ...Object.keys(INPUT)),
  outputs: section('outputs', 'What the action gives, as `@outputs.name`.', { each: 'output' }),
  output: typed('output', 'complex_data_type_name', ...Object.keys(OUTPUT)),
};
