"""STEPS: counts with an agent of orch-lib, put together as the original compiler does it."""

import sys
import time
from typing import Any

from orch_lib import Agent, Conditional, Memory, Task

steps = int(sys.argv[1])


def add(scope: Any) -> None:
    private = scope["public"]["private"]
    private["count"] = private["count"] + 1


memory = Memory()
memory.store("count", 0)
agent = Agent(memory=memory, max_passes=steps + 1)
agent.add_task("add", Task("add", add))
agent.add_route("add", Conditional(f"private['count'] < {steps}"))

started = time.perf_counter()
agent()
print(time.perf_counter() - started, memory.retrieve("count"))
