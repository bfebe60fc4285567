import random
import sqlite3
from contextlib import closing

import pytest

from orch_runtime.errors import OrchError
from orch_runtime.state.saved_run import open_to_resume
from projects import one_agent
from test_resume import RESUME, STATE, STEPS, fixed


def test_two_processes_cannot_share_one(orch):
    project = orch(one_agent('Include time\nTask t { log("in")  time.sleep(600) }\nRoute { on_start : t }'))
    with project.start(STATE) as first:
        first.stdout.readline()
        second = project.command(RESUME)
        first.kill()
    assert second == (2, "", "error[state-in-use]: another process is using run.db\n")


def test_another_kind_of_file_is_left_alone(orch):
    project = orch(STEPS)
    with closing(sqlite3.connect(project.root / "theirs.db")) as db:
        db.execute("CREATE TABLE steps (x)")
    for name in ("theirs.db", "project/A.aeon"):
        before = (project.root / name).read_bytes()
        status, _, errors = project.command(f"--state={name}")
        assert (status, "is not a state file" in errors, (project.root / name).read_bytes()) == (2, True, before)


def test_a_newer_format_is_refused(orch):
    project = orch(STEPS)
    project.command(STATE)
    with closing(sqlite3.connect(project.root / "run.db")) as db:
        db.execute("PRAGMA user_version = 2")
    assert "has format 2" in project.command(RESUME)[2]


def test_a_damaged_step_loses_no_earlier_one(orch):
    project = orch(STEPS)
    project.command(STATE)
    path = project.root / "run.db"
    damaged = path.read_bytes().replace(b'"n",3', b'"n",4')
    path.write_bytes(damaged)
    status, output, errors = fixed(project).command(RESUME)
    assert (status, output, "[state-damaged]" in errors, "--salvage" in errors) == (1, "", True, True)
    assert project.command(RESUME, "--salvage") == (0, "3\n4\n5\n[1, 2, 3, 4, 5]\n", "")
    assert (project.root / "run.db.damaged").read_bytes() == damaged


def test_any_damage_is_refused_or_harmless(orch):
    project, chance = orch(STEPS), random.Random(1)
    project.command(STATE)
    path = project.root / "run.db"
    whole = path.read_bytes()

    def saved_memory():
        resuming = open_to_resume(str(path), salvage=False)
        resuming.store.close()
        return resuming.saved.memory(str)

    expected, refused = saved_memory(), 0
    in_use = [at for at, byte in enumerate(whole) if byte]
    for _ in range(300):
        at = chance.choice(in_use)
        path.write_bytes(whole[:at] + chance.choice([b"", chance.randbytes(8) + whole[at + 8 :]]))
        try:
            assert saved_memory() == expected
        except OrchError:
            refused += 1
    assert refused > 200


def test_a_full_disk_loses_no_earlier_step(orch):
    resource = pytest.importorskip("resource")
    agent = 'Private { list rows }\nTask t { rows.append("x" * 5000)  log(len(rows)) }\nRoute { len(rows) < 60 : t }'
    project = orch(one_agent(agent))
    status, output, errors = project.command(
        STATE, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (150_000, 150_000))
    )
    assert (status, "cannot write run.db" in errors, "make room and resume" in errors) == (1, True, True)
    unsaved = int(output.split()[-1])
    assert unsaved > 3
    assert project.command(RESUME) == (0, "".join(f"{n}\n" for n in range(unsaved, 61)), "")
