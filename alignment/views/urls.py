from django.urls import path

from alignment.views import constituents, sentences

urlpatterns = [
    path("groups/", constituents.group_page, name="groups"),
    path("align/", constituents.align_page, name="align"),
    path("align/sentences/", sentences.links_page, name="links"),
    path("glossaries/<name>/mine/", sentences.mine_page, name="mine"),
    path("concepts/<int:pk>/concordance/", sentences.concordance_part, name="concordance"),
    path("glossaries/<name>/consistency/", constituents.consistency_page, name="consistency"),
    path("concepts/<int:pk>/reword/", constituents.reword, name="reword"),
]
