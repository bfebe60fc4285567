import sys
import threading
import time

import pytest

from generated_programs import generated_program
from projects import one_agent


def meeting_in_slow(clones):
    """Return a hook under which the Func `slow` ends only once all clones are in it."""
    everyone = threading.Barrier(clones, timeout=20)

    def meet(call, proceed):
        if call.name == "slow":
            everyone.wait()
        return proceed()

    return meet


@pytest.mark.parametrize("seed", range(100, 160))
def test_eight_jobs_give_what_a_plain_run_gives(orch, capsys, seed):
    project = orch(generated_program(seed))
    memory = project.program.run()
    result = project.watch(jobs=8, events=False)
    assert (result.memory, result.output, result.error) == (memory, capsys.readouterr().out, None)


@pytest.mark.parametrize(
    "before",
    [
        "x = 1",
        "log(agentId)",
        'x = Public.prompt + "!"',
        "score = 2  notes.append(1)",
        "x = Public.names[0].upper()",
        "x = describe(Public.rows[0])",
        "x = outer(Public.rows[0])",
        'row = Public.rows[clones.my_index() % 2]  x = row["text"]',
        'FOR r IN Public.rows { x = r.get("text") }',
        "x = len(Public.rows) + clones.size(A)",
        'x = outside.send(Public.rows[clones.my_index() % 2]["text"])',
        'FOR r IN Public.rows { outside.send(r.get("text")) }',
        'x = outside.send({"model": Public.config["model"]})',
        "x = describe(entry=Public.rows[0])",
        "notes.append(Public.rows[0])",
        'row["first"] = Public.rows[0]',
    ],
)
def test_clones_do_not_wait_for_what_the_group_cannot_change(orch, before):
    agent = f"""
    Include clones
    Include tools
    Include outside
    Func outer(entry) {{ return describe(tools.same(entry)) }}
    Private {{ Public int score  list notes  dict row }}
    Func describe(entry) {{ return f"{{entry}}: {{entry['text'].lower()}}" }}
    Func slow() {{ pass }}
    Task t {{ {before}  slow()  Public.done += 1  Public.results.append(agentId) }}
    Route {{ on_start : t }}
    """
    graph = 'int done  list results  string prompt  list names = ["a"]  list rows = [{"text": "a"}, {"text": "b"}]'
    graph += '  dict config = {"model": "m", "options": {}}'
    files = {"tools_lib": "Func same(x) { return x }", "outside_py": "def send(x): pass"}
    result = orch(one_agent(agent, graph, clones=8, **files)).watch(jobs=8, call_func=meeting_in_slow(8))
    assert (result.error, result.memory["results"]) == (None, [f"A_{number}" for number in range(1, 9)])


@pytest.mark.parametrize(
    ("statement", "variable", "expected"),
    [
        ("Public.total += slow()", "total", 6),
        ("Public.total = Public.total - slow() * 2", "total", -12),
        ("Public.results.append(CALL slow())", "results", [1, 2, 3]),
        ("Public.results = Public.results + [slow()]", "results", [1, 2, 3]),
    ],
)
def test_a_call_does_not_wait_for_the_global_that_its_result_is_added_to(orch, statement, variable, expected):
    agent = f"Func slow() {{ return int(agentId[2:]) }}\nTask t {{ {statement} }}\nRoute {{ on_start : t }}"
    result = orch(one_agent(agent, "int total  list results", clones=3)).watch(jobs=3, call_func=meeting_in_slow(3))
    assert (result.error, result.memory[variable]) == (None, expected)


@pytest.mark.parametrize("assignment", ["Public.total = 100", 'setattr(Public, "total", 100)'])
def test_a_global_is_read_before_a_call_that_assigns_it(orch, assignment):
    agent = f"""
    Func inner() {{ {assignment} }}
    Func outer() {{ return inner() or 1 }}
    Task t {{ f = outer  Public.total += f() }}
    Route {{ on_start : t }}
    """
    assert orch(one_agent(agent, "int total", clones=2)).program.run()["total"] == 2


def test_results_that_hold_the_inputs_do_not_hold_up_the_next_firing(orch):
    agent = "Func slow(x) { return x }\nTask t { Public.results.append(slow(Public.rows[0])) }\nRoute { on_start : t }"
    graph = 'list results  list rows = [{"text": "a"}]\nRoute { on_start : A }'
    result = orch(one_agent(agent, graph, clones=2)).watch(jobs=2, call_func=meeting_in_slow(2))
    assert (result.error, len(result.memory["results"])) == (None, 4)


