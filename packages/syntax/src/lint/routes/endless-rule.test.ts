import { expect, test } from 'vitest';
import { load } from '../../../test/kit.ts';
import { planRoute } from '../../effects/route-plan.ts';

/** What becomes of the last rule of a graph, whose target runs these statements. */
async function fateOf(statements: string, condition = 'len(jobs) == 0', above = 'len(jobs) > 0 : Worker', mode = '') {
  const { workspace, diagnostics } = await load(`
    -- main.orch --
    Include Worker  Include Report  Include clones
    list jobs = [1]  list history  dict state  int total  int stage  string text
    Route ${mode} { ${above}  ${condition} : Report }
    -- Worker.aeon --
    Private { Public int made }
    Task work { made += Public.jobs.pop()  Public.text = "x" }
    Route { on_start : work }
    -- tools.lib --
    Func shout(text) { return f"{text.upper()}!" }
    Func table(rows) {
        lines = []
        for row in sorted(rows, key=lambda row: row):
            lines.append(shout(str(row)))
        return ", ".join(lines)
    }
    Func refill(items) { items.append(1) }
    Func grow { items.append(1) }
    Func swap(items) {
        mine = []
        mine = items
        mine += [1]
    }
    Func stop() { raise SystemExit }
    Func fetch(rows) {
        import urllib.request
        return len(rows)
    }
    Func leak() { setattr(Public, "jobs", [1]) }
    -- Report.aeon --
    Include tools  Include json  Include heapq  Include sys
    Private { int made  list mine }
    Task show { ${statements} }
    Route { on_start : show }
  `);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  const isIdle = planRoute(workspace.analysis('file:///fixture/main.orch')!).rules.at(-1)?.isIdle;
  const isWarned = diagnostics.some(({ code, help }) => code === 'endless-rule' && help?.includes('`on_end : Report`'));
  return [isIdle && 'fires once', isWarned && 'warning'].filter(Boolean).join() || 'may end';
}

test.each([
  ['log("done", Public.jobs, agentId)', 'fires once'],
  ['made += 1  Public.total += made  Public.text += "!"', 'fires once'],
  ['FOR k, v IN Public.state.items() { log("{}".format(k), max(v, 1)) }', 'fires once'],
  ['lines = []  lines.append(1)  lines += [2]  lines[0] = 3', 'fires once'],
  ['log(table(Public.jobs), tools.shout("a"))', 'fires once'],
  ['log(json.dumps(Public.jobs))', 'warning'],
  ['log(fetch(Public.jobs))', 'warning'],
  ['log(input())', 'warning'],
  ['Public.history.append(1)', 'warning'],
  ['mine += [1]', 'warning'],
  ['Public.total.send()', 'warning'],
  ['sorted([1], key = Public.history.append)', 'warning'],
  ['Public.jobs = [1]', 'may end'],
  ['Public.jobs.append(1)', 'may end'],
  ['same = Public.jobs  same.append(1)', 'may end'],
  ['same = Public.jobs  same *= 2', 'may end'],
  ['same = Public.jobs;  (same) += [1]', 'may end'],
  ['(mine OR Public.jobs).append(1)', 'may end'],
  ['same = [] OR Public.jobs  same += [1]', 'may end'],
  ['FOR each IN [Public.jobs] { each.append(1) }', 'may end'],
  ['box = [Public.jobs]  box[0].append(1)', 'may end'],
  ['list.append(Public.jobs, 1)', 'may end'],
  ['heapq.heappush(Public.jobs, 1)', 'may end'],
  ['refill(Public.jobs)', 'may end'],
  ['grow(Public.jobs)', 'may end'],
  ['swap(Public.jobs)', 'may end'],
  ['leak()', 'may end'],
  ['stop()', 'may end'],
  ['sys.exit(0)', 'may end'],
])('`len(jobs) == 0` with `%s`: %s', async (statements, fate) => {
  expect(await fateOf(statements)).toBe(fate);
});

test.each([
  ['NOT jobs', 'jobs : Worker', 'log(1)', 'fires once'],
  ['state.get("done", true)', '', 'log(1)', 'fires once'],
  ['clones.sum(Worker, "made") == 1', 'jobs : Worker', 'made += 1', 'fires once'],
  ['clones.sum(Worker, text) == 1', 'jobs : Worker', 'log(1)', 'may end'],
  ['jobs.pop()', '', 'log(1)', 'may end'],
  ['input() == "y"', '', 'log(1)', 'may end'],
  ['NOT jobs', 'len(jobs) > 0 : Worker', 'json.dumps(1)', 'warning'],
  ['jobs == []', 'jobs != [] : Worker', 'json.dumps(1)', 'warning'],
  ['len(jobs) < 1', 'jobs : Worker', 'json.dumps(1)', 'warning'],
  ['len(jobs) > 0', 'jobs : Worker', 'json.dumps(1)', 'may end'],
  ['len(jobs) < 2', 'jobs : Worker', 'json.dumps(1)', 'may end'],
  ['text == "x"', 'text == "" AND stage == 0 : Worker', 'Public.stage = 1', 'warning'],
])('`%s` under `%s`, with `%s`: %s', async (condition, above, statements, fate) => {
  expect(await fateOf(statements, condition, above)).toBe(fate);
});

test('in `Route first`, a rule above can take over', async () => {
  expect(await fateOf('Public.stage = 1', 'jobs', 'stage == 1 : Worker', 'first')).toBe('may end');
  expect(await fateOf('json.dumps(1)', 'jobs', 'stage == 1 : Worker', 'first')).toBe('warning');
});
