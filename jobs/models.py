from django.db import models
from django.db.models import Q
from django.utils import timezone

from jobs.registry import definition_of


class Status(models.TextChoices):
    WAITING = "waiting"
    RUNNING = "running"
    DONE = "done"
    FAILED = "failed"


class JobQuerySet(models.QuerySet["Job"]):
    def unfinished(self) -> "JobQuerySet":
        return self.filter(finished_at=None)

    def due(self) -> "JobQuerySet":
        """Waiting jobs whose time has come, and running ones whose worker has fallen silent."""
        return self.unfinished().filter(due_at__lte=timezone.now())


class Job(models.Model):
    """The durable record of one call to be made."""

    name = models.CharField(max_length=200)
    arguments = models.JSONField(default=list)
    key = models.CharField(max_length=200, blank=True)
    priority = models.PositiveSmallIntegerField()
    status = models.CharField(max_length=10, choices=Status, default=Status.WAITING)
    due_at = models.DateTimeField(help_text="The next attempt; while it runs, the end of the worker's lease.")
    lease = models.UUIDField(null=True, help_text="New for each attempt, so that a superseded one cannot report.")
    attempts = models.PositiveIntegerField(default=0)
    interruptions = models.PositiveSmallIntegerField(default=0, help_text="Attempts whose worker fell silent.")
    error = models.TextField(blank=True)
    created_at = models.DateTimeField(default=timezone.now)
    finished_at = models.DateTimeField(null=True)

    objects = JobQuerySet.as_manager()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["name", "key"], condition=~Q(key=""), name="one_job_a_key")]
        indexes = [
            models.Index(fields=["priority", "due_at"], condition=Q(finished_at=None), name="unfinished_jobs"),
            models.Index(fields=["status", "finished_at"], name="finished_jobs"),
        ]

    def __str__(self) -> str:
        return f"{self.name} #{self.pk}"

    @property
    def label(self) -> str:
        definition = definition_of(self.name)
        if definition and definition.label:
            return str(definition.label)
        return self.name.rpartition(".")[2].replace("_", " ").strip().capitalize()
