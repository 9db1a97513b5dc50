from django.urls import path

from translate.views import quality, sources, translating

urlpatterns = [
    path("", translating.home, name="home"),
    path("results/", translating.results, name="results"),
    path("results/<int:pk>/", translating.result, name="result"),
    path("results/<int:pk>/approve/", translating.approve, name="approve"),
    path("glossaries/<name>/fill/", translating.fill, name="fill"),
    path("reference/sources/", sources.index, name="sources"),
    path("qa/", quality.check, name="qa"),
]
