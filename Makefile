PYTHON ?= python3
BIN := .venv/bin

.PHONY: run web test lint test-pico test-pico-quick bench bench-boards mutate tables docs

run: .venv/run.stamp
	$(BIN)/faultcalc sim --keys examples/system_a.keys
	$(BIN)/faultcalc calc examples/system_a.csv
	@if [ -t 0 ] && [ -t 1 ]; then $(BIN)/faultcalc sim --board pico; fi

web: .venv/web.stamp
	$(BIN)/faultcalc web build/web

test: .venv/dev.stamp
	$(BIN)/pytest -n auto

lint: .venv/dev.stamp
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	mkdir -p build/checked && ln -sfn ../.. build/checked/faultcalc
	$(BIN)/pyright
	$(BIN)/pyright --project pyright-device.json

test-pico: .venv/dev.stamp
	$(BIN)/pytest -m pico -n auto

test-pico-quick: .venv/dev.stamp
	$(BIN)/pytest -m pico -k quick -n auto

bench: .venv/dev.stamp
	$(BIN)/python -m faultcalc.tools.dev.bench

bench-boards: .venv/dev.stamp
	$(BIN)/python -m faultcalc.tools.dev.bench boards

mutate: .venv/dev.stamp
	$(BIN)/python -m faultcalc.tools.dev.mutation

tables: .venv/run.stamp
	$(BIN)/python -m faultcalc.tools.dev.pack_tables
	$(BIN)/python -m faultcalc.tools.dev.pack_color_fonts

docs: .venv/run.stamp
	$(BIN)/python -m faultcalc.tools.dev.docs

.venv/run.stamp: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --editable .
	touch $@

.venv/web.stamp: .venv/run.stamp
	$(BIN)/pip install --quiet --editable '.[web]'
	touch $@

# The board's stubs get a folder of their own: in site-packages they would hide CPython's modules from pyright.
.venv/dev.stamp: .venv/run.stamp
	$(BIN)/pip install --quiet --editable '.[dev]'
	$(BIN)/pip install --quiet --upgrade --target .venv/typings 'micropython-rp2-stubs==1.28.0.post4'
	touch $@
