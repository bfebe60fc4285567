import os

import pytest

from projects import one_agent
from test_resume import RESUME, STATE

REVIEW = """
Private { int asked }
Task draft { log("drafted", agentId) }
Task review POLICY { asked += 1  Public.answers.append([input("Name? "), int(input("Age? ")), asked]) }
Task show { log(Public.answers) }
Route { on_start : draft  on_start : review  on_end : show }
"""


def answer(project, text):
    return project.command(RESUME, f"--answer={text}")[:2]


@pytest.mark.parametrize(("policy", "jobs"), [("", 1), ("timeout 30", 2)])
def test_each_question_waits_for_its_answer(orch, policy, jobs):
    project = orch(one_agent(REVIEW.replace("POLICY", policy), "list answers", clones=2))
    status, output, errors = project.command(STATE, f"--jobs={jobs}")
    assert (status, output) == (3, "drafted A_1\nName? \n")
    assert "orch resume run.db --answer TEXT" in errors
    assert project.command(RESUME)[:2] == (3, "Name? \n")
    assert answer(project, "Ada") == (3, "Age? \n")
    assert answer(project, "36") == (3, "[['Ada', 36, 1]]\ndrafted A_2\nName? \n")
    assert answer(project, "") == (3, "Age? \n")
    assert answer(project, "-1") == (0, "[['Ada', 36, 1], ['', -1, 1]]\n")
    assert answer(project, "more") == (2, "")


def test_an_answer_that_fails_the_task_is_asked_for_again(orch):
    project = orch(one_agent('Task t { log(int(input("N? ")) + 1) }\nRoute { on_start : t }'))
    project.command(STATE)
    assert answer(project, "many") == (1, "")
    assert answer(project, "2") == (0, "3\n")


def test_a_declaration_and_a_careless_func_can_ask(orch):
    agent = """
    Func ask() {
        try:
            return input("Second? ")
        except:
            return "swallowed"
    }
    Task t { log(Public.first, ask()) }
    Route { on_start : t }
    """
    project = orch(one_agent(agent, 'string first = input("First? ")'))
    assert project.command(STATE)[:2] == (3, "First? \n")
    assert answer(project, "a") == (3, "Second? \n")
    assert answer(project, "b") == (0, "a b\n")


@pytest.mark.skipif(not hasattr(os, "openpty"), reason="needs a terminal")
def test_a_terminal_is_simply_asked(orch):
    keyboard, terminal = os.openpty()
    os.write(keyboard, b"Ada\n36\n")
    project = orch(one_agent(REVIEW.replace("POLICY", ""), "list answers"))
    assert project.command(STATE, stdin=terminal) == (0, "drafted A_1\nName? Age? [['Ada', 36, 1]]\n", "")
    os.close(keyboard)
    os.close(terminal)
