"""Lets staff enter a product's heat curve."""

from typing import Any

from django import forms
from django.contrib import admin
from django.http import HttpRequest
from django.utils.translation import gettext as _

from catalog.models import HeatCurvePoint, Product, Revision


class HeatCurveFormSet(forms.BaseInlineFormSet[Any, Any, Any]):
    def clean(self) -> None:
        super().clean()
        if any(self.errors):
            return
        kept = [row for row in self.cleaned_data if row and not row.get("DELETE")]
        works = [row["work"] for row in sorted(kept, key=lambda row: row["operations_per_hour"])]
        if works != sorted(works, reverse=True):
            raise forms.ValidationError(_("The work per operation cannot rise with the number of operations."))


class HeatCurveInline(admin.TabularInline[HeatCurvePoint, Product]):
    model = HeatCurvePoint
    formset = HeatCurveFormSet


@admin.register(Product)
class ProductAdmin(admin.ModelAdmin[Product]):
    fields = ["name"]
    readonly_fields = ["name"]
    search_fields = ["name", "id"]
    inlines = [HeatCurveInline]

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Product | None = None) -> bool:
        return False

    def save_related(self, request: HttpRequest, form: Any, formsets: Any, change: bool) -> None:
        super().save_related(request, form, formsets, change)
        Revision.advance()
