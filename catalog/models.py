"""The catalogue as stored. Readers use `catalog.snapshot`; whatever writes here calls `Revision.advance`."""

import secrets

from django.db import models

from catalog.vocabulary import DRIVERS, KEYWAY_STANDARDS, STATUSES


class Revision(models.Model):
    """One row, whose token changes with every edit so that each process knows to rebuild its copy."""

    token = models.CharField(max_length=32)
    fixture_digest = models.CharField(max_length=64, blank=True)

    def __str__(self) -> str:
        return self.token

    @classmethod
    def advance(cls, **fields: str) -> None:
        cls.objects.update_or_create(pk=1, defaults={"token": secrets.token_hex(8), **fields})


class Catalogue(models.Model):
    """A maker's printed catalogue, with the factors of its sizing method."""

    code = models.SlugField(primary_key=True)
    title = models.CharField(max_length=200)
    maker = models.CharField(max_length=100, blank=True)
    speed_factors = models.JSONField(default=list, blank=True)

    def __str__(self) -> str:
        return f"{self.maker}, {self.title}" if self.maker else self.title


class ServiceFactor(models.Model):
    catalogue = models.ForeignKey(Catalogue, models.CASCADE, related_name="service_factors")
    driver = models.CharField(max_length=30, choices=DRIVERS)
    up_to_cycles = models.PositiveIntegerField(null=True, blank=True)  # none: any rate
    lowest = models.FloatField()
    highest = models.FloatField()
    status = models.CharField(max_length=10, choices=STATUSES, default="printed")
    reason = models.TextField(blank=True)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.driver}: {self.lowest:g}–{self.highest:g}"


class Series(models.Model):
    code = models.SlugField(primary_key=True)
    name = models.CharField(max_length=100)
    catalogue = models.ForeignKey(Catalogue, models.PROTECT, related_name="series")
    summary = models.TextField()
    retired = models.BooleanField(default=False)

    class Meta:
        ordering = ["code"]
        verbose_name_plural = "series"

    def __str__(self) -> str:
        return self.name


class Variant(models.Model):
    series = models.ForeignKey(Series, models.CASCADE, related_name="variants")
    code = models.CharField(max_length=20, blank=True)
    name = models.CharField(max_length=100)
    summary = models.TextField(blank=True)
    position = models.PositiveIntegerField()

    class Meta:
        ordering = ["position"]
        constraints = [models.UniqueConstraint(fields=["series", "code"], name="one_variant_per_code")]

    def __str__(self) -> str:
        return self.name


class Product(models.Model):
    id = models.CharField(primary_key=True, max_length=60)
    name = models.CharField(max_length=130)
    variant = models.ForeignKey(Variant, models.CASCADE, related_name="products")
    size = models.CharField(max_length=20)
    high_torque = models.BooleanField(default=False)
    position = models.PositiveIntegerField()

    class Meta:
        ordering = ["variant__series_id", "position"]

    def __str__(self) -> str:
        return self.name


class Figure(models.Model):
    """One cell of a product's column. `key` names a row of `catalog.rows`."""

    product = models.ForeignKey(Product, models.CASCADE, related_name="figures")
    key = models.CharField(max_length=80)
    text = models.TextField(blank=True)
    status = models.CharField(max_length=10, choices=STATUSES, default="printed")
    reason = models.TextField(blank=True)
    printed = models.TextField(blank=True)
    heading = models.CharField(max_length=100, blank=True)

    class Meta:
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["product", "key"], name="one_figure_per_row")]

    def __str__(self) -> str:
        return f"{self.product_id} {self.key}"


class HeatCurvePoint(models.Model):
    """A point that staff read off the maker's heat diagram. Loading fixtures leaves these alone."""

    product = models.ForeignKey(Product, models.CASCADE, related_name="heat_curve")
    operations_per_hour = models.FloatField()
    work = models.FloatField()  # J an operation

    class Meta:
        ordering = ["operations_per_hour"]
        constraints = [models.UniqueConstraint(fields=["product", "operations_per_hour"], name="one_point_per_rate")]

    def __str__(self) -> str:
        return f"{self.operations_per_hour:g}/h, {self.work:g} J"


class Accessory(models.Model):
    """A supply, transformer, brush holder or other part sold beside the units."""

    code = models.SlugField(primary_key=True)
    kind = models.CharField(max_length=20)
    name = models.CharField(max_length=100)
    catalogue = models.ForeignKey(Catalogue, models.PROTECT, related_name="accessories")
    part_number = models.CharField(max_length=60, blank=True)
    summary = models.TextField(blank=True)
    environment = models.CharField(max_length=10, blank=True)
    max_current = models.FloatField(null=True, blank=True)
    max_power = models.FloatField(null=True, blank=True)
    modes = models.JSONField(default=list, blank=True)
    specs = models.JSONField(default=list, blank=True)

    class Meta:
        ordering = ["code"]
        verbose_name_plural = "accessories"

    def __str__(self) -> str:
        return self.name


class Advice(models.Model):
    code = models.SlugField(primary_key=True, max_length=80)
    topic = models.CharField(max_length=20)
    text = models.TextField()

    class Meta:
        verbose_name_plural = "advice"

    def __str__(self) -> str:
        return self.code


class Keyway(models.Model):
    standard = models.CharField(max_length=20, choices=KEYWAY_STANDARDS)
    over = models.FloatField()
    up_to = models.FloatField()
    width = models.FloatField()
    height = models.FloatField()
    shaft_depth = models.FloatField()
    hub_depth = models.FloatField()

    class Meta:
        ordering = ["standard", "over"]

    def __str__(self) -> str:
        return f"{self.width:g} × {self.height:g}"


class Oil(models.Model):
    brand = models.CharField(max_length=40)
    name = models.CharField(max_length=40)
    grade = models.CharField(max_length=20)
    viscosity = models.FloatField()  # °Engler at 50 °C

    class Meta:
        ordering = ["brand"]

    def __str__(self) -> str:
        return f"{self.brand} {self.name} {self.grade}"


class Material(models.Model):
    code = models.SlugField(primary_key=True)
    name = models.CharField(max_length=40)
    density = models.FloatField()

    class Meta:
        ordering = ["name"]

    def __str__(self) -> str:
        return self.name
