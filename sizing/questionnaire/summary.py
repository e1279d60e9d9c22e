"""A draft in words: the side panel and the review."""

from typing import NamedTuple

from django.utils.translation import gettext as _

from catalog.units.reader import reader_style
from catalog.units.reading import Reading
from catalog.vocabulary import Text
from sizing.answers import Answers
from sizing.engine.duty import DEFAULTS
from sizing.presenting import answers_in_words
from sizing.questionnaire.narrowing import narrow
from sizing.questionnaire.progress import Progress
from sizing.questionnaire.steps import LOADS, QUESTIONS, TIME_LIMITS, Step, label_of, step_asking


class Panel(NamedTuple):
    total: int
    fitting: int
    remark: str
    # The steps where the answers that leave nothing can be changed.
    steps: tuple[Step, ...] = ()


class Row(NamedTuple):
    question: Text
    answer: Text


def open_label(name: str) -> str:
    return _("Indifferent") if name in TIME_LIMITS else _("I don't know")


def panel_for(progress: Progress) -> Panel:
    found = narrow(progress)
    said = [_with_answer(progress, name) for name in found.blocking]
    if len(said) == 2:
        remark = _("Together, “{first}” and “{second}” leave none.").format(first=said[0], second=said[1])
    elif said:
        remark = _("“{answer}” leaves none.").format(answer=said[0])
    elif found.strictest:
        answer, count = _with_answer(progress, found.strictest), reader_style().number(found.removed)
        remark = _("“{answer}” rules out {count}, the most of any answer.").format(answer=answer, count=count)
    else:
        remark = ""
    return Panel(found.total, found.fitting, remark, tuple(dict.fromkeys(map(step_asking, found.blocking))))


def _with_answer(progress: Progress, name: str) -> str:
    if name == LOADS:
        return str(label_of(name))
    if name in DEFAULTS and name not in progress.readings:
        assumed = QUESTIONS[name].show(DEFAULTS[name], reader_style())
        return _("{question}: {value} (assumed)").format(question=label_of(name), value=assumed)
    return _("{question}: {value}").format(question=label_of(name), value=_answer(progress, name))


def _answer(progress: Progress, name: str) -> str:
    if name not in progress.readings:
        return open_label(name)
    value = progress.readings[name]
    return QUESTIONS[name].show(value.value if isinstance(value, Reading) else value, reader_style())


def rows_in(progress: Progress, step: Step) -> list[Row]:
    """The answers given in one step, those that say "I don't know" included."""
    if LOADS in step.names:
        loads = Answers(loads=[load for load in progress.answers.loads if "kind" in load])
        return [Row(*row) for row in answers_in_words(loads, reader_style())]
    entries = progress.draft.entries
    return [
        Row(label_of(name), _answer(progress, name))
        for name in progress.asked_in(step)
        if name in progress.readings or (name in entries and entries[name]["typed"] is None)
    ]
