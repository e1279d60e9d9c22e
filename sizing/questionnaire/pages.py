"""One step as its templates draw it."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from catalog import vocabulary as words
from catalog.units.reader import reader_style
from catalog.vocabulary import Text
from config.problems import FieldError
from config.uploads import DRAWING_TYPES, USUAL_MEGABYTES, types_in_words
from sizing.answers import Answers
from sizing.fields import FIELDS
from sizing.forms import Input, inputs
from sizing.load_builder.presenting import builder_for
from sizing.questionnaire.details import Detail
from sizing.questionnaire.models import DAYS_KEPT
from sizing.questionnaire.progress import Progress, typed_in
from sizing.questionnaire.services import MOST_ATTACHMENTS
from sizing.questionnaire.steps import LOADS, QUESTIONS, STEPS, Step
from sizing.questionnaire.submissions import seal
from sizing.questionnaire.summary import open_label, panel_for
from sizing.requirements import to_requirement
from sizing.sketches import Sketch


def _numbered(name: str, *labels: Text) -> Sketch:
    return Sketch(name, tuple((str(number), label) for number, label in enumerate(labels, 1)))


def _choices(name: str, *values: str) -> list[Text]:
    return [FIELDS[name].choices[value] for value in values or FIELDS[name].choices]


_TIMES = _numbered("times", FIELDS["engagement_time"].label, FIELDS["braking_time"].label)
# Each is drawn below the first question of a step that has it.
_SKETCHES = {
    "function": Sketch(
        "function",
        (("M", _("Motor")), ("1", words.FUNCTIONS["clutch"]), ("2", words.FUNCTIONS["brake"]), ("3", _("Load"))),
    ),
    "load_type": _numbered("load_type", *_choices("load_type", "resisting", "overhauling", "lifting")),
    "design": _numbered("design", *_choices("design", "single_disc", "multi_disc", "tooth")),
    "actuation": _numbered("actuation", *_choices("actuation")),
    "mounting": _numbered("mounting", *_choices("mounting")),
    "input_drive": _numbered("drive", *_choices("input_drive")),
    "engagement_time": _TIMES,
    "braking_time": _TIMES,
    "bore": _numbered("space", *(FIELDS[name].label for name in ("bore", "output_bore", "max_diameter", "max_length"))),
}


class Question(NamedTuple):
    input: Input
    is_asked: bool
    is_unknown: bool
    sketch: Sketch | None

    @property
    def is_detail(self) -> bool:
        return isinstance(self.input.field, Detail)

    @property
    def open_label(self) -> str:
        return open_label(self.input.name)

    @property
    def has_unknown_box(self) -> bool:
        """A single choice has "I don't know" among its buttons."""
        return self.input.name in FIELDS and self.input.field.type in ("quantity", "ip_class", "choices")


class StepLink(NamedTuple):
    step: Step
    is_done: bool
    is_faulty: bool


def frame_context(progress: Progress) -> dict[str, Any]:
    """What surrounds a step or the review."""
    done = progress.draft.steps_done
    return {
        "draft": progress.draft,
        "steps": [StepLink(step, step.slug in done, bool(progress.faults_in(step))) for step in STEPS],
        "panel": panel_for(progress),
        "days_kept": DAYS_KEPT,
    }


def step_context(progress: Progress, step: Step, *, insist: bool, page: str = "") -> dict[str, Any]:
    """Only when `insist` is set do empty fields count as faults: a part that was just added is not wrong yet."""
    style, draft, position = reader_style(), progress.draft, STEPS.index(step)
    shown = {name: typed_in(draft, name, style) for name in progress.asked_in(step)}
    faults = [error for error in progress.faults_in(step) if insist or error.code != "required"]
    questions = _questions(step, shown, [*faults, *(progress.missing if insist else ())])
    folded = [each for each in questions if each.input.name in step.folded]
    context = frame_context(progress) | {
        "step": step,
        "number": position + 1,
        "previous": STEPS[position - 1] if position else None,
        "is_last": step is STEPS[-1],
        "insist": insist,
        "has_faults": bool(faults),
        "shown": shown,
        "seal": seal(shown, page),
        "questions": questions,
        "main": [each for each in questions if each.input.name in step.main],
        "folded": folded if any(each.is_asked for each in folded) else [],
        "is_unfolded": any(each.input.text or each.input.error for each in folded),
        "worked_out": _pressure_range(progress) if "pressure_nominal" in shown else "",
    }
    if LOADS in shown:
        at_the_shaft = progress.answers.texts(style) | {LOADS: shown[LOADS]}
        context["builder"] = builder_for(at_the_shaft, faults, progress.catalog)
    if step.takes_files:
        rules = gettext("Up to {count} files of {limit} MB each: {types}.")
        context["attachments"] = draft.attachments.all()
        context["accepted"] = ",".join("." + extension for extension in DRAWING_TYPES)
        context["file_rules"] = rules.format(count=MOST_ATTACHMENTS, limit=USUAL_MEGABYTES, types=types_in_words())
    return context


def _questions(step: Step, shown: dict[str, Any], faults: Sequence[FieldError]) -> list[Question]:
    questions: list[Question] = []
    for each in inputs((QUESTIONS[name] for name in step.names if name != LOADS), shown, faults):
        is_asked, sketch = each.name in shown, _SKETCHES.get(each.name)
        is_drawn = any(earlier.is_asked and earlier.sketch is sketch for earlier in questions)
        questions.append(Question(each, is_asked, is_asked and shown[each.name] is None, None if is_drawn else sketch))
    return questions


def _pressure_range(progress: Progress) -> str:
    if not {"pressure_nominal", "pressure_tolerance"} <= progress.readings.keys():
        return ""
    line = {name: progress.readings[name] for name in ("pressure_nominal", "pressure_tolerance")}
    # The same conversion as the sizing's, which wants a function and a speed that play no part here.
    found = to_requirement(Answers(line | {"function": "clutch", "speed": 1.0}), progress.catalog)
    low, high = (reader_style().show_si(value or 0.0, "pressure") for value in (found.pressure, found.pressure_max))
    return gettext("The line gives between {low} and {high}.").format(low=low, high=high)
