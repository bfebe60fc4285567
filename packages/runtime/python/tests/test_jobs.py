import threading
import time

import pytest

from generated_programs import generated_program
from projects import one_agent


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
    ],
)
def test_clones_do_not_wait_for_what_the_group_cannot_change(orch, before):
    agent = f"""
    Include clones
    Include tools
    Func outer(entry) {{ return describe(tools.same(entry)) }}
    Private {{ Public int score  list notes  dict row }}
    Func describe(entry) {{ return f"{{entry}}: {{entry['text'].lower()}}" }}
    Func slow() {{ pass }}
    Task t {{ {before}  slow()  Public.done += 1  Public.results.append(agentId) }}
    Route {{ on_start : t }}
    """
    graph = 'int done  list results  string prompt  list names = ["a"]  list rows = [{"text": "a"}, {"text": "b"}]'
    everyone = threading.Barrier(8, timeout=20)

    def meet(call, proceed):
        return everyone.wait() if call.name == "slow" else proceed()

    result = orch(one_agent(agent, graph, clones=8, tools_lib="Func same(x) { return x }")).watch(
        jobs=8, call_func=meet
    )
    assert (result.error, result.memory["results"]) == (None, [f"A_{number}" for number in range(1, 9)])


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
