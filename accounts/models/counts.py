from django.db import models


class RateCount(models.Model):
    """How often one subject has met one rule in its current window. In the database, so every process shares it."""

    # A keyed hash of rule and subject: no network or e-mail address is kept.
    key = models.CharField(max_length=64, primary_key=True)
    hits = models.BigIntegerField()
    window_end = models.FloatField(help_text="Seconds since the epoch.")

    def __str__(self) -> str:
        return self.key
