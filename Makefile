PYTHON ?= python3
BIN = .venv/bin
MARKS ?= not slow

.PHONY: demo test test-quick test-lowest lint messages fixtures benchmark

demo: .venv/installed
	mkdir -p out
	$(BIN)/normcalc batch examples/batch/line.yaml examples/line.csv --cross vehicle=VL80,wagon-4 \
		--limit V --step "5 km/h" --along from..to -o out/line.pdf -o out/line.html -o out/line.xlsx -o out/line.png
	$(BIN)/normcalc limit out/line.pdf --row 27 --set vehicle=wagon-4 -o out/section.pdf -o out/section.html

test: .venv/installed-test
	$(BIN)/pytest -q -n auto --dist loadfile

test-quick: .venv/installed-test
	$(BIN)/pytest -q -n auto --dist loadfile -m "not slow"

# The quick tests, with each dependency at the lowest version that pyproject.toml allows.
test-lowest: | $(BIN)/python
	$(BIN)/python -m pip install --quiet uv
	$(BIN)/uv venv --quiet --clear --python $(BIN)/python .venv/lowest
	$(BIN)/uv pip install --quiet --python .venv/lowest/bin/python --resolution lowest-direct --editable ".[cluster]"
	$(BIN)/uv pip install --quiet --python .venv/lowest/bin/python --editable ".[test]"
	.venv/lowest/bin/pytest -q -n auto --dist loadfile -m "$(MARKS)"

lint: .venv/installed-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

messages: .venv/installed
	$(BIN)/python tests/messages.py

fixtures: .venv/installed-test
	$(BIN)/python tests/store_fixtures.py

benchmark: .venv/installed-benchmark
	$(BIN)/python benchmarks/all.py

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/installed-%: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[$*]"
	touch $@
