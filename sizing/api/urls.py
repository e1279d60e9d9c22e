from django.urls import path

from sizing.api import selections

urlpatterns = [path("selections/", selections.Selections.as_view(), name="selections")]
