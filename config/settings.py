"""Django settings. Everything that an operator may change comes from the environment."""

import os
from importlib.metadata import version
from typing import Any

import dj_database_url

from config import home
from config.postgres import EmbeddedPostgres
from lexicon.errors import HanlexError
from lexicon.limits import MAX_REQUEST_BYTES


def _database() -> dict[str, Any]:
    if not (url := os.environ.get("DATABASE_URL")):
        return EmbeddedPostgres(HANLEX_HOME).django_settings()
    try:
        parsed = dict(dj_database_url.parse(url))
    except ValueError:
        parsed = {}
    if parsed.get("ENGINE") != "django.db.backends.postgresql" or not parsed["NAME"]:
        raise HanlexError("DATABASE_URL must look like postgresql://USER:PASSWORD@HOST:PORT/NAME")
    options: Any = parsed.get("OPTIONS", {})
    return parsed | {"OPTIONS": {"connect_timeout": 5, **options}}


HANLEX_HOME = home.locate()
HANLEX_FORWARD_LM = os.environ.get("HANLEX_FORWARD_LM", "")
HANLEX_BACKWARD_LM = os.environ.get("HANLEX_BACKWARD_LM", "")
HANLEX_ENCODER = os.environ.get("HANLEX_ENCODER", "")

DEBUG = False
SECRET_KEY = os.environ.get("HANLEX_SECRET_KEY") or home.read_secret(HANLEX_HOME)
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", *os.environ.get("HANLEX_HOSTS", "").split()]
ROOT_URLCONF = "config.urls"
DATA_UPLOAD_MAX_MEMORY_SIZE = MAX_REQUEST_BYTES
DATA_UPLOAD_MAX_NUMBER_FIELDS = 5_000  # a concept with all the terms that it may have

DATABASES = {"default": _database() | {"CONN_MAX_AGE": None, "CONN_HEALTH_CHECKS": True}}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
MIGRATION_MODULES = {
    app: f"migrations.django.{app}" for app in ("lexicon", "alignment", "translate")
}

INSTALLED_APPS = [
    "config",
    "translate",
    "alignment",
    "lexicon",
    "django.contrib.admin",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.postgres",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "django_htmx",
    "drf_spectacular",
    "drf_spectacular_sidecar",
    "procrastinate.contrib.django",
    "rest_framework",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "config.middleware.GuardMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.auth.middleware.LoginRequiredMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
]
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "APP_DIRS": True,
        "OPTIONS": {
            "builtins": [
                "django.templatetags.i18n",
                "django.templatetags.static",
                "lexicon.views.tags",
            ],
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
        },
    }
]

STATIC_URL = "/static/"
WHITENOISE_USE_FINDERS = True

LOGIN_URL = "login"
LOGIN_REDIRECT_URL = LOGOUT_REDIRECT_URL = "/"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": "django.contrib.auth.password_validation.MinimumLengthValidator"},
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
]

LANGUAGE_CODE = "en"
LANGUAGES = [("en", "English"), ("ko", "한국어")]
LOCALE_PATHS = [HANLEX_HOME / "locale"]
TIME_ZONE = "UTC"

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": [
        "lexicon.api.authentication.TokenAuthentication",
        "rest_framework.authentication.SessionAuthentication",
    ],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_PARSER_CLASSES": ["lexicon.api.protocol.JSONParser"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
    "EXCEPTION_HANDLER": "lexicon.api.protocol.handle_exception",
    "URL_FORMAT_OVERRIDE": None,  # `format` names an export format
}
SPECTACULAR_SETTINGS = {
    "TITLE": "hanlex",
    "DESCRIPTION": "Korean–Chinese–English terminology. Send `Authorization: Token …`.",
    "VERSION": version("hanlex"),
    "COMPONENT_SPLIT_REQUEST": True,
    "SERVE_INCLUDE_SCHEMA": False,
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "SWAGGER_UI_DIST": "SIDECAR",
    "SWAGGER_UI_FAVICON_HREF": "SIDECAR",
}

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "filters": {"brief": {"()": "config.log.ExpectedFailures"}},
    "handlers": {
        "stderr": {"class": "logging.StreamHandler", "level": "ERROR", "filters": ["brief"]}
    },
    "root": {"handlers": ["stderr"]},
}
