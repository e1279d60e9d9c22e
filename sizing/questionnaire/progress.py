"""Reads a draft: which questions apply, their answers, and what is wrong or missing."""

from contextlib import suppress
from dataclasses import astuple
from functools import cached_property
from typing import Any

from catalog import snapshot
from catalog.snapshot import Snapshot
from catalog.units.numbers import UnreadableError
from catalog.units.reader import reader_style
from catalog.units.reading import Reading
from catalog.units.style import Style
from config.problems import FieldError, InvalidInputError
from sizing.answers import Answers, read_answers
from sizing.fields import FIELDS
from sizing.forms import respelled
from sizing.questionnaire.models import Draft
from sizing.questionnaire.steps import LOADS, QUESTIONS, STEPS, Step, applies, step_asking
from sizing.requirements import contradictions, read_requirement

# Silence about lifting or a power failure must not pass for a "no".
_UNKNOWN_UNTIL_ANSWERED = ("load_type", "hold_on_power_failure")


def entry(typed: Any, style: Style) -> dict[str, Any]:
    """One of `Draft.entries`. None stands for "I don't know"."""
    return {"typed": typed, "style": list(astuple(style))}


def typed_in(draft: Draft, name: str, style: Style) -> Any:
    """An entry as it stands in a form of that style, meaning what it meant when it was typed."""
    if name not in draft.entries:
        return "unknown" if name in _UNKNOWN_UNTIL_ANSWERED else ""
    typed, source = draft.entries[name]["typed"], Style(*draft.entries[name]["style"])
    if source == style or not typed:
        return typed
    if name == LOADS:
        return respelled({LOADS: typed}, source, style)[LOADS]
    if QUESTIONS[name].type == "quantity":
        with suppress(UnreadableError):
            return QUESTIONS[name].read(typed, source).text(style)
    return typed


class Progress:
    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.applicable: set[str] = set()
        self.readings: dict[str, Any] = {}
        self._loads = Answers()
        self._unreadable: list[FieldError] = []
        for step in STEPS:
            for name in step.names:
                if applies(name, self.readings):
                    self.applicable.add(name)
                    self._read(name)

    def _read(self, name: str) -> None:
        stored = self.draft.entries.get(name)
        if not stored or not stored["typed"]:
            if name in _UNKNOWN_UNTIL_ANSWERED:
                self.readings[name] = "unknown"
        elif name == LOADS:
            self._loads = read_answers({LOADS: stored["typed"]}, Style(*stored["style"]))
            self._unreadable += self._loads.errors
        else:
            try:
                self.readings[name] = QUESTIONS[name].read(stored["typed"], Style(*stored["style"]))
            except UnreadableError as error:
                self._unreadable.append(FieldError(name, error.code, str(error)))

    @cached_property
    def catalog(self) -> Snapshot:
        return snapshot.current()

    @cached_property
    def answers(self) -> Answers:
        """The technical answers that apply and can be read."""
        return Answers({name: value for name, value in self.readings.items() if name in FIELDS}, self._loads.loads)

    @cached_property
    def _input_faults(self) -> list[FieldError]:
        unread = {error.field for error in self._unreadable}
        between = contradictions(self.answers, self.catalog, reader_style())
        return self._unreadable + [error for error in between if error.field not in unread]

    @cached_property
    def requirement(self) -> dict[str, Any]:
        """In neutral spelling. Empty while an answer is faulty: sizing without it would look like meeting it."""
        faulty = any(error.field in FIELDS or error.field.startswith(LOADS) for error in self._input_faults)
        return {} if faulty else self.answers.texts()

    @cached_property
    def _sizing_faults(self) -> list[FieldError]:
        if self.requirement:
            try:
                read_requirement(self.answers.texts(reader_style()), self.catalog, reader_style())
            except InvalidInputError as invalid:
                return invalid.errors
        return []

    @property
    def faults(self) -> list[FieldError]:
        """Answers that have to be put right."""
        return self._input_faults + [error for error in self._sizing_faults if error.field in self.readings]

    @property
    def missing(self) -> list[FieldError]:
        """Open questions without which nothing can be sized."""
        return [error for error in self._sizing_faults if error.field not in self.readings]

    @property
    def is_ready(self) -> bool:
        return not self.faults and not self.missing

    def faults_in(self, step: Step) -> list[FieldError]:
        return [error for error in self.faults if step_asking(error.field) is step]

    def asked_in(self, step: Step) -> list[str]:
        return [name for name in step.names if name in self.applicable]

    def details_in(self, step: Step) -> dict[str, Any]:
        given = {name: self.readings[name] for name in step.names if name in self.readings}
        return {name: int(value.value) if isinstance(value, Reading) else value for name, value in given.items()}
