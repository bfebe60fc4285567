"""stopwatch.py LIMIT COMMAND...: runs a command, and writes its status, seconds and peak bytes to descriptor 3.

Node cannot ask for a child's memory, and takes milliseconds to start one, which would count for both sides.
"""

import os
import signal
import sys
import time

limit, *command = sys.argv[1:]
os.set_inheritable(3, False)

started = time.perf_counter()
child = os.posix_spawnp(command[0], command, os.environ, setpgroup=0)
for stop in (signal.SIGALRM, signal.SIGINT, signal.SIGTERM):
    signal.signal(stop, lambda *_: os.killpg(child, signal.SIGKILL))
signal.alarm(int(limit))
_, status, usage = os.wait4(child, 0)
seconds = time.perf_counter() - started

peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
os.write(3, f"{os.waitstatus_to_exitcode(status)} {seconds} {peak}".encode())
