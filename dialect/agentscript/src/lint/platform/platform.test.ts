import { Workspace } from '@orchlang/language';
import { expect, test } from 'vitest';
import { agentScriptDialect } from '../../index.ts';

const workspace = new Workspace({ dialects: [agentScriptDialect] });
const START = 'start_agent a:\n  description: "A"\n';

/** Each finding is given with the text that it points at. */
async function analyze(script: string) {
  const text = script.includes('start_agent') ? script : `${script}\n${START}`;
  await workspace.setFile('file:///a.agent', text);
  const { diagnostics, output } = workspace.analysis('file:///a.agent')!;
  const found = diagnostics.map(({ code, severity, location }) =>
    [severity, code, text.slice(location!.start, location!.end)].join(' '),
  );
  return { found, json: output && JSON.parse(output.text) };
}

const config = (...lines: string[]) => `config:\n  agent_name: "A"\n${lines.map((line) => `  ${line}\n`).join('')}`;
const variable = (declaration: string) => `variables:\n  ${declaration}\n`;
const steps = (lines: string) =>
  `${variable('v: mutable string')}${START}  reasoning:\n    instructions: ->\n      ${lines}`;
const action = (lines: string) => `${START}  actions:\n    act:\n      ${lines}\n`;
const connected = (lines: string) => `connected_subagent c:\n  target: "agent://C"\n  ${lines}\n`;
const format = (lines: string) =>
  `connection messaging:\n  response_formats:\n    card:\n      description: "C"\n      ${lines}`;
const CLASSIFIER = `${START}  model_config:\n    model: "model://sfdc_ai__DefaultEinsteinHyperClassifier"\n`;
const SOURCE = '\n    source: @VoiceCall.Id';

test.each([
  '# @dialect: AgentForce=2.3',
  '# @dialect: agentscript=2',
  `${config('agent_type: "AgentforceServiceAgent"')}access:\n  default_agent_user: "u"`,
  config('agent_type: "AgentforceEmployeeAgent"', 'default_agent_user: None', 'additional_parameter__x: 1'),
  config('runtime:', '  reset_to_initial_node: False', 'temperature: .5'),
  'context:\n  memory:\n    enabled: True',
  'connection slack:\n  empty',
  connected('inputs:\n    empty'),
  'model_config:\n  params:\n    empty',
  `${CLASSIFIER}  skills:\n    empty\n  reasoning:\n    actions:\n      empty`,
  'language:\n  default_locale: "en_US"\nmodality voice:\n  languages:\n    empty',
  ['a', 'b']
    .map((name) => `connection ${name}:\n  inputs:\n    p: string\n  escalation_message: | {!@inputs.p}\n`)
    .join(''),
  'modality voice:\n  outbound:\n    pronunciations:\n      -\n        grapheme: "a"\n        phoneme: "b"',
  format('inputs:\n        title: string\n  reasoning:\n    response_actions:\n      show: @response_formats.card'),
  variable('collect: mutable datetime = 2030-01-02T10:00Z\n  empty: mutable number = 1.'),
  steps('set @variables.v = max(*@variables.v, \\\n  @system_variables.last_reply.interrupted)'),
  `${action('target: "flow://A"\n      inputs:\n        p: mutable string')}  reasoning:\n    actions:\n      t: @actions.act with p = ...`,
  `${variable('v: string')}${START}  schema: "node://byon/a"\n  parameters:\n    own:\n      p: @variables.v\n  on_exit:\n    transition to @subagent.a`,
  `${START}  skills:\n    s:\n      target: "skill://S"`,
])('the platform accepts %j', async (script) => {
  expect((await analyze(script)).found).toEqual([]);
});

