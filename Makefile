PYTHON ?= python3
BIN = .venv/bin

.PHONY: demo test lint benchmark

demo: .venv/installed
	mkdir -p out
	$(BIN)/normcalc batch examples/batch/line.yaml examples/line.csv --cross vehicle=VL80,wagon-4 \
		--limit V --step "5 km/h" --along from..to -o out/line.pdf -o out/line.html -o out/line.xlsx -o out/line.png
	$(BIN)/normcalc limit out/line.pdf --row 27 --set vehicle=wagon-4 -o out/section.pdf -o out/section.html

test: .venv/installed-test
	$(BIN)/pytest -q -n auto --dist loadfile

lint: .venv/installed-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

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
