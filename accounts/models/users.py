from functools import cached_property

from django.contrib.auth.models import AbstractUser

SALES_ENGINEERS = "Sales engineers"
CATALOGUE_EDITORS = "Catalogue editors"


class User(AbstractUser):
    """Our own class from the first migration, since Django cannot swap the user model later."""

    @property
    def display_name(self) -> str:
        return self.get_full_name() or self.get_username()

    @cached_property
    def _group_names(self) -> set[str]:
        return set(self.groups.values_list("name", flat=True))

    @property
    def is_sales_engineer(self) -> bool:
        return self.is_superuser or SALES_ENGINEERS in self._group_names

    @property
    def is_catalogue_editor(self) -> bool:
        return self.is_superuser or CATALOGUE_EDITORS in self._group_names
