from django.urls import path

from sizing.questionnaire.views import overview, steps

app_name = "questionnaire"
urlpatterns = [
    path("", overview.start, name="start"),
    path("<str:token>/", overview.resume, name="resume"),
    path("<str:token>/review/", overview.review, name="review"),
    path("<str:token>/delete/", overview.delete, name="delete"),
    path("<str:token>/files/<uuid:attachment_id>/", steps.attachment, name="attachment"),
    path("<str:token>/<slug:slug>/", steps.step, name="step"),
    path("<str:token>/<slug:slug>/live/", steps.live, name="live"),
]
