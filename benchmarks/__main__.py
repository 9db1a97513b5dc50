import argparse
import os
import tempfile
from pathlib import Path

from benchmarks.measuring import command, report
from config import cli

PARTS = ("translating", "aligning", "linking", "importing", "feeding", "searching")


def main() -> None:
    parser = argparse.ArgumentParser("python -m benchmarks")
    parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(PARTS))
    parser.add_argument(
        "--text", type=Path, required=True, help="Korean prose, plain or compressed"
    )
    parser.add_argument("--pairs", type=Path, help="a table with the columns en, ko and domain")
    parser.add_argument("--parallel", type=Path, help="Chinese–Korean sentence pairs")
    arguments = parser.parse_args()
    if unknown := set(arguments.parts) - set(PARTS):
        parser.error(f"unknown part: {', '.join(unknown)}")
    with tempfile.TemporaryDirectory(prefix="hanlex-bench-") as folder:
        os.environ.pop("DATABASE_URL", None)
        os.environ["HANLEX_HOME"] = folder
        report("first set-up", command("hanja", "용어").seconds, "s")
        later = command("translate", "용어를 번역한다")
        report("a later `translate`, database start and stop included", later.seconds, "s")
        cli.start_django()
        from benchmarks import parts  # noqa: PLC0415 - needs Django started

        with cli.database():
            bench = parts.Bench(Path(folder), arguments.text, arguments.pairs, arguments.parallel)
            for name in PARTS:
                if name in (arguments.parts or PARTS):
                    getattr(bench, name)()


main()
