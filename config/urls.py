from django.contrib import admin
from django.contrib.auth.decorators import login_not_required
from django.urls import URLPattern, URLResolver, include, path
from django.views.generic import RedirectView
from django.views.i18n import set_language
from drf_spectacular.views import SpectacularAPIView, SpectacularSwaggerSplitView

admin.site.site_header = admin.site.site_title = "hanlex users"

api: list[URLPattern | URLResolver] = [
    path("schema/", SpectacularAPIView.as_view(), name="schema"),
    path("docs/", SpectacularSwaggerSplitView.as_view(url_name="schema"), name="api-docs"),
    path("", include("lexicon.api.urls")),
    path("", include("alignment.api.urls")),
    path("", include("translate.api.urls")),
]
urlpatterns = [
    path("api/v1/", include(api)),
    path("libretranslate/", include("translate.api.libretranslate")),
    path("language/", login_not_required(set_language), name="set-language"),
    # The admin's own form would be a way around the throttle.
    path("admin/login/", RedirectView.as_view(pattern_name="login", query_string=True)),
    path("admin/", admin.site.urls),
    path("", include("lexicon.views.urls")),
    path("", include("alignment.views.urls")),
    path("", include("translate.views.urls")),
]

handler400 = "config.middleware.bad_request"
handler404 = "config.middleware.not_found"
handler500 = "config.middleware.server_error"
