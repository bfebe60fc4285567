import threading

import pytest

from projects import one_agent

FLAKY = """
Private { int n  list items = [[0]]  list alias }
Func call() { pass }
Task prepare { alias = items[0] }
Task ask retry 2 POLICY {
    n += 1  Public.total += 10  items[0].append(n)  items.append(n)  Public.tags["k"] = len(Public.tags)
    call()
}
Task after { alias.append("same") }
Route { on_start : prepare  on_start : ask  on_start : after }
"""


def failing(times):
    calls = []

    def call_func(call, _proceed):
        calls.append(call.instance)
        if calls.count(call.instance) <= times:
            raise ConnectionError("busy")

    return call_func


@pytest.mark.parametrize("policy", ["", "timeout 30"])
@pytest.mark.parametrize("jobs", [1, 2])
def test_each_try_starts_from_the_same_memory(orch, policy, jobs):
    project = orch(one_agent(FLAKY.replace("POLICY", policy), "int total  dict tags", clones=2))
    result = project.watch(call_func=failing(2), jobs=jobs)
    own = {"n": 1, "items": [[0, 1, "same"], 1], "alias": [0, 1, "same"]}
    assert result.memory == {"total": 20, "tags": {"k": 1}, "A_1": own, "A_2": own}
    assert [event["attempt"] for event in result.of_type("retry")] == [1, 2, 1, 2]

    report = str(project.watch(call_func=failing(3), jobs=jobs).error)
    assert "ConnectionError: busy" in report
    assert "Task ask failed in all its 3 tries" in report


def test_an_abandoned_try_cannot_write(orch):
    agent = """
    Private { list items = [[]]  list inner  int n }
    Func stubborn(held) {
        gate = Public.gate
        if gate.tries.acquire(blocking=False):
            try:
                gate.opened.wait()
            except BaseException:
                pass
            for write in (lambda: held.append("late"), lambda: setattr(Private, "n", -1), lambda: log("late")):
                try:
                    write()
                except BaseException:
                    pass
            gate.closed.set()
    }
    Task prepare { inner = items[0] }
    Task ask retry 4 timeout 0.2 { n += 1  stubborn(items[0]) }
    Task after { Public.gate.opened.set()  Public.gate.closed.wait(20)  inner.append("shared") }
    Route { on_start : prepare  on_start : ask  on_start : after }
    """

    class Gate:
        tries, opened, closed = threading.Semaphore(), threading.Event(), threading.Event()

    result = orch(one_agent(agent, "dict gate")).watch({"gate": Gate})
    assert Gate.closed.is_set()
    assert (result.memory["A_1"], result.output) == ({"items": [["shared"]], "inner": ["shared"], "n": 1}, "")


@pytest.mark.parametrize("body", ["time.sleep(600)", "while True: pass", "await asyncio.to_thread(time.sleep, 600)"])
def test_a_timeout_shows_where_the_task_was(orch, body):
    agent = (
        f"Include time\nInclude asyncio\nFunc f() {{ {body} }}\nTask t timeout 0.3 {{ f() }}\nRoute {{ on_start : t }}"
    )
    status, _, errors = orch(one_agent(agent)).command()
    assert (status, errors.split("\n")[0]) == (1, "error[timeout]: Task t of A_1 took longer than its timeout of 0.3 s")
    assert "A.aeon:4" in errors
    assert "await" in body or "in Func f" in errors


def test_waiting_for_a_turn_does_not_count(orch):
    agent = """
    Include time
    Task first { IF agentId == "A_1" { time.sleep(1) } }
    Task count timeout 0.5 { Public.n += 1 }
    Route { on_start : first  on_start : count }
    """
    result = orch(one_agent(agent, "int n", clones=2)).watch(jobs=2)
    assert (result.error, result.memory["n"]) == (None, 2)
