PYTHON ?= python3
PORT ?= 8000
BIN := .venv/bin

# mysqlclient needs a compiler, so it is installed only for MariaDB.
DRIVER := $(if $(filter mysql% mariadb%,$(DATABASE_URL)),.venv/with-mysql)
STORAGE := $(if $(AETHER_STORAGE_URL),.venv/with-s3)

.PHONY: run test lint drills bench

run: .venv/installed $(DRIVER) $(STORAGE)
	@$(BIN)/aether setup
	@$(BIN)/aether demo --url http://127.0.0.1:$(PORT)
	@exec $(BIN)/aether serve --port $(PORT)

test: .venv/with-test $(DRIVER)
	$(BIN)/pytest -q -n auto --maxprocesses 4 --dist worksteal $(ARGS)

lint: .venv/with-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: .venv/with-mysql .venv/with-bench
	@$(BIN)/python -m bench.speed $(ARGS)

drills: .venv/with-mysql .venv/with-bench
	$(BIN)/python -m bench.drills $(ARGS)

.venv/installed: pyproject.toml requirements.txt
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --constraint requirements.txt --editable .
	@touch $@

.venv/with-%: .venv/installed
	$(BIN)/pip install --quiet --constraint requirements.txt --editable '.[$*]'
	@touch $@
