PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
RUNNABLE := $(VENV)/.runnable
READY := $(VENV)/.installed
INSTALL := $(BIN)/python -m pip install --quiet --constraint requirements.lock
LOWEST := .venv-lowest
PEERS := .venv-peers
PEERS_PYTHON ?= python3.12
MEASURE := OPENBLAS_NUM_THREADS=1 OMP_NUM_THREADS=1 NUMBA_NUM_THREADS=1 $(BIN)/python -m
# The tests start the program many times, so its bytecode is always kept.
TESTING := OPENBLAS_NUM_THREADS=1 PYTHONDONTWRITEBYTECODE=
SPREAD := --numprocesses auto --maxprocesses 4 --dist worksteal

.PHONY: run test test-lowest lint install openapi lock bench bench-parts soak failover fuzz-api fuzz-quantities fuzz-headings fuzz-ross fuzz-shafts client-java

run: $(RUNNABLE)  ## Serve on 127.0.0.1:8000; SHAFTCALC_* variables change that
	$(BIN)/shaftcalc serve

test: $(READY)  ## Run the tests
	$(TESTING) $(BIN)/python -m pytest $(SPREAD)

test-lowest:  ## Run the tests, or those in TESTS, on the lowest version of each dependency that pyproject.toml allows
	$(PYTHON) -m venv --clear $(LOWEST)
	$(LOWEST)/bin/python -m pip install --quiet uv
	$(LOWEST)/bin/uv pip compile --quiet --python $(LOWEST) --resolution lowest-direct --no-deps --extra cad --extra pdf \
		--no-header --no-annotate pyproject.toml --output-file $(LOWEST)/lowest.txt
	$(LOWEST)/bin/uv pip install --quiet --python $(LOWEST) --constraint $(LOWEST)/lowest.txt --editable '.[cad,pdf,dev]'
	$(TESTING) $(LOWEST)/bin/python -m pytest $(SPREAD) $(TESTS)

lint: $(READY)  ## ruff on all code, mypy on the source, and the import rules
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

install: $(READY)

# Open CASCADE has no wheel for some systems and new Pythons. Only STEP import and the tests need it.
$(RUNNABLE): pyproject.toml requirements.lock
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("Python 3.11 or later is needed: make PYTHON=python3.11")'
	$(PYTHON) -m venv $(VENV)
	@$(INSTALL) --only-binary cadquery-ocp-novtk --editable '.[cad,pdf]' || { $(INSTALL) --editable '.[pdf]' && echo \
		'Installed without the cad extra, so STEP import answers 501. To try it again, delete $(VENV).' >&2; }
	$(BIN)/python -m compileall -q service schemas shaftcalc
	touch $@

$(READY): $(RUNNABLE)
	$(INSTALL) --editable '.[cad,pdf,dev]'
	touch $@

openapi: $(READY)  ## Write openapi.yaml from the schemas
	$(BIN)/shaftcalc openapi > openapi.yaml.new && mv openapi.yaml.new openapi.yaml

lock:  ## Pin the dependencies anew; needs uv
	uv pip compile --quiet --universal --python-version 3.11 --all-extras --no-header --no-annotate \
		pyproject.toml --output-file requirements.lock

bench: $(READY) $(PEERS)/.installed  ## Beside the peers, under wrk, and at size; needs Linux, Python 3.12 and wrk
	$(MEASURE) benchmarks.compare $(PEERS)/bin/python
	$(MEASURE) benchmarks.trains $(PEERS)/bin/python
	$(MEASURE) benchmarks.throughput
	$(MEASURE) benchmarks.scaling
	$(MEASURE) benchmarks.sizing
	$(MEASURE) benchmarks.command_line
	$(MEASURE) benchmarks.worst_case

bench-parts: $(READY)  ## What the pages on tables, doubts, elements and the report quote; needs Linux and git
	$(MEASURE) benchmarks.tables
	$(MEASURE) benchmarks.verdict
	$(MEASURE) benchmarks.load_cases
	$(MEASURE) benchmarks.elements
	$(MEASURE) benchmarks.report

$(PEERS)/.installed: benchmarks/peers.lock
	@$(PEERS_PYTHON) -V || { echo 'ROSS needs Python 3.12: make bench PEERS_PYTHON=/path/to/python3.12'; exit 1; }
	$(PEERS_PYTHON) -m venv $(PEERS)
	$(PEERS)/bin/python -m pip install --quiet --requirement benchmarks/peers.lock
	touch $@

soak: $(READY)  ## Five minutes of mixed good and bad requests; needs Linux
	$(MEASURE) benchmarks.soak

failover: $(READY)  ## Kill one of two replicas under load, then overload both; needs nginx
	$(MEASURE) benchmarks.failover

fuzz-api: $(READY)  ## A long Schemathesis run
	$(BIN)/python -m tests.fuzz.api --max-examples 100 --continue-on-failure

fuzz-quantities: $(READY)  ## Two minutes of atheris on the quantity parser
	$(BIN)/python -m pip install --quiet atheris==3.0.0
	$(BIN)/python -m tests.fuzz.quantities -max_total_time=120 -max_len=200

fuzz-headings: $(READY)  ## Two minutes of atheris on the reader of a table's headings
	$(BIN)/python -m pip install --quiet atheris==3.0.0
	$(BIN)/python -m tests.fuzz.headings

fuzz-ross: $(READY)  ## A minute of damaged ROSS files
	$(BIN)/python -m tests.fuzz.ross 60

fuzz-shafts: $(READY)  ## 4,000 plausible shafts and trains, mostly through the check
	$(MEASURE) tests.fuzz.shafts

client-java: $(READY)  ## Generate, compile and run the Java client; see examples/clients/java/run.sh for its needs
	JAVA_CLIENT=1 $(BIN)/python -m pytest tests/test_clients.py -k java
