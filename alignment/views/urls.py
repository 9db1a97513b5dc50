from django.urls import path

from alignment.views import constituents

urlpatterns = [
    path("groups/", constituents.group_page, name="groups"),
    path("align/", constituents.align_page, name="align"),
    path("glossaries/<name>/consistency/", constituents.consistency_page, name="consistency"),
    path("concepts/<int:pk>/reword/", constituents.reword, name="reword"),
]
