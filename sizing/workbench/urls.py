from django.urls import path

from sizing.workbench.views import bench, compare, projects

urlpatterns = [
    path("workbench/", bench.workbench, name="workbench"),
    path("workbench/live/", bench.live, name="workbench-live"),
    path("compare/", compare.compare, name="compare"),
    path("projects/", projects.projects, name="projects"),
    path("projects/<int:pk>/", projects.project, name="project"),
    path("projects/<int:pk>/delete/", projects.delete_project, name="project-delete"),
    path("duties/<int:pk>/", projects.open_duty, name="saved-duty"),
    path("duties/<int:pk>/rename/", projects.rename_duty, name="saved-duty-rename"),
    path("duties/<int:pk>/copy/", projects.copy_duty, name="saved-duty-copy"),
    path("duties/<int:pk>/delete/", projects.delete_duty, name="saved-duty-delete"),
]
