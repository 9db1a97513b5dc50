PYTHON ?= python3
PORT ?= 8000
BIN := .venv/bin

.PHONY: run test lint bench messages install

run: install
	$(BIN)/hanlex serve --port $(PORT)

test: install
	$(BIN)/pytest

lint: install
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: install
	$(BIN)/python -m benchmarks $(ARGS)

# Adds the pages' new phrases to config/locale/ko.po.
messages: install
	$(BIN)/python -m tools.messages

install:
	@$(PYTHON) tools/install.py
