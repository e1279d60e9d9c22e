"""A user's projects, and the duties saved in them."""

from django.conf import settings
from django.db import models
from django.urls import reverse

LONGEST_NAME = 120
FORMAT_VERSION = 1


class Project(models.Model):
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, on_delete=models.CASCADE, related_name="projects")
    name = models.CharField(max_length=LONGEST_NAME)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["owner", "name"], name="one_project_of_a_name")]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("project", args=[self.pk])


class SavedDuty(models.Model):
    project = models.ForeignKey(Project, on_delete=models.CASCADE, related_name="duties")
    name = models.CharField(max_length=LONGEST_NAME)
    # format_version, answers (in neutral spelling), product and compared. No result: it is sized afresh when opened.
    content = models.JSONField()
    # Counts the changes, so that a stale tab cannot overwrite a newer one's work.
    revision = models.PositiveIntegerField(default=1)
    updated_at = models.DateTimeField(auto_now=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["project", "name"], name="one_duty_of_a_name")]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("saved-duty", args=[self.pk])
