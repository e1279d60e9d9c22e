from django.contrib.auth.views import LogoutView
from django.urls import path

from accounts import signing_in

urlpatterns = [
    path("login/", signing_in.SignIn.as_view(), name="login"),
    path("logout/", LogoutView.as_view(), name="logout"),
    path("password/", signing_in.Change.as_view(), name="password-change"),
    path("password/reset/", signing_in.AskForReset.as_view(), name="password-reset"),
    path("password/reset/<uidb64>/<str:token>/", signing_in.Reset.as_view(), name="password-reset-link"),
]
