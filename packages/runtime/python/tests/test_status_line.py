import os
import select

import pytest

from projects import one_agent

SLOW = """
Func wait() {
    import os, time
    while not os.path.exists("go"):
        time.sleep(0.01)
}
Task t { wait()  log("done") }
Route { on_start : t }
"""


@pytest.mark.skipif(not hasattr(os, "openpty"), reason="needs a terminal")
def test_a_long_run_shows_its_work_and_clears_it_before_output(orch):
    import fcntl
    import termios

    project, shown = orch(one_agent(SLOW)), b""
    screen, terminal = os.openpty()
    streams = dict.fromkeys(("stdin", "stdout", "stderr"), terminal)
    own_terminal = {"start_new_session": True, "preexec_fn": lambda: fcntl.ioctl(0, termios.TIOCSCTTY, 0)}
    with project.start(env={"TERM": "xterm"}, **streams, **own_terminal) as process, open(screen, "rb", 0) as reader:
        os.close(terminal)
        try:
            while not shown.endswith(b"\r"):
                assert select.select([reader], [], [], 30)[0], shown
                shown += reader.read(1000)
        finally:
            (project.root / "go").touch()
        while not shown.endswith(b"\n"):
            shown += reader.read(1000)
        assert process.wait() == 0
    assert "A_1 → t → wait" in shown.decode()
    assert shown.endswith(b"\r\x1b[Kdone\r\n")
