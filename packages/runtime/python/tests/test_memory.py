import asyncio
from concurrent.futures import ThreadPoolExecutor

import pytest

from orch_runtime import ProgramError
from projects import one_agent


def func_that(body):
    return f"""-- main.orch --
Include A
Include B {{2}}
int stage  int total = 5
Route {{ on_start : A }}
-- B.aeon --
Private {{ int secret  Public int open = 3 }}
Task t {{ log(1) }}
Route {{ on_start : t }}
-- A.aeon --
Private {{ int stage  Public int own = 7  list result }}
Func f(Mine, Ours) {{ {body} }}
Func g() {{ return f(Private, Public) }}
Task t {{ result = g() }}
Route {{ on_start : t }}
"""


def test_a_func_sees_memory_as_a_task_does(orch):
    body = (
        'Mine.stage = 2; return [Ours.stage, Ours.own, Ours.total, Ours.B[2].open, Ours.agent_id, hasattr(Ours, "x")]'
    )
    assert orch(func_that(body)).program.run()["A_1"]["result"] == [2, 7, 5, 3, "A_1", False]


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("Ours.B[1].secret", "[private-access]: `secret` is private to B"),
        ("Ours.B[1].open = 1", "[foreign-write]"),
        ("Ours.B.open", "[clone-index-needed]: B has 2 clones"),
        ("Ours.B[3].open", "[clone-out-of-range]: there is no B{3}"),
        ("Ours.totl = 1", "did you mean `total`?"),
        ("Mine.total", "`Private.total` is not declared for A_1"),
    ],
)
def test_misuse_that_the_compiler_cannot_see_is_explained(orch, body, expected):
    assert expected in orch(func_that(body)).report()


def test_settings_set_globals_as_their_types(orch):
    graph = "Include env\nint a  int twice = a * 2  float b  bool c  list d  tuple e  dict f  string g"
    dotenv = 'a=21\nb=2\nc=False\nd=[1, true]\ne=[1]\nf={"k": null}\ng=007'
    project = orch(one_agent("Task t { x = 1 }\nRoute { on_start : t }", graph, _env=dotenv))
    expected = {"a": 21, "twice": 42, "b": 2.0, "c": False, "d": [1, True], "e": (1,), "f": {"k": None}, "g": "007"}
    assert project.program.run() == expected | {"A_1": {}}
    assert "the setting `a` is 'x', but the global `a` is declared int" in project.report(env={"a": "x"})


def test_runs_on_threads_have_memory_of_their_own(orch):
    agent = "Private { list mine }\nTask t { mine.append(Public.n)  Public.n += 1 }\nRoute { on_start : t }"
    program, start = orch(one_agent(agent, "int n", clones=2)).program, ["x"]
    with ThreadPoolExecutor(4) as pool:
        finals = list(pool.map(lambda n: program.run({"n": n, "A": {"mine": start}}), range(40)))
    assert finals == [{"n": n + 2, "A_1": {"mine": ["x", n]}, "A_2": {"mine": ["x", n + 1]}} for n in range(40)]
    with pytest.raises(ProgramError, match="`mien`, which is no variable of A"):
        program.run({"A_2": {"mien": []}})


def test_sys_exit_does_not_end_the_host(orch):
    program = orch(one_agent("Include sys\nTask t { sys.exit(Public.n) }\nRoute { on_start : t }", "int n")).program
    assert program.run()["n"] == 0
    with pytest.raises(ProgramError) as failure:
        program.run({"n": 7})
    assert failure.value.status == 7


AWAITING = """
Include asyncio
Private { list result }
Func twice(n) {
    await asyncio.sleep(0)
    return n * 2
}
Func plain(n) { return twice(n) }
Func both() { return [await twice(1), plain(2), *await asyncio.gather(*[twice(n) for n in (3, 4)])] }
Task t { result = both() }
Route { on_start : t }
"""


def test_await_works_for_every_caller(orch):
    project = orch(one_agent(AWAITING))

    async def host():
        return project.program.run()

    mocked = project.watch(call_func=lambda _, proceed: proceed())
    finals = [project.program.run(), asyncio.run(host()), project.watch().memory, mocked.memory]
    assert [final["A_1"]["result"] for final in finals] == [[2, 4, 6, 8]] * 4


@pytest.mark.parametrize("flags", [(), ("--state=run.db", "--trace=trace.jsonl", "--jobs=2")])
def test_a_project_may_have_modules_with_standard_names(orch, flags):
    agent = """
    Include random
    Include json
    Func f() {
        import asyncio, tempfile
        from token import WHOSE
        await asyncio.sleep(0)
        return WHOSE
    }
    Task t { log(random.WHOSE, json.WHOSE, f())  x = 1 / 0 }
    Route { on_start : t }
    """
    modules = {"random_py": "WHOSE = 'mine'", "token_py": "WHOSE = 'too'", "json_py": "from random import WHOSE"}
    project = orch(one_agent(agent, clones=2, **modules))
    status, output, errors = project.command(*flags)
    assert (status, output) == (1, "mine mine too\n")
    assert errors.startswith("error[exception]: ZeroDivisionError")
    assert not list(project.folder.rglob("__pycache__"))
