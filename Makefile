PYTHON ?= python3
PORT ?= 8000
BIN := .venv/bin

# mysqlclient needs a compiler, so it is installed only for MariaDB.
DRIVER := $(if $(filter mysql% mariadb%,$(DATABASE_URL)),.venv/with-mysql)
STORAGE := $(if $(AETHER_STORAGE_URL),.venv/with-s3)

IS_RECENT := -c 'import sys; sys.exit(sys.version_info < (3, 11))'

.PHONY: environment run dev hooks test test-quick coverage mutants lint drills bench

run: .venv/installed $(DRIVER) $(STORAGE)
	@$(BIN)/aether setup
	@$(BIN)/aether demo --url http://127.0.0.1:$(PORT)
	@exec $(BIN)/aether serve --port $(PORT)

# The timeout gives the server its time to finish the requests in hand.
dev: .venv/with-dev $(DRIVER) $(STORAGE)
	@$(BIN)/aether setup
	@$(BIN)/aether demo --url http://127.0.0.1:$(PORT)
	@exec $(BIN)/watchfiles --sigint-timeout 35 --target-type command \
	    '$(BIN)/aether serve --workers 1 --port $(PORT)' $(dir $(wildcard */py.typed)) templates

hooks: .venv/with-dev .venv/with-lint
	$(BIN)/pre-commit install

test: .venv/with-test $(DRIVER)
	$(BIN)/pytest -q -n auto --maxprocesses 4 --dist worksteal $(ARGS)

test-quick:
	@$(MAKE) --no-print-directory test PYTEST_ADDOPTS='-m "not server"'

# Tracing doubles a test's time, so only the tests that are about access take part.
coverage: .venv/with-test $(DRIVER)
	$(BIN)/pytest -q --cov -m "not server" tests/access tests/test_scoping.py tests/test_kernel.py \
	    $(wildcard */tests/test_*access*.py)

mutants: .venv/with-mutants
	$(BIN)/python -m tests.mutation $(ARGS)

lint: .venv/with-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: .venv/with-mysql .venv/with-bench
	@$(BIN)/python -m bench.speed $(ARGS)

drills: .venv/with-mysql .venv/with-bench
	$(BIN)/python -m bench.drills $(ARGS)

# Keeps a .venv that works, and replaces one that an older Python or a failed run left behind.
environment:
	@if ! { test -x $(BIN)/python && $(BIN)/python $(IS_RECENT) && \
	        { test -x $(BIN)/pip || $(BIN)/python -m ensurepip --default-pip; }; } >/dev/null 2>&1; then \
	    $(PYTHON) $(IS_RECENT) || { \
	        echo "Aether needs Python 3.11 or later. Name one: make PYTHON=python3.11" >&2; exit 1; }; \
	    $(PYTHON) -m venv --clear .venv; \
	fi

.venv/installed: pyproject.toml requirements.txt
	@$(MAKE) --no-print-directory environment
	$(BIN)/pip install --quiet --constraint requirements.txt --editable .
	@touch $@

.venv/with-%: .venv/installed
	$(BIN)/pip install --quiet --constraint requirements.txt --editable '.[$*]'
	@touch $@
