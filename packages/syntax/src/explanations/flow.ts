import { explained, type Explanations, inAgent } from './example.ts';

export const FLOW: Explanations = {
  'type-mismatch': inAgent(
    'A value has the wrong type for its variable or its operator. A declared type never converts a value: convert it with `int(…)`, `float(…)` or `str(…)`. An `int` fits a `float`, any variable may hold `null`, and `/` always gives a `float`. What comes from a Func, a module or an element of a list is not checked.',
    `
    Private { int score = 7 }
    Task work { log("score: " + «score|str(score)») }
    Route { on_start : work }`,
  ),
  'null-comparison': inAgent(
    'A variable that was declared with no value is compared with `null`. It starts at zero or empty, where the original compiler starts it at `null`. Give it the starting value that you mean.',
    `
    Private { string answer«| = null» }
    Task work { answer = "yes" }
    Route { answer == null : work }`,
  ),
  'never-true': inAgent(
    'A condition cannot be true with any value that its variables ever have. Either nothing assigns them, or only other constants are assigned, in any Task, Func or library. An `IF` is checked only where it tests with `==` a variable that is assigned. With `Include env`, a global that `.env` lists or that nothing assigns is not checked. If a test or a host gives the value, write `# orch-ignore: never-true` above the rule.',
    `
    Private { int stage = 0 }
    Task mix { stage = 1 }
    Task bake { stage = 2 }
    Task serve { log("served") }
    Route {
        stage == 0 : mix
        stage == 1 : bake
        stage == «3|2» : serve
    }`,
  ),
  'unreachable-rule': inAgent(
    'A rule of a `Route first` is hidden by one above it. That route always takes the first rule that is true, and the earlier condition is true whenever this one is. Put the narrower rule first.',
    `
    Private { int score = 95 }
    Task pass { log("passed") }
    Task praise { log("excellent") }
    Route first {
        «score > 50 : pass
        score > 90 : praise|score > 90 : praise
        score > 50 : pass»
    }`,
  ),
  'unreachable-task': inAgent(
    "No rule of the agent's route names this Task. Nothing else can run it.",
    `
    Task work { log("working") }
    Task tidy { log("tidying") }
    Route { on_start : work«|  on_end : tidy» }`,
  ),
  'unreachable-agent': explained(
    'An agent is included, but no rule of the `.orch` file names it. `Include` only creates the agent, and a rule runs it.',
    `
    -- main.orch --
    Include Worker
    Include Report
    Route { on_start : Worker«|  on_end : Report» }
    -- Worker.aeon --
    Task work { log("working") }
    Route { on_start : work }
    -- Report.aeon --
    Task show { log("done") }
    Route { on_start : show }`,
  ),
  'unassigned-local': inAgent(
    'A local is read where no assignment to it can have run. A Task starts with no locals each time. Assign it first, or declare it in `Private { }` to keep its value between runs.',
    `
    Task work {«|
        total = 0»
        FOR price IN [3, 4] { total += price }
        log(total)
    }
    Route { on_start : work }`,
  ),
  'unused-local': inAgent(
    'An assignment makes a local that nothing reads, and whose name is close to that of a variable. It is likely a misspelling, which leaves the variable as it was. A name that starts with `_` is not reported.',
    `
    Private { int score = 0 }
    Task work { «scroe|score» = score + 1 }
    Route { on_start : work }`,
  ),
  'unused-variable': inAgent(
    'Nothing in the project reads or assigns this variable. One that is only assigned is not reported, as a test or a host may read it after the run. Nor is one whose name starts with `_`.',
    `
    Private {
        int made = 0«
        int spare = 0|»
    }
    Task work { made += 1 }
    Route { on_start : work }`,
  ),
  'unused-func': inAgent(
    'Nothing calls this Func of an agent. The Funcs of a `.lib` file are not reported, as other projects may use them. Nor is one whose name starts with `_`.',
    `
    Func twice(n) { return 2 * n }
    Task work { log(«21|twice(21)») }
    Route { on_start : work }`,
  ),
  'unused-include': inAgent(
    'A library, a Python module or `clones` is included and never used. If importing the module is all that you need, write `# orch-ignore: unused-include` above it.',
    `
    «Include json
    |»Include math
    Task work { log(math.pi) }
    Route { on_start : work }`,
  ),
  'unused-agent': explained(
    'The `.orch` file does not include this `.aeon` file, so the agent never runs. It is not reported when you name one of several `.orch` files, as the agent may belong to another.',
    `
    -- main.orch --
    Include Worker«|
    Include Report»
    Route { on_start : Worker«|  on_end : Report» }
    -- Worker.aeon --
    Task work { log("working") }
    Route { on_start : work }
    -- Report.aeon --
    Task show { log("done") }
    Route { on_start : show }`,
  ),
};
