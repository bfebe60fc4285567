import { describe, expect, test } from 'vitest';
import { build, load } from '../test/kit.ts';

const TRIAGE = `-- triage.prompt --
---
input:
  schema:
    text: string
output:
  schema:
    team(enum): [billing, other]
    notes(array):
      words: string
---
{{text}}`;

/** Each finding as `severity[code] text`, with the text that it marks. */
async function findings(fixture: string): Promise<string[]> {
  const { diagnostics, files } = await load(fixture);
  return diagnostics
    .filter(({ severity }) => severity !== 'hint')
    .map(
      ({ severity, code, location }) =>
        `${severity}[${code}] ${files.get(location!.uri)!.slice(location!.start, location!.end)}`,
    );
}

const project = (agent: string, rest = TRIAGE, graph = 'Route { on_start : A }') =>
  `-- main.orch --\nInclude A\n${graph}\n-- A.aeon --\n${agent}\nRoute { on_start : t }\n${rest}`;
const withSchema = (template: string) =>
  `---\ninput:\n  schema:\n    title: string\n    people(array):\n      name: string\n---\n{{title}}{{people}}${template}`;

test.each([
  [withSchema('{{titel}}'), 'error[undefined-name] titel'],
  [withSchema('{{#each people}}{{nmae}}{{/each}}'), 'error[undefined-name] nmae'],
  [withSchema('{{#each people}}{{title}}{{/each}}'), 'error[undefined-name] title'],
  [withSchema('{{#with people.[0] as |p|}}{{p.age}}{{/with}}'), 'error[undefined-name] age'],
  [withSchema('{{> sign}}\n-- _sign.prompt --\n{{who}}'), 'error[undefined-name] sign'],
  ['{{> nothing}}', 'error[undefined-name] nothing'],
  ['{{shout a}}', 'error[undefined-name] shout'],
  ['{{role "sytem"}}', 'error[undefined-name] sytem'],
  ['{{@auth.name}}', 'warning[undefined-name] auth'],
  ['---\ntools: [lokup, files/*]\n---\nHi', 'error[undefined-name] lokup'],
  [
    '---\ntools: [f]\n---\nHi\n-- a.lib --\nFunc f() { pass }\n-- b.lib --\nFunc f() { pass }\n-- main.orch --\nInclude A\nRoute { on_start : A }\n-- A.aeon --\nInclude p\nTask t { p() }\nRoute { on_start : t }',
    'error[ambiguous-name] f',
  ],
  ['{{#if a}}', 'error[syntax] {{#if a}}'],
  ['{{#if a}}{{/each}}', 'error[syntax] {{/each}}'],
  ['{{else}}', 'error[syntax] {{else}}'],
  ['a {{b', 'error[syntax] {{'],
  ['{{a + b}}', 'error[syntax] +'],
  ['{{!-- a }}', 'error[syntax] {{!'],
  ['{{#if a b}}{{/if}}', 'error[argument-count] if'],
  ['---\nmodel: a\nHi', 'error[syntax] ---'],
  ['---\nmodel: a\nmodel: b\n---\nHi', 'error[syntax] m'],
  ['---\nmetadata: &a [*a]\n---\nHi', 'error[syntax] [*a]'],
  ['---\nmodle: a\nmy.own: b\n---\nHi', 'warning[ignored-setting] modle'],
  ['---\noutput:\n  schema:\n    a(list): string\n---\nHi', 'error[invalid-schema] list'],
  ['---\noutput:\n  schema: { properties: { a: { type: strng } } }\n---\nHi', 'error[invalid-schema] strng'],
  ['---\ninput:\n  schema: string\n---\n{{a}}', 'warning[ignored-setting] string'],
  ['---\ninput:\n  schema:\n    a?: string\n---\nHi', 'warning[unused-input] a'],
  [`${'{{#each a}}'.repeat(19)}${'{{/each}}'.repeat(19)}`, 'error[limit-exceeded] each a'],
])('%j gets %s', async (text, finding) => {
  expect(await findings(`-- p.prompt --\n${text}`)).toEqual([finding]);
});