@pytest.mark.parametrize(
    ("graph", "change"),
    [
        ("list box", "Public.box.append(Public.rows[0])  Public.box[0]['n'] += 1"),
        ("list box  list same", "Public.box.append(Public.rows[0])  Public.same[0]['n'] += 1"),
        ("dict box", "Public.box['a'] = Public.rows[0]  Public.box['a']['n'] += 1"),
        ("", "dict([('a', Public.rows[0])])['a']['n'] += 1"),
        ("", "spread(Public.rows[0])['inner']['list'].append(1)"),
        ("", "sum([Public.rows], [])[0]['n'] += 1"),
        ("", "max(Public.rows)['inner']['list'] += [1]"),
        ("", "x = Public.rows[0]  FOR key IN ['inner', 'list'] { x = x[key] }  x.append(1)"),
    ],
)
def test_a_change_by_a_roundabout_way_is_seen(orch, graph, change):
    agent = f"""
    Include time
    Func spread(entry) {{ return {{**entry}} }}
    Task t {{ IF agentId == "A_1" {{ time.sleep(0.05)  {change} }}  log(Public.rows) }}
    Route {{ on_start : t }}
    """
    link = "Task t { Public.same = Public.box }\nRoute { on_start : t }"
    graph += '\nlist rows = [{"n": 0, "inner": {"list": []}}]'
    graph += "\nInclude B\nRoute { on_start : B }" * ("same" in graph)
    first, second = orch(one_agent(agent, graph, clones=2, B_aeon=link)).watch(jobs=2).output.splitlines()
    assert ("1" in first, second) == (True, first)


def test_a_clone_says_where_it_waits_and_why(orch):
    agent = """
    Include outside
    Task t {
        outside.pause(agentId)
        outside.send(Public.rows[0])
    }
    Route { on_start : t }
    """
    outside = "import time\ndef send(x): pass\ndef pause(name): time.sleep(0.3 * (name == 'A_1'))"
    errors = orch(one_agent(agent, "list rows = [{}]", clones=2, outside_py=outside)).command("--jobs=2", "--verbose")[
        2
    ]
    assert "waits for its turn to use Public.rows: it may be changed in place at A.aeon:4\n" in errors


def test_the_lowest_failure_is_reported_and_no_more_start(orch):
    agent = "Func work() { pass }\nTask t { log(agentId)  work() }\nRoute { on_start : t }"
    begun, third_failed = threading.Barrier(3, timeout=20), threading.Event()

    def work(call, _proceed):
        begun.wait()
        if call.instance == "A_3":
            third_failed.set()
        else:
            third_failed.wait()
            time.sleep(0.2)
        if call.instance != "A_1":
            raise ValueError(call.instance)

    result = orch(one_agent(agent, clones=20)).watch(jobs=3, call_func=work)
    assert (result.output, str(result.error).split("\n")[0]) == ("A_1\nA_2\n", "error[exception]: ValueError: A_2")
    assert {event["instance"] for event in result.of_type("start")} == {"A_1", "A_2", "A_3"}


def test_modules_threads_and_questions_keep_the_order(orch):
    agent = """
    Include noisy
    Func work() {
        from concurrent.futures import ThreadPoolExecutor
        noisy.speak(agentId)
        ThreadPoolExecutor().submit(lambda: Public.order.append(agentId)).result()
    }
    Task t { work()  log(input(agentId)) }
    Route { on_start : t }
    """
    noisy = "import sys, time\ndef speak(name):\n    time.sleep(0.05 * (name == 'A_1'))\n    sys.stdout.write(name)"
    result = orch(one_agent(agent, "list order", clones=3, noisy_py=noisy)).watch(jobs=3, answer=str.lower)
    assert (result.output, result.memory["order"]) == ("A_1a_1\nA_2a_2\nA_3a_3\n", ["A_1", "A_2", "A_3"])


def test_a_list_that_only_the_clones_own_variables_share_is_guarded(orch):
    agent = """
    Include time
    Private { list mine }
    Task take { mine = Public.common[0] }
    Task add { IF agentId == "A_1" { time.sleep(0.1) }  mine.append(agentId) }
    Route { Public.round == 0 : take  else : add }
    """
    clock = "Task t { Public.round = 1  Public.common = [0] }\nRoute { on_start : t }"
    graph = "Include B\nint round  list common = [[]]\nRoute { on_start : A  on_start : B }"
    result = orch(one_agent(agent, graph, clones=2, B_aeon=clock)).watch(jobs=2)
    assert result.memory["A_1"]["mine"] == ["A_1", "A_2"]


def test_jobs_import_little_and_leave_the_collector_as_it_was(orch):
    agent = """
    Include gc
    Include sys
    Private { list held }
    Func report {
        class Held:
            def __del__(self, say=print):
                say("collected")
        Private.held = [Held()]
        print(gc.isenabled(), *{"inspect", "dataclasses", "shutil", "queue"} & set(sys.modules))
    }
    Task t { report() }
    Route { on_start : t }
    """
    project = orch(one_agent(agent))
    assert project.command("--jobs=4", python=(sys.executable, "-S")) == (0, "True\ncollected\n", "")
