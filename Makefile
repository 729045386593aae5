PYTHON ?= python3
VENV ?= .venv
DIST ?= dist
BIN = $(VENV)/bin

.PHONY: run test lint dist bench completions demo

run: $(VENV)/.run
	@name=$$($(BIN)/wstrread --stdin -p 'Name: ' -n 40) && printf 'Hello, %s.\n' "$$name"

test: $(VENV)/.test
	$(BIN)/pytest -n auto $(PYTEST_FLAGS)

lint: $(VENV)/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

dist: $(VENV)/.dist
	rm -rf $(DIST)/wstrread*
	$(BIN)/python -m build --outdir $(DIST) . >/dev/null
	$(BIN)/python -m pyz.build $(DIST)/wstrread-*.whl

bench: $(VENV)/.dev dist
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

$(VENV)/.test $(VENV)/.dist $(VENV)/.dev: $(VENV)/.%: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable '.[$*]'
	@touch $@
