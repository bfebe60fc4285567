import os
import random
import shutil
import sqlite3
import subprocess
from contextlib import closing

import pytest

from orch_runtime.core.errors import OrchError
from orch_runtime.features.state.saved_run import open_to_resume
from projects import TESTS, one_agent
from test_resume import RESUME, STATE, STEPS, fixed


@pytest.mark.parametrize("make_link", [None, os.link, os.symlink])
def test_two_processes_cannot_share_one_even_after_it_was_read(orch, make_link):
    agent = """
    Include time
    Func read() { open("run.db", "rb").close() }
    Task t { read()  log("in")  time.sleep(600) }
    Route { on_start : t }
    """
    project, name = orch(one_agent(agent)), "link.db" if make_link else "run.db"
    with project.start(STATE) as first:
        try:
            first.stdout.readline()
            if make_link:
                make_link(project.root / "run.db", project.root / name)
            assert project.command(f"--resume={name}") == (
                2,
                "",
                f"error[state-in-use]: another process is using {name}\n",
            )
            with closing(sqlite3.connect(project.root / name, 0)) as db, pytest.raises(sqlite3.Error, match="locked"):
                db.execute("SELECT * FROM steps")
        finally:
            first.kill()


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
def test_a_forked_child_does_not_keep_the_lock(orch):
    agent = """
    Func die() {
        import os
        if os.getenv("DIE"):
            if not os.fork():
                os.read(0, 1)
            os._exit(9)
    }
    Task t { die()  log("done") }
    Route { on_start : t }
    """
    project = orch(one_agent(agent))
    with project.start(STATE, env={"DIE": "1"}, stdin=subprocess.PIPE) as killed:
        assert (killed.wait(), project.command(RESUME)) == (9, (0, "done\n", ""))


@pytest.mark.parametrize("steps", [3, 600])
def test_a_file_without_its_wal_is_refused(orch, steps):
    agent = f"""
    Include os
    Private {{ int n }}
    Task t {{ IF n == {steps} AND os.getenv("DIE") {{ os._exit(9) }}  n += 1  log(n) }}
    Route {{ n <= {steps} : t }}
    """
    project = orch(one_agent(agent))
    project.command(STATE, env={"DIE": "1"})
    shutil.copy(project.root / "run.db", project.root / "copy.db")
    for flag in ("--resume=copy.db", "--state=copy.db"):
        status, output, errors = project.command(flag)
        assert (status, output, "in copy.db-wal, which is missing" in errors) == (2, "", True)
    status, output, _ = project.command("--resume=copy.db", "--salvage")
    assert (status, 1 < len(output.split()) < 500) == (0, True)

    # Any user of SQLite makes one file of the two, and that is whole.
    with closing(sqlite3.connect(project.root / "run.db")) as db:
        db.execute("SELECT * FROM steps")
    assert not (project.root / "run.db-wal").exists()
    assert project.command(RESUME) == (0, f"{steps + 1}\n", "")


def test_a_file_of_format_1_opens_and_takes_todays_settings(orch):
    """The file waits at its second question. SITE was shop.example.org, and API_KEY was sk-first-0a1b2c3d."""
    agent = """
    Private { list notes }
    Task write { notes = [Public.SITE, Public.API_KEY] }
    Task ask { log("To", notes[0])  log(input("Send? "), input("Sure? "), notes) }
    Route { on_start : write  on_end : ask }
    """
    project = orch(one_agent(agent, "Include env", _env="SITE=new.example.org\nAPI_KEY=sk-second-4e5f6a7b"))
    shutil.copy(TESTS / "state_format_1.db", project.root / "run.db")
    assert project.command(RESUME)[:2] == (3, "Sure? \n")
    expected = "To new.example.org\nyes quite ['new.example.org', 'sk-second-4e5f6a7b']\n"
    assert project.command(RESUME, "--answer=quite") == (0, expected, "")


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
        db.execute("PRAGMA user_version = 3")
    assert "has format 3" in project.command(RESUME)[2]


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
        return resuming.saved.memory(str, classes=None)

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
