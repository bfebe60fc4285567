import { expect, test } from 'vitest';
import { check, load } from '../../test/kit.ts';

const MEMORY = 'int n  float f  char c  string s  list xs  tuple pair  bool ok  dict d';

async function messagesFor(statements: string): Promise<string[]> {
  const { diagnostics } = await load(`
    -- main.orch --
    Include A
    Route { on_start : A }
    -- A.aeon --
    Include math
    Private { ${MEMORY} }
    Func ask() { return 1 }
    Task t { ${statements} }
    Route { on_start : t }`);
  return diagnostics
    .filter(({ code, severity }) => code === 'type-mismatch' || severity === 'error')
    .map(({ message }) => message);
}

test.each([
  ['n = "ten"', '`n` is an `int`, but it is given a `string`'],
  ['n = n / 2', '`n` is an `int`, but it is given a `float`'],
  ['n /= 2', '`n` is an `int`, but it is given a `float`'],
  ['Private.n = true', '`n` is an `int`, but it is given a `bool`'],
  ['n = input("?")', '`n` is an `int`, but it is given a `string`'],
  ['n, s = 1, 2', '`s` is a `string`, but it is given an `int`'],
  ['half = n / 2  n = half', '`n` is an `int`, but it is given a `float`'],
  ['c = "xy"', '`c` is a `char`, but it is given a `string`'],
  ['xs = (1, 2)', '`xs` is a `list`, but it is given a `tuple`'],
  ['log("n is " + n)', '`+` does not work on a `string` and an `int`'],
  ['n = agentId + 1 + 2', '`+` does not work on a `string` and an `int`'],
  ['log(xs + pair)', '`+` does not work on a `list` and a `tuple`'],
  ['log(s * f)', '`*` does not work on a `string` and a `float`'],
  ['log(null - 1)', '`-` does not work on `null` and an `int`'],
  ['xs += n', '`+=` does not work on a `list` and an `int`'],
  ['log(-s)', '`-` does not work on a `string`'],
  ['log(n == "1")', 'an `int` is never equal to a `string`'],
  ['log(0 < n < s)', '`<` cannot compare an `int` with a `string`'],
  ['log(d >= d)', '`>=` cannot compare a `dict` with a `dict`'],
  ['log(ask() IN n)', '`IN` cannot look inside an `int`'],
  ['log(n NOT IN s)', '`IN` cannot look for an `int` in a `string`'],
  ['FOR i IN n { log(i) }', '`FOR` cannot go through an `int`'],
  ['log(n[0])', 'an `int` has no elements'],
  ['log(xs[len(xs) / 2])', 'the index of a `list` is an `int`, but this is a `float`'],
])('%s', async (statements, message) => {
  expect(await messagesFor(statements)).toEqual([message]);
});

test.each([
  'n = null  s = null  xs = None',
  'f = n  f += 1  f = 1e3  n = 0xE  n = 2 ** n  n = -n',
  'n = n + (f > 1)  ok = n AND ask()  ok = NOT n  log(ok == 1)',
  'c = "x"  c = ""  c = "🙂"  c = "\\n"  c = s[0]  s = c  c = s',
  'n = ask()  n = xs[0]  n = d["k"]  n = math.floor(f)  n = round(f)  n = sum(xs)  n, s = pair',
  'xs += pair  xs += s  xs = xs[1:] + [n]  xs = 3 * xs  xs[0] = s  d[f] = 1',
  's = "%d" % n  s = "-" * n  s = str(n) + s  s = s OR "none"',
  'log(n == f, n != null, s < c, xs < xs, c IN s, n IN d, 0 < n IS int)',
  'x = 1  x = "one"  log(x + "!", x + 1)',
  'x = null  FOR i IN xs { IF x != null { log(x + 1) }  x = i }',
  'n = ask()  IF n IS string { log(n + "!") }',
  'xs = ask() > 1',
])('says nothing of %s', async (statements) => {
  expect(await messagesFor(statements)).toEqual([]);
});

test('follows memory across files', async () => {
  await check(
    `
    -- main.orch --
    Include env
    Include A
    int stage = "one"
                ^^^^^ warning[type-mismatch]
    Route { Public.A.name > 1 : A }
            ^^^^^^^^^^^^^^^^^ warning[type-mismatch]
    -- .env --
    LIMIT=3
    -- A.aeon --
    Private { Public string name  string stage }
    Task t {
      Public.stage = Public.LIMIT
                     ^^^^^^^^^^^^ warning[type-mismatch]
      stage = "two"
              ^^^^^ warning[type-mismatch] the global \`stage\` is an \`int\`
    }
    Route { on_start : t }`,
    'type-mismatch',
  );
});

test('takes a sum of 1,000 terms', async () => {
  expect(await messagesFor(`n = ${'1 + '.repeat(1000)}0.5`)).toEqual(['`n` is an `int`, but it is given a `float`']);
});
