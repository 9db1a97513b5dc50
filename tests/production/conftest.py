import pytest
from django.conf import settings

from tests.production.cluster import Cluster, External


@pytest.fixture(scope="session")
def postgres(tmp_path_factory):
    server = External(tmp_path_factory.mktemp("external"))
    with server.in_use():
        yield server


@pytest.fixture(scope="session")
def cluster(postgres, tmp_path_factory, django_db_setup):
    folder = tmp_path_factory.mktemp("machines")
    with Cluster(postgres, folder, settings.HANLEX_HOME / "cache") as running:
        yield running


@pytest.fixture
def fresh(cluster, request):
    """The address of a new glossary in the cluster."""
    name = cluster.api("a", "glossaries/", {"name": request.node.name[:90]})["name"]
    return f"glossaries/{name}/"
