"""The inertia of one part, by the same fields and formulas that sizing uses."""

from typing import Any, NamedTuple

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_safe

from catalog import snapshot
from catalog.browser.forms import style_of_link
from catalog.browser.views.lookup import or_404
from catalog.snapshot import Snapshot
from catalog.units.reader import reader_style
from catalog.units.style import Style
from catalog.vocabulary import Text
from config.problems import FieldError, InvalidInputError
from sizing.answers import is_open, read_answers
from sizing.engine import formulas
from sizing.engine.loads import own_inertia, reflect
from sizing.fields import FIELDS
from sizing.fields.field import Field
from sizing.fields.loads import LOAD_FIELDS
from sizing.forms import inputs, respelled, with_materials
from sizing.links import query_string
from sizing.requirements import contradictions, to_requirement

_PREFIX = "loads[0]."


class Shape(NamedTuple):
    title: Text
    kind: str
    needed: tuple[str, ...]
    optional: tuple[str, ...]
    formula: str


SHAPES = {
    "size": Shape(
        gettext_lazy("Cylinder, by size and material"),
        "cylinder",
        ("outer_diameter", "length", "material"),
        ("inner_diameter", "ratio"),
        "J = π · ρ · L · (D⁴ − d⁴) / 32",
    ),
    "mass": Shape(
        gettext_lazy("Cylinder, by mass"),
        "cylinder",
        ("outer_diameter", "mass"),
        ("inner_diameter", "ratio"),
        "J = m · (D² + d²) / 8",
    ),
    "gyration": Shape(
        gettext_lazy("Radius of gyration"), "inertia", ("mass", "radius_of_gyration"), ("ratio",), "J = m · k²"
    ),
    "gd2": Shape(gettext_lazy("GD²"), "inertia", ("gd2",), ("ratio",), "J = GD² / 4"),
    "known": Shape(gettext_lazy("Known inertia"), "inertia", ("inertia",), ("ratio",), ""),
    "linear": Shape(gettext_lazy("Moving mass"), "linear", ("mass", "velocity"), (), "J = m · v² / ω²"),
}


class Outcome(NamedTuple):
    own: float | None  # kg·m² about its own axis, which a moving mass does not have
    reflected: float
    mass: float | None
    duty_query: str

    @property
    def gd2(self) -> float:
        return 4 * self.reflected


@require_safe
def page(request: HttpRequest) -> HttpResponse:
    catalog, style, name = snapshot.current(), style_of_link(request.GET), request.GET.get("_shape", "size")
    shape = or_404(SHAPES, name)
    names = (*shape.needed, *shape.optional)
    typed: dict[str, Any] = {
        "loads": [{"kind": shape.kind} | {each: request.GET.get(_PREFIX + each) for each in names}]
    }
    own_fields = [FIELDS["speed"]] if shape.kind == "linear" else []
    typed |= {field.name: request.GET.get(field.name) for field in own_fields}
    outcome, errors = None, []
    if any(_PREFIX + each in request.GET for each in names):
        try:
            outcome = work_out(shape, typed, catalog, style)
        except InvalidInputError as invalid:
            errors = invalid.errors
    shown = respelled(typed, style, reader_style())
    context = {
        "shapes": SHAPES,
        "name": name,
        "shape": shape,
        "inputs": [
            *inputs((_field(each, catalog) for each in names), shown["loads"][0], errors, _PREFIX),
            *inputs(own_fields, shown, errors),
        ],
        "outcome": outcome,
        "materials": catalog.materials.values(),
    }
    return render(request, "reference/inertia.html", context, status=400 if errors else 200)


def work_out(shape: Shape, typed: dict[str, Any], catalog: Snapshot, style: Style) -> Outcome:
    blank = [_PREFIX + name for name in shape.needed if is_open(typed["loads"][0][name])]
    blank += ["speed"] if shape.kind == "linear" and is_open(typed["speed"]) else []
    # A turning part's inertia does not depend on the function or the speed, but a requirement needs both.
    answers = read_answers({"function": "clutch", "speed": 1} | typed, style)
    errors = [FieldError(name, "required", _("This is needed.")) for name in blank]
    if errors := errors + answers.errors + list(contradictions(answers, catalog, style)):
        raise InvalidInputError(errors)
    requirement = to_requirement(answers, catalog)
    load = requirement.loads[0]
    mass = load.mass
    if "material" in shape.needed:
        mass = formulas.cylinder_mass(
            outer_diameter=load.outer_diameter,
            inner_diameter=load.inner_diameter,
            length=load.length,
            density=load.density,
        )
    duty = {name: text for name, text in answers.texts().items() if name in typed}
    own = None if shape.kind == "linear" else own_inertia(load)
    return Outcome(own, reflect(load, requirement.speed).inertia, mass, query_string(duty))


def _field(name: str, catalog: Snapshot) -> Field:
    return with_materials(LOAD_FIELDS[name], catalog) if name == "material" else LOAD_FIELDS[name]
