"""STEPS [FILE]: counts with a LangGraph graph, which saves each step to the SQLite file before the next."""

import sqlite3
import sys
import time
from typing import TypedDict

from langgraph.checkpoint.sqlite import SqliteSaver
from langgraph.graph import END, START, StateGraph

steps = int(sys.argv[1])


class State(TypedDict):
    count: int


def add(state: State) -> State:
    return {"count": state["count"] + 1}


def choose_next(state: State) -> str:
    return "add" if state["count"] < steps else END


def saver_for(path: str) -> SqliteSaver:
    connection = sqlite3.connect(path, check_same_thread=False)
    saver = SqliteSaver(connection)
    saver.setup()
    # The saver has chosen WAL. FULL is SQLite's default, and what `orch run --state` uses.
    connection.execute("PRAGMA synchronous = FULL")
    return saver


saver = saver_for(sys.argv[2]) if sys.argv[2:] else None
builder = StateGraph(State).add_node(add).add_edge(START, "add").add_conditional_edges("add", choose_next)
graph = builder.compile(checkpointer=saver)
config = {"recursion_limit": steps + 1, "configurable": {"thread_id": "1"}}

started = time.perf_counter()
final = graph.invoke({"count": 0}, config, durability="sync" if saver else None)
print(time.perf_counter() - started, final["count"])
