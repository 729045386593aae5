PYTHON ?= python3
VENV ?= .venv
DIST ?= dist
BIN = $(VENV)/bin
STAGE = $(VENV)/pyz

.PHONY: run test lint dist bench completions demo

run: $(VENV)/.run
	@name=$$($(BIN)/wstrread -p 'Name: ' -n 40) && printf 'Hello, %s.\n' "$$name"

test: $(VENV)/.test
	$(BIN)/pytest -n auto $(PYTEST_FLAGS)

lint: $(VENV)/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

# The archive takes only wheels for any processor. Its bytecode is for the Python that builds it; others use the source.
dist: $(VENV)/.dist
	rm -rf $(STAGE) $(DIST)/wstrread*
	$(BIN)/python -m build --outdir $(DIST) . >/dev/null
	$(BIN)/pip install --quiet --no-compile --target $(STAGE) --only-binary :all: \
	    --python-version 3.10 --implementation py --abi none --platform any $(DIST)/wstrread-*.whl
	rm -r $(STAGE)/bin $(STAGE)/share $(STAGE)/wstrread-*.dist-info
	$(BIN)/python -m compileall -q -b -s $(STAGE) --invalidation-mode unchecked-hash $(STAGE)
	cp pyz/start.py $(STAGE)/__main__.py
	$(BIN)/python -m zipapp $(STAGE) --compress --python '/usr/bin/env python3' --output $(DIST)/wstrread.pyz
	chmod a+rx $(DIST)/wstrread.pyz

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
