"""The host as the other party of a conversation."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.report.render import as_json
from ...core.services import Services
from ...features.conversation.chat import Chat, Outcome, Person, Step
from ...features.models.messages import Message
from .link import Link
from .streams import flush_output
from .values import encode


def let_host_converse(services: Services, link: Link, simulates: bool, streams: bool) -> None:
    chat = services.get(Chat)
    chat.person, chat.simulates = _Host(link, streams), simulates


class _Host(Person):
    def __init__(self, link: Link, streams: bool) -> None:
        self._link = link
        self.on_text = self._tell_text if streams else None

    def listen(self, history: Sequence[Message]) -> str | None:
        message: str | None = self._link.ask("listen", "the next message")
        return message

    def see(self, step: Step) -> None:
        self._link.tell("step", step=step)

    def hear(self, outcome: Outcome) -> None:
        flush_output()
        said = {"replies": outcome.replies, "subagent": outcome.subagent, "ending": outcome.ending}
        error = outcome.failure and as_json(outcome.failure)
        self._link.tell("turn", **said, variables=encode(outcome.variables), error=error)

    def _tell_text(self, text: str) -> None:
        self._link.tell("text", text=text)
