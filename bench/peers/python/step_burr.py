"""STEPS: counts with a Burr application that has no tracker."""

import sys
import time

from burr.core import ApplicationBuilder, Result, State, action, default, expr

steps = int(sys.argv[1])


@action(reads=["count"], writes=["count"])
def add(state: State) -> State:
    return state.update(count=state["count"] + 1)


application = (
    ApplicationBuilder()
    .with_actions(add=add, done=Result("count"))
    .with_transitions(("add", "add", expr(f"count < {steps}")), ("add", "done", default))
    .with_state(count=0)
    .with_entrypoint("add")
    .build()
)

started = time.perf_counter()
*_, final = application.run(halt_after=["done"])
print(time.perf_counter() - started, final["count"])
