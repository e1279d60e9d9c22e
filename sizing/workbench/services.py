"""What a user may do with projects and saved duties. Each action raises InvalidInputError, or happens whole."""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count

from django.db import IntegrityError, transaction
from django.db.models import F, QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from accounts.models import User
from catalog.units.numbers import UnreadableError
from catalog.vocabulary import Text
from config.problems import FieldError, InvalidInputError
from sizing.fields.field import read_text
from sizing.workbench.models import LONGEST_NAME, Project, SavedDuty
from sizing.workbench.state import Bench

_MOST_OFFERED = 200
_PROJECT_TAKEN = gettext_lazy("You already have a project of this name.")
_DUTY_TAKEN = gettext_lazy("The project already has a duty of this name.")


def projects_of(user: User) -> QuerySet[Project]:
    """Every look-up starts here or at `duties_of`. Not even an administrator sees another's."""
    return Project.objects.filter(owner=user)


def duties_of(user: User) -> QuerySet[SavedDuty]:
    return SavedDuty.objects.filter(project__owner=user).select_related("project")


def project_names(user: User) -> list[str]:
    """The newest, to offer while a name is typed."""
    return list(projects_of(user).order_by("-pk").values_list("name", flat=True)[:_MOST_OFFERED])


def create_project(user: User, name: str) -> Project:
    with _name_free(_PROJECT_TAKEN):
        return Project.objects.create(owner=user, name=_read_name(name, "_name"))


def rename_project(project: Project, name: str) -> Project:
    with _name_free(_PROJECT_TAKEN):
        Project.objects.filter(pk=project.pk).update(name=_read_name(name, "_name"))
    return project


@transaction.atomic
def save_duty(user: User, bench: Bench, *, over: SavedDuty | None = None) -> SavedDuty:
    """As a new duty, or over one of the user's own. It may be unfinished, but every answer must be readable."""
    if bench.answers().errors:
        raise _refusal("", "unreadable", _("Nothing was saved. Please check what is marked."))
    name, project = _read_name(bench.name, "_name"), _project_named(user, bench.project)
    with _name_free(_DUTY_TAKEN):
        if over is None:
            return SavedDuty.objects.create(project=project, name=name, content=bench.content())
        # No join: it would move the revision into a subquery, which PostgreSQL does not test again after a lock wait.
        as_opened = SavedDuty.objects.filter(pk=over.pk, project__in=projects_of(user), revision=bench.revision or 0)
        if not _change(as_opened, project=project, name=name, content=bench.content()):
            message = _("This duty has been changed elsewhere since you opened it. Save yours as a copy.")
            raise _refusal("", "changed_meanwhile", message)
    return duties_of(user).get(pk=over.pk)


@transaction.atomic
def rename_duty(duty: SavedDuty, name: str, project: str) -> Project:
    """Naming another project moves it there. Gives the project that it is now in."""
    name, target = _read_name(name, "_name"), _project_named(duty.project.owner, project)
    with _name_free(_DUTY_TAKEN):
        _change(SavedDuty.objects.filter(pk=duty.pk), name=name, project=target)
    return target


@transaction.atomic
def copy_duty(duty: SavedDuty) -> SavedDuty:
    # The lock lets a double click make two copies, where both would else pick the same name.
    project = Project.objects.select_for_update().get(pk=duty.project_id)
    return SavedDuty.objects.create(project=project, name=free_name(project, duty.name), content=duty.content)


def free_name(project: Project, name: str) -> str:
    """The first of "Hoist (2)", "Hoist (3)" and so on that the project does not have."""
    taken = set(project.duties.values_list("name", flat=True))
    names = (name[: LONGEST_NAME - len(f" ({number})")] + f" ({number})" for number in count(2))
    return next(each for each in names if each not in taken)


def _change(duties: QuerySet[SavedDuty], **fields: object) -> int:
    return duties.update(**fields, revision=F("revision") + 1, updated_at=timezone.now())


def _project_named(user: User, name: str) -> Project:
    return Project.objects.get_or_create(owner=user, name=_read_name(name, "_project"))[0]


def _read_name(typed: str, field: str) -> str:
    try:
        name = " ".join(read_text(typed, LONGEST_NAME).split())
    except UnreadableError as error:
        raise _refusal(field, error.code, str(error)) from error
    if not name:
        raise _refusal(field, "required", _("This is needed."))
    return name


def _refusal(field: str, code: str, detail: str) -> InvalidInputError:
    return InvalidInputError([FieldError(field, code, detail)])


@contextmanager
def _name_free(detail: Text) -> Iterator[None]:
    """The database's constraint decides, so two racing saves cannot both take a name."""
    try:
        with transaction.atomic():
            yield
    except IntegrityError as error:
        raise _refusal("_name", "taken", str(detail)) from error
