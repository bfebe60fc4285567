"""`input` in a saved run. A Task that is resumed starts again, so its answers are kept until it has finished."""

from __future__ import annotations

import sys
from typing import Any

from ..errors import WaitingForAnswer
from ..watch.strand import Strand
from ..watch.streams import ask_the_terminal
from .saved_run import ANSWERS, QUESTION
from .steps import Steps


def can_ask_terminal() -> bool:
    return bool(sys.stdin and sys.stdin.isatty())


def take_answer(notes: dict[str, Any], answer: str | None) -> None:
    """Close the open question. With no answer, its Task will ask it again."""
    question = notes.pop(QUESTION, None)
    if answer is not None:
        notes[ANSWERS] = (*notes.get(ANSWERS, ()), (question, answer))


def ask(steps: Steps, strand: Strand, prompt: str) -> str:
    """Give the answers that this Task already had, and then the terminal's, or else stop to wait for one."""
    answers = steps.notes.get(ANSWERS, ())
    if strand.answers_used < len(answers):
        asked, answer = answers[strand.answers_used]
        if asked != prompt:
            print("warning: the Task ran again and worded its question differently; the answer stands", file=sys.stderr)
    elif can_ask_terminal():
        answer = ask_the_terminal(prompt)
        _save(steps, strand, ANSWERS, (*answers, (prompt, answer)))
    else:
        _save(steps, strand, QUESTION, prompt)
        strand.stopped = WaitingForAnswer(prompt, steps.store.path)
        raise strand.stopped
    strand.answers_used += 1
    return str(answer)


def use_up_answers(steps: Steps, strand: Strand) -> None:
    if strand.answers_used:
        strand.answers_used = 0
        steps.note(ANSWERS, None)


def reopen_questions(steps: Steps, strand: Strand) -> None:
    """An answer may be what made the Task fail."""
    if strand.answers_used and not steps.broken:
        first_question = steps.notes[ANSWERS][0][0]
        use_up_answers(steps, strand)
        _save(steps, strand, QUESTION, first_question)


def _save(steps: Steps, strand: Strand, key: str, value: object) -> None:
    with strand.run.lock:
        steps.note(key, value)
        steps.save()
