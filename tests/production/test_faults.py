"""Each fault strikes while the work is held up at its last table, with the rest written."""

import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
import requests

from tests.processes import eventually
from tests.production.cluster import kill_family
from tests.samples import numbered

PAIRS = numbered("en,ko", "cell wall {0},세포벽 {0}", 300)


def kill_workers(cluster):
    for name, worker in list(cluster.workers.items()):
        worker.kill()
        cluster.start_worker(name)


def size(cluster, glossary):
    count = "SELECT count(*) FROM lexicon_term t JOIN lexicon_glossary g ON g.id = t.glossary_id"
    return cluster.postgres.ask(f"{count} WHERE g.name = %s", glossary.split("/")[1])[0][0]


@pytest.mark.parametrize("victim", ["server", "database"])
def test_an_import_is_whole_or_absent(cluster, fresh, victim):
    def upload():
        return cluster.call("a", "POST", f"{fresh}imports/", files={"file": ("a.csv", PAIRS)})

    with ThreadPoolExecutor() as pool, cluster.postgres.holding_up("lexicon_change") as held:
        answer = pool.submit(upload)
        assert held() == "hanlex server"
        if victim == "server":
            kill_family(cluster.servers["a"].pid)
            assert isinstance(answer.exception(), requests.ConnectionError)
            cluster.start_server("a")
        else:
            cluster.postgres.crash()
            assert answer.result().status_code == 503
    assert size(cluster, fresh) == 0
    assert upload().json()["created"] == 300
    assert size(cluster, fresh) == 600


@pytest.mark.parametrize("victim", ["command", "database"])
def test_a_load_is_whole_or_absent(cluster, saved, victim):
    def loaded():
        return sorted(cluster.postgres.ask("SELECT hanja FROM reference.hanja_term"))

    row = "수문,水文" if victim == "command" else "수위,水位"
    path = saved("terms.csv", f"ko,hanja\n{row}\n")
    cluster.run("load", "hanja-terms", path)
    before, sources = loaded(), cluster.postgres.ask("SELECT * FROM reference.source")
    path.write_text(path.read_text() + "유역,流域\n")
    with cluster.postgres.holding_up("reference.chinese_gloss") as held:
        loading = cluster.spawn("load", "hanja-terms", path)
        held()
        loading.kill() if victim == "command" else cluster.postgres.crash()
        assert loading.wait() != 0
    assert (loaded(), cluster.postgres.ask("SELECT * FROM reference.source")) == (before, sources)
    cluster.run("load", "hanja-terms", path)
    assert loaded() == sorted([*before, ("流域",)])


@pytest.mark.parametrize("victim", ["workers", "database"])
def test_training_resumes(cluster, fresh, victim):
    cluster.api(
        "a", f"{fresh}imports/", files={"file": ("a.csv", PAIRS)}, data={"status": "approved"}
    )
    with cluster.postgres.holding_up("reference.convergence") as held:
        job = cluster.api("a", f"{fresh}training/", {})
        assert held() == "hanlex worker"
        kill_workers(cluster) if victim == "workers" else cluster.postgres.crash()
    assert cluster.outcome(job)["state"] == "done"
    trained = cluster.api("b", f"{fresh}training/")
    assert trained["pairs"] == 300
    assert trained["convergence"]
    stored = "SELECT sum(rows) FROM reference.source WHERE kind = 'alignments'"
    assert cluster.postgres.ask(stored) == cluster.postgres.ask(
        "SELECT count(*) FROM reference.alignment"
    )


def test_all_recover_from_a_restart_under_traffic(cluster, fresh):
    stop, answers = threading.Event(), {"a": [], "b": []}

    def write(server):
        while not stop.is_set():
            terms = [{"language": "ko", "text": f"말{server}{len(answers[server])}"}]
            response = cluster.call(server, "POST", f"{fresh}concepts/", json={"terms": terms})
            answers[server].append((response.status_code, terms[0]["text"]))

    def both_write():
        marks = {server: len(seen) for server, seen in answers.items()}
        eventually(
            lambda: all(len(s) > marks[n] + 3 and s[-1][0] == 201 for n, s in answers.items())
        )

    with ThreadPoolExecutor() as pool:
        writers = [pool.submit(write, server) for server in answers]
        try:
            both_write()
            job = cluster.api("a", "translations/", files={"file": "압력을 측정했다\n" * 4_000})
            eventually(lambda: cluster.api("a", f"jobs/{job['id']}/")["done"])
            cluster.postgres.restart()
            both_write()
        finally:
            stop.set()
    assert [writer.exception() for writer in writers] == [None, None]
    every = answers["a"] + answers["b"]
    assert {status for status, _ in every} == {201, 503}
    stored = {text for (text,) in cluster.postgres.ask("SELECT text FROM lexicon_term")}
    assert {text for status, text in every if status == 201} <= stored
    assert cluster.outcome(job)["state"] == "done"
    lines = "SELECT count(*), count(DISTINCT line) FROM translate_result WHERE job_id = %s"
    assert cluster.postgres.ask(lines, job["id"]) == [(4_000, 4_000)]
    assert [worker.poll() for worker in cluster.workers.values()] == [None, None]