test.each([
  ['log(triage())', 'error[argument-count] triage'],
  ['log(triage("a", "b"))', 'error[argument-count] triage'],
  ['log(triage("a", tone = 1))', 'error[argument-count] triage'],
  ['log(triage(1))', 'warning[type-mismatch] 1'],
  ['log(triage("a", history = [], chat = [], model = "openai/b", stream = true))', undefined],
  ['v = triage("a")\nlog(v["taem"])', 'error[unknown-key] taem'],
  ['v = triage("a")\nlog(v.team.upper(), v.keys(), max(v, key = v.get))', 'error[unknown-key] team'],
  ['FOR note IN triage("a")["notes"] { log(f"{note.word}") }', 'error[unknown-key] word'],
  ['v = triage("a")\nlog(v.get("taem"))', 'warning[unknown-key] taem'],
  ['v = triage("a")\nFOR note IN v["notes"] { log(note["word"]) }', 'error[unknown-key] word'],
  ['v = triage("a")\nv["seen"] = 1\nlog(v["seen"], v["sen"])', 'error[unknown-key] sen'],
  ['v = triage("a")\nv.update({"seen": 1})\nlog(v["seen"])', undefined],
  ['v = triage("a")\nv = dict(seen = 1)\nlog(v["seen"])', undefined],
  ['team = triage("a")["team"]\nlog("biling" != team)', 'warning[impossible-value] "biling"'],
  ['log(triage("a")["team"] IN ["billing", "othr"])', 'warning[impossible-value] "othr"'],
  ['v = triage("a")\nv["team"] = "mine"\nlog(v["team"] == "mine")', undefined],
  ['triage = triage("a")\nlog(triage.keys())', undefined],
])('in a Task, %j gets %s', async (code, finding) => {
  expect(await findings(project(`Include triage\nTask t {\n${code}\n}`))).toEqual(finding ? [finding] : []);
});

test("a helper's arguments are counted", async () => {
  const files =
    '-- p.prompt --\n{{f a n=1}}{{f a b c}}{{f n=1}}{{f a m=1}}\n-- h.lib --\nFunc f(x, n = 2) { return x * n }';
  expect(await findings(project('Include p\nTask t { log(p()) }', files))).toEqual(
    ['f a b c', 'f n=1', 'f a m=1'].map((call) => `error[argument-count] ${call}`),
  );
});

test("a comprehension's variable is not the result that a local of its name holds", async () => {
  const func = 'Func f(rows) {\n    v = triage("a")\n    return [v["id"] for v in rows], v["taem"]\n}';
  expect(await findings(project(`Include triage\n${func}\nTask t { log(f([])) }`))).toEqual([
    'error[unknown-key] taem',
  ]);
});

test('a result is followed through a Func, and through memory into the rules of the graph', async () => {
  const agent = `Include triage
Private { dict verdict }
Func f(text) {
    v = triage(text)
    return v["taem"], v["team"] == "x"
}
Task t { verdict = triage("a")  Public.team = verdict["team"]  log(f("a")) }
Route { verdict["team"] == "y" : t }`;
  const fixture = project(agent, TRIAGE, 'Public string team\nRoute { on_start : A  team == "z" : A  team == "" : A }');
  expect(await findings(fixture.replace('\nRoute { on_start : t }', ''))).toEqual([
    'error[unknown-key] taem',
    ...['x', 'y', 'z'].map((value) => `warning[impossible-value] "${value}"`),
  ]);
});

test.each([
  ['len(said) < 4', 'log(p("a"))', '', []],
  ['len(said) < 4', 'log(p("a", chat = said))', '', []],
  ['len(said) < 4', 'log(p("a", chat = other))', '', ['warning[endless-rule] len(said) < 4']],
  ['len(said) < 4', 'log(p("a"))', 'tools: [note]', ['warning[endless-rule] len(said) < 4']],
  ['p(said) == "more"', 'other.append(1)', '', []],
])('the rule `%s` for a Task with `%s` and %j gets %j', async (condition, code, frontMatter, expected) => {
  const agent = `Include p\nPrivate { list said  list other }\nTask t { ${code} }\nRoute { ${condition} : t }`;
  const files = `-- p.prompt --\n---\n${frontMatter}\n---\n{{a}}\n-- h.lib --\nFunc note() { Private.other.append(1) }`;
  expect(await findings(project(agent, files))).toEqual(expected);
});

test.each([
  ['Task t { p(Private.b, a) }', ['warning[swapped-arguments] Private.b']],
  ['Func f(a, b) { p(b, a) }\nTask t { f(a, b) }', ['warning[swapped-arguments] b']],
  ['Task t { p(a, b)  p(b, "new")  p(a = b, b = a)  p(b, b = a) }', []],
])('with no schema, %j gets %j', async (code, expected) => {
  const agent = `Include p\nPrivate { string a  string b }\n${code}`;
  expect(await findings(project(agent, '-- p.prompt --\n{{a}}{{b}}'))).toEqual(expected);
});

