PYTHON ?= python3
VENV ?= .venv
BIN = $(VENV)/bin

.PHONY: run test lint bench completions demo

run: $(VENV)/.run
	@name=$$($(BIN)/wstrread -p 'Name: ' -n 40) && printf 'Hello, %s.\n' "$$name"

test: $(VENV)/.test
	$(BIN)/pytest -n auto $(PYTEST_FLAGS)

lint: $(VENV)/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

bench: $(VENV)/.dev
	$(BIN)/python -m compileall -q wstrread
	$(BIN)/python -m tests.benchmarks

completions: $(VENV)/.run
	$(BIN)/python completions/generate.py

demo: $(VENV)/.test
	$(BIN)/python -m docs.make_demo

$(BIN)/pip:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.run: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable .
	@touch $@

$(VENV)/.test $(VENV)/.dev: $(VENV)/.%: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable '.[$*]'
	@touch $@
