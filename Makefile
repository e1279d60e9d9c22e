PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/uv pip install --quiet --python $(BIN)/python --compile-bytecode

.PHONY: run test lint bench drills requirements

run: .venv/run.stamp
	@exec $(BIN)/python manage.py serve

test: .venv/dev.stamp
	$(BIN)/python -m pytest --numprocesses auto --maxprocesses 4 $(ARGS)

lint: .venv/dev.stamp
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	DJANGO_SETTINGS_MODULE=config.settings $(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/python manage.py makemigrations --check --dry-run
	$(BIN)/python manage.py update_translations --check

bench: .venv/dev.stamp
	$(BIN)/python -m benchmarks $(ARGS)

drills: .venv/dev.stamp
	$(BIN)/python -m drills $(ARGS)

# Pins every dependency again after a change to pyproject.toml.
requirements: $(BIN)/uv
	$(BIN)/uv pip compile pyproject.toml $(COMPILE) -o requirements.txt
	$(BIN)/uv pip compile pyproject.toml $(COMPILE) --extra dev -c requirements.txt -o requirements-dev.txt
COMPILE := --quiet --universal --python-version 3.11 --no-header --no-annotate

$(BIN)/uv:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Clutchwork needs Python 3.11 or newer. Try: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check uv

.venv/run.stamp: requirements.txt | $(BIN)/uv
	$(INSTALL) -r requirements.txt
	$(INSTALL) --no-deps --editable .
	@touch $@

.venv/dev.stamp: requirements-dev.txt .venv/run.stamp
	$(INSTALL) -r requirements-dev.txt
	@touch $@