describe('Include', () => {
  const BROKEN = '{{ not a template';

  test.each([
    ['json', 'json.dumps(1)', ''],
    ['markdown', 'markdown.markdown("a")', ''],
    ['say', 'say', '-- say.py --\n'],
    ['say', 'say', '-- say/__init__.py --\n'],
  ])('prefers the module %s in %s', async (name, use, files) => {
    const fixture = project(`Include ${name}\nTask t { log(${use}) }`, `${files}-- ${name}.prompt --\n${BROKEN}`);
    expect(await findings(fixture)).toEqual([`warning[hidden-file] ${name}`, 'warning[syntax] {{']);
    expect((await build(fixture))['program.py']).toContain(`import ${name}`);
  });

  test('prefers a library', async () => {
    const fixture = project(
      'Include say\nTask t { log(f()) }',
      `-- say.lib --\nFunc f() { return 1 }\n-- say.prompt --\n${BROKEN}`,
    );
    expect(await findings(fixture)).toEqual(['warning[hidden-file] say', 'warning[syntax] {{']);
  });

  test('makes errors count, also in the tools and partials of a prompt', async () => {
    const files = `-- p.prompt --\n---\ntools: [q]\n---\nHi\n-- q.prompt --\n{{> r}}\n-- _r.prompt --\n${BROKEN}`;
    const found = await findings(project('Include p\nTask t { log(p()) }', files));
    expect(found).toEqual(['error[syntax] {{', 'error[syntax] r']);
    expect(await findings(project('Task t { log(1) }', files))).toEqual(
      found.map((each) => each.replace('error', 'warning')),
    );
  });

  test('reaches into a folder, whose prompts take the nearest partial', async () => {
    const files = [
      '-- prompts/ask.prompt --\n{{> near}}{{> far}}',
      '-- prompts/_near.prompt --\nNEAR {{a}}',
      '-- _near.prompt --\nHIDDEN',
      '-- _far.prompt --\nFAR {{b}}',
    ];
    const program = (await build(project('Include prompts.ask\nTask t { log(ask(a = 1, b = 2)) }', files.join('\n'))))[
      'program.py'
    ];
    expect(program?.match(/NEAR|HIDDEN|FAR/g)).toEqual(['NEAR', 'FAR']);
  });
});

test('a stray prompt that is not text hides no mistake', async () => {
  const { workspace } = await load(project('Task t { log(nothing) }', '-- p.prompt --\n'));
  const [agent, , prompt] = workspace.documents().map(({ uri }) => uri);
  await workspace.setFile(prompt!, new Uint8Array([0x41, 0xe9, 0, 0xff, 1]));
  expect(workspace.analysis(prompt!)?.diagnostics.map(({ severity }) => severity)).toEqual(['warning']);
  expect(workspace.analysis(agent!)?.diagnostics.map(({ code }) => code)).toEqual(['undefined-name']);
});

test("a change to a partial changes its prompt's parameters for their callers", async () => {
  const { workspace } = await load(
    project('Include p\nTask t { log(p(who = 1)) }', '-- p.prompt --\n{{> s}}\n-- _s.prompt --\n{{who}}'),
  );
  const uriOf = (path: string) => workspace.documents().find((document) => document.path === path)!.uri;
  await workspace.setFile(uriOf('_s.prompt'), '{{whom}}');
  expect(workspace.analysis(uriOf('A.aeon'))?.diagnostics.map(({ code }) => code)).toEqual(['argument-count']);
});

test('a flood of tags that are never closed gets one error, and is not parsed to its end', async () => {
  for (const [piece, opener] of [
    ['{', '{{{{'],
    ['{{a ', '{{'],
  ] as const) {
    const fixture = `-- p.prompt --\n{{fine}} ${piece.repeat(5000)}`;
    expect(await findings(fixture)).toContain(`error[syntax] ${opener}`);
    const { workspace, diagnostics } = await load(fixture);
    expect(diagnostics.filter(({ location }) => location)).toHaveLength(1);
    expect(workspace.documents()[0]?.nodesOfType('tag')).toHaveLength(102);
  }
});
