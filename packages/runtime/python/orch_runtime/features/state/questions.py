"""`input` in a saved run. A Task that is resumed starts again, so its answers are kept until it has finished."""

from __future__ import annotations

import sys
from collections.abc import Callable
from typing import Any

from ...core.errors import WaitingForAnswer
from ...core.report.render import printable
from ...core.stepping.strand import Strand
from .question import Question, checksum, question_here, why_another, why_reworded
from .saved_run import ANSWERS, QUESTION
from .steps import Steps
from .terminal import can_ask_terminal


def take_answer(notes: dict[str, Any], answer: str | None) -> None:
    """Close the open question. With no answer, its Task will ask it again."""
    question = notes.pop(QUESTION, None)
    if answer is not None:
        notes[ANSWERS] = (*notes.get(ANSWERS, ()), (question, answer))


class _Asking:
    """How far a Task has come with its questions."""

    answers_used = 0
    answers_acted_on = 0
    """How many of them a tool that has finished, and will not run again, has relied on."""
    shown = 0
    """A checksum of the output that leads up to the next question."""


class Questions:
    def __init__(self, steps: Steps, terminal: Callable[[str], str], accept_reworded: bool) -> None:
        self._steps = steps
        self._mask = steps.kept_out.mask
        self._terminal = terminal
        self._accept_reworded = accept_reworded

    def printed(self, strand: Strand, text: str) -> None:
        asking = strand.note(_Asking)
        asking.shown = checksum(self._mask(text), asking.shown)

    def ask(self, strand: Strand, prompt: str) -> str:
        """Give the answer that this question already had, or else the terminal's, or else stop to wait for one."""
        asking = strand.note(_Asking)
        asked = question_here(prompt, asking.shown, strand.instance or "", self._mask)
        answers, place = self._steps.notes.get(ANSWERS, ()), asking.answers_used
        if place < len(answers) and self._still_counts(asked, *self._answered()[place:]):
            answer = answers[place][1]
            # The next run is compared with this one alone, or a new date would look like a move to a later question.
            with self._steps.lock:
                self._steps.note(ANSWERS, (*answers[:place], (tuple(asked), answer), *answers[place + 1 :]))
        elif can_ask_terminal():
            answer = self._terminal(prompt)
            strand.check()
            self._save((*answers[:place], (tuple(asked), answer)), None)
        else:
            # The later answers go too: "Are you sure?" means nothing without the question before it.
            self._save(answers[:place], tuple(asked))
            strand.stopped = WaitingForAnswer(prompt, self._steps.store.path)
            raise strand.stopped
        asking.answers_used, asking.shown = place + 1, 0
        return str(answer)

    def progress(self, strand: Strand) -> tuple[int, int]:
        asking = strand.note(_Asking)
        return asking.answers_used, asking.shown

    def has_answers(self, strand: Strand, count: int) -> bool:
        return not count or strand.note(_Asking).answers_used + count <= len(self._steps.notes.get(ANSWERS, ()))

    def pass_over(self, strand: Strand, count: int, shown: int) -> None:
        """A tool that had these answers has finished, and does not ask again."""
        asking = strand.note(_Asking)
        asking.answers_used, asking.shown = asking.answers_used + count, shown
        asking.answers_acted_on = asking.answers_used

    def step_done(self, strand: Strand, is_past_its_questions: bool) -> None:
        """No answer is left for a later Task or another clone, even if its question did not come up again."""
        asking = strand.notes.pop(_Asking, None)
        if ANSWERS not in self._steps.notes:
            return
        used, answered = asking.answers_used if asking else 0, self._answered()
        if used or (is_past_its_questions and answered[0].asker == (strand.instance or "")):
            self._steps.note(ANSWERS, None)
            for question in answered[used:]:
                _say(
                    f"warning: the answer to {self._quoted(question)} was not used: the question did not come up again"
                )

    def step_failed(self, strand: Strand) -> None:
        """An answer may be what made the Task fail."""
        asking = strand.note(_Asking)
        kept = asking.answers_acted_on
        if asking.answers_used > kept and not self._steps.broken:
            asking.answers_used = kept
            self._save(self._steps.notes[ANSWERS][:kept], tuple(self._answered()[kept]))

    def _answered(self) -> list[Question]:
        return [Question.from_note(question) for question, _ in self._steps.notes.get(ANSWERS, ())]

    def _still_counts(self, asked: Question, answered: Question, *later: Question) -> bool:
        another = why_another(asked, answered, later)
        reason = another or why_reworded(asked, answered)
        if not reason:
            return True
        old, new = self._quoted(answered), self._quoted(asked)
        if self._accept_reworded and not another:
            _say(f"note: the answer to {old} is taken for {new}")
            return True
        _say(f"note: {new} is asked anew. The answer was given to {old}, but {reason}.")
        if not another:
            _say("help: if only a time or the like differs, answer again and add --accept-reworded")
        return False

    def _quoted(self, question: Question) -> str:
        return f"“{printable(' '.join(self._mask(question.prompt).split()))}”"

    def _save(self, answers: tuple[object, ...], open_question: object) -> None:
        with self._steps.lock:
            self._steps.note(ANSWERS, answers or None)
            self._steps.note(QUESTION, open_question)
            self._steps.save()


def _say(message: str) -> None:
    print(message, file=sys.stderr)
