"""Signing in, the lock-out after repeated failures, and a new password by e-mail."""

from typing import Any

from axes.utils import reset
from django.conf import settings
from django.contrib.auth import views
from django.contrib.auth.forms import PasswordResetForm, SetPasswordForm
from django.contrib.messages.views import SuccessMessageMixin
from django.http import HttpRequest, HttpResponse
from django.urls import reverse_lazy
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from accounts.models import User
from accounts.rate_limits import client_address, hit
from config.errors import error_response


def locked_out(request: HttpRequest, *details: object) -> HttpResponse:
    seconds = int(settings.AXES_COOLOFF_TIME.total_seconds())
    detail = _("The password was wrong too often. Try again in {minutes} minutes, or reset it.")
    response = error_response(request, 429, _("Signing in is paused"), detail.format(minutes=seconds // 60))
    response["Retry-After"] = str(seconds)
    return response


class SignIn(views.LoginView):
    template_name = "accounts/login.html"

    def post(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        # The lock-out counts by name, so alone it would let one password be tried against every name.
        hit("sign_in_by_address", client_address(request))
        return super().post(request, *args, **kwargs)


class AskForReset(SuccessMessageMixin[PasswordResetForm], views.PasswordResetView):
    template_name = "accounts/password.html"
    title = gettext_lazy("Reset your password")
    extra_context = {"button": gettext_lazy("Send me a link")}
    subject_template_name = "accounts/reset_subject.txt"
    email_template_name = "accounts/reset_message.txt"
    success_url = reverse_lazy("login")
    success_message = gettext_lazy("If an account has that address, a link is on its way. It works for an hour.")

    def form_valid(self, form: PasswordResetForm) -> HttpResponse:
        hit("sign_in_by_address", client_address(self.request))
        hit("reset_by_recipient", form.cleaned_data["email"])
        self.extra_email_context = {"site_url": settings.SITE_URL}
        return super().form_valid(form)


class Reset(SuccessMessageMixin[Any], views.PasswordResetConfirmView):
    template_name = "accounts/password.html"
    title = gettext_lazy("Choose a new password")
    extra_context = {"button": gettext_lazy("Save the password")}
    success_url = reverse_lazy("login")
    success_message = gettext_lazy("Your password was changed.")

    def form_valid(self, form: "SetPasswordForm[User]") -> HttpResponse:
        reset(username=form.user.get_username())
        return super().form_valid(form)


class Change(SuccessMessageMixin[Any], views.PasswordChangeView):
    template_name, title, extra_context = Reset.template_name, Reset.title, Reset.extra_context
    success_url = reverse_lazy("home")
    success_message = Reset.success_message
