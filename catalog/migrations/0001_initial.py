import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = []

    operations = [
        migrations.CreateModel(
            name="Advice",
            fields=[
                ("code", models.SlugField(max_length=80, primary_key=True, serialize=False)),
                ("topic", models.CharField(max_length=20)),
                ("text", models.TextField()),
            ],
            options={
                "verbose_name_plural": "advice",
            },
        ),
        migrations.CreateModel(
            name="Catalogue",
            fields=[
                ("code", models.SlugField(primary_key=True, serialize=False)),
                ("title", models.CharField(max_length=200)),
                ("maker", models.CharField(blank=True, max_length=100)),
                ("speed_factors", models.JSONField(blank=True, default=list)),
            ],
        ),
        migrations.CreateModel(
            name="Keyway",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "standard",
                    models.CharField(
                        choices=[("din-6885-1", "DIN 6885 sheet 1"), ("din-6885-2", "DIN 6885 sheet 2")], max_length=20
                    ),
                ),
                ("over", models.FloatField()),
                ("up_to", models.FloatField()),
                ("width", models.FloatField()),
                ("height", models.FloatField()),
                ("shaft_depth", models.FloatField()),
                ("hub_depth", models.FloatField()),
            ],
            options={
                "ordering": ["standard", "over"],
            },
        ),
        migrations.CreateModel(
            name="Material",
            fields=[
                ("code", models.SlugField(primary_key=True, serialize=False)),
                ("name", models.CharField(max_length=40)),
                ("density", models.FloatField()),
            ],
            options={
                "ordering": ["name"],
            },
        ),
        migrations.CreateModel(
            name="Oil",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("brand", models.CharField(max_length=40)),
                ("name", models.CharField(max_length=40)),
                ("grade", models.CharField(max_length=20)),
                ("viscosity", models.FloatField()),
            ],
            options={
                "ordering": ["brand"],
            },
        ),
        migrations.CreateModel(
            name="Revision",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("token", models.CharField(max_length=32)),
                ("fixture_digest", models.CharField(blank=True, max_length=64)),
            ],
        ),
        migrations.CreateModel(
            name="Accessory",
            fields=[
                ("code", models.SlugField(primary_key=True, serialize=False)),
                ("kind", models.CharField(max_length=20)),
                ("name", models.CharField(max_length=100)),
                ("part_number", models.CharField(blank=True, max_length=60)),
                ("summary", models.TextField(blank=True)),
                ("environment", models.CharField(blank=True, max_length=10)),
                ("max_current", models.FloatField(blank=True, null=True)),
                ("max_power", models.FloatField(blank=True, null=True)),
                ("modes", models.JSONField(blank=True, default=list)),
                ("specs", models.JSONField(blank=True, default=list)),
                (
                    "catalogue",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="accessories", to="catalog.catalogue"
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "accessories",
                "ordering": ["code"],
            },
        ),
        migrations.CreateModel(
            name="Series",
            fields=[
                ("code", models.SlugField(primary_key=True, serialize=False)),
                ("name", models.CharField(max_length=100)),
                ("summary", models.TextField()),
                (
                    "catalogue",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="series", to="catalog.catalogue"
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "series",
                "ordering": ["code"],
            },
        ),
        migrations.CreateModel(
            name="ServiceFactor",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "driver",
                    models.CharField(
                        choices=[
                            ("electric_motor", "Electric motor"),
                            ("hydraulic_motor", "Hydraulic motor"),
                            ("diesel_engine", "Diesel engine"),
                            ("piston_compressor", "Piston compressor"),
                        ],
                        max_length=30,
                    ),
                ),
                ("up_to_cycles", models.PositiveIntegerField(blank=True, null=True)),
                ("lowest", models.FloatField()),
                ("highest", models.FloatField()),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("printed", "As printed"),
                            ("corrected", "Corrected"),
                            ("inferred", "Inferred"),
                            ("missing", "Missing"),
                        ],
                        default="printed",
                        max_length=10,
                    ),
                ),
                ("reason", models.TextField(blank=True)),
                (
                    "catalogue",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="service_factors",
                        to="catalog.catalogue",
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
        migrations.CreateModel(
            name="Variant",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("code", models.CharField(blank=True, max_length=20)),
                ("name", models.CharField(max_length=100)),
                ("summary", models.TextField(blank=True)),
                ("position", models.PositiveIntegerField()),
                (
                    "series",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="variants", to="catalog.series"
                    ),
                ),
            ],
            options={
                "ordering": ["position"],
            },
        ),
        migrations.CreateModel(
            name="Product",
            fields=[
                ("id", models.CharField(max_length=60, primary_key=True, serialize=False)),
                ("name", models.CharField(max_length=130)),
                ("size", models.CharField(max_length=20)),
                ("high_torque", models.BooleanField(default=False)),
                ("position", models.PositiveIntegerField()),
                (
                    "variant",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="products", to="catalog.variant"
                    ),
                ),
            ],
            options={
                "ordering": ["variant__series_id", "position"],
            },
        ),
        migrations.CreateModel(
            name="HeatCurvePoint",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("operations_per_hour", models.FloatField()),
                ("work", models.FloatField()),
                (
                    "product",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="heat_curve", to="catalog.product"
                    ),
                ),
            ],
            options={
                "ordering": ["operations_per_hour"],
                "constraints": [
                    models.UniqueConstraint(fields=("product", "operations_per_hour"), name="one_point_per_rate")
                ],
            },
        ),
        migrations.CreateModel(
            name="Figure",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("key", models.CharField(max_length=80)),
                ("text", models.TextField(blank=True)),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("printed", "As printed"),
                            ("corrected", "Corrected"),
                            ("inferred", "Inferred"),
                            ("missing", "Missing"),
                        ],
                        default="printed",
                        max_length=10,
                    ),
                ),
                ("reason", models.TextField(blank=True)),
                ("printed", models.TextField(blank=True)),
                ("heading", models.CharField(blank=True, max_length=100)),
                (
                    "product",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="figures", to="catalog.product"
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
                "constraints": [models.UniqueConstraint(fields=("product", "key"), name="one_figure_per_row")],
            },
        ),
        migrations.AddConstraint(
            model_name="variant",
            constraint=models.UniqueConstraint(fields=("series", "code"), name="one_variant_per_code"),
        ),
    ]
