from django.urls import path

from alignment.api import constituents, sentences

urlpatterns = [
    path("align/terms/", constituents.AlignView.as_view()),
    path("align/sentences/", sentences.LinkView.as_view()),
    path("tag/", sentences.TagView.as_view()),
    path("tag/rules/", sentences.RulesView.as_view()),
    path("glossaries/<str:name>/mining/", sentences.MiningView.as_view()),
    path("concepts/<int:pk>/concordance/", sentences.ConcordanceView.as_view()),
    path("alignments/", constituents.AlignmentsView.as_view()),
    path("groups/", constituents.GroupsView.as_view()),
    path("glossaries/<str:name>/alignments/", constituents.AlignmentsView.as_view()),
    path("glossaries/<str:name>/rulings/", constituents.RulingsView.as_view()),
    path("glossaries/<str:name>/training/", constituents.TrainingView.as_view()),
    path("glossaries/<str:name>/consistency/", constituents.ConsistencyView.as_view()),
    path("concepts/<int:pk>/reword/", constituents.RewordView.as_view()),
]