test.each([
  ['config', 'config:\n  description: "D"'],
  ['agent_name', config('developer_name: "B"')],
  ['"Butler"', config('agent_type: "Butler"')],
  ['"AgentforceServiceAgent"', config('agent_type: "AgentforceServiceAgent"')],
  ['None', config('default_agent_user: None')],
  ['"no"', config('runtime:', '  streaming: "no"')],
  ['runtime', config('runtime:', '  - 1')],
  ['additional_parameter__disable_graph_runtime', config('additional_parameter__disable_graph_runtime: True')],
  ['recommended_prompts', 'system:\n  recommended_prompts:\n    welcome_screen: True'],
  ['Account', 'access:\n  sharing_policy:\n    custom_sharing_entities:\n      - Account'],
  ['messages', 'system:\n  messages:\n    welcome: "Hi"'],
  ['v', `${variable('v: mutable string')}system:\n  messages:\n    error: | Sorry, {!@variables.v}`],
  ['instructions', 'system:\n  instructions: ->\n    | Be kind.'],
  ['a__b', variable('a__b: string')],
  ['date', variable('date: string')],
  ['linked', variable('v: linked string')],
  ['"x"', variable(`v: linked string = "x"${SOURCE}`)],
  ['list[string]', variable(`v: linked list[string]${SOURCE}`)],
  ['source', variable(`v: mutable string${SOURCE}`)],
  ['@Case.Id', variable('v: linked string\n    source: @Case.Id')],
  ['"Public"', variable('v: string\n    visibility: "Public"')],
  ['actions', 'actions:\n  act:\n    target: "flow://A"'],
  ['act', action('label: "A"')],
  ['"ftp://A"', action('target: "ftp://A"')],
  ['inputs', action('target: "apex://A"\n      inputs:')],
  ['"flow://S"', `${START}  skills:\n    s:\n      target: "flow://S"`],
  ['if', steps('if True:\n        if False:\n          | No')],
  ['sum', steps('| {!sum([1])} {!len([])}')],
  ['*', steps('| {!2 * 3}')],
  ['"Help"', `${START}  reasoning:\n    instructions: "Help"`],
  ['after_reasoning', `${CLASSIFIER}  after_reasoning:\n    transition to @subagent.a`],
  ['@utils.escalate', `${CLASSIFIER}  reasoning:\n    actions:\n      t: @utils.escalate`],
  ['top_k', 'model_config:\n  params:\n    top_k: 1'],
  ['"shop"', `${START}  schema: "shop"`],
  ['"mcp://C"', 'connected_subagent c:\n  target: "mcp://C"'],
  ['p', connected('inputs:\n    p: string')],
  ['1 + 1', connected('inputs:\n    p: number = 1 + 1')],
  ['"yes"', connected('delegate_escalation: "yes"')],
  ['gone', connected('after_response:\n    set @variables.gone = 1')],
  ['@connected_subagent.c', connected('label: "C"') + steps('| Ask {!@connected_subagent.c}')],
  ['label', 'connection slack:\n  label: "S"'],
  ['outbound_route_name', 'connection messaging:\n  outbound_route_name: "R"'],
  ['card', format('target: "apex://Card"')],
  ['"web://C"', format('inputs:\n        c: object\n          schema: "web://C"')],
  ['9', 'modality voice:\n  outbound_speed: 9'],
  ['voice_id', 'modality voice:\n  voice_id: "v"\n  inbound:\n    filler_words_detection: True'],
  ['fr', 'language:\n  default_locale: "de"\nmodality voice:\n  languages:\n    fr:\n      is_default: True'],
])('the platform refuses %s, and the script still compiles', async (piece, script) => {
  const { found, json } = await analyze(script);
  expect(found).toEqual([`warning platform-refuses ${piece}`]);
  expect(json.version).toBe(1);
});

test("a key that is like one of the platform's, or is one elsewhere, stays a warning", async () => {
  const { found, json } = await analyze(config('rule: "R"', 'context:', '  memory: 1', 'parameters:', '  a: 1'));
  expect(found).toEqual(['rule', 'context', 'parameters'].map((key) => `warning unknown-key ${key}`));
  expect(json.config).toEqual({ agent_name: 'A', rule: 'R', context: { memory: 1 }, parameters: { a: 1 } });
});

test('`collect` and `access` are in the JSON form', async () => {
  const script = steps('collect @variables.v\n        message: "Which?"');
  const { json } = await analyze(`access:\n  default_agent_user: "u"\n${script}`);
  expect(json.access).toEqual({ default_agent_user: 'u' });
  expect(json.subagents.a.reasoning.instructions).toEqual([{ kind: 'collect', variable: 'v', message: 'Which?' }]);
  expect((await analyze(script.replace('mutable ', ''))).found).toEqual(['error immutable-variable v']);
});

test("another vendor's dialect is one error, and a misspelt name is not taken for one", async () => {
  const body = '\norchestrator o:\n  llm: @llm.x ?? 1\nstart_agent:';
  expect((await analyze(`# @dialect: AGENTFABRIC=1.0-BETA${body}`)).found).toEqual([
    'error unknown-dialect AGENTFABRIC',
  ]);
  expect(workspace.analysis('file:///a.agent')!.diagnostics[0]!.message).toContain("another vendor's dialect");
  expect((await analyze(`# @dialect: agentfroce${body}`)).found.length).toBeGreaterThan(1);
});
