"""What is written, what is said, and what is left behind."""

import os
import signal
import subprocess
import sys
import time
from contextlib import suppress

import pytest

from esdkit.batch.job import run_batch
from esdkit.registry.library import Library


def test_own_columns_come_back_and_results_follow(batch):
    done = batch("CAS,id,,id,C_bath\n50-00-0,007,1.10,1e5,01.50\n")
    assert done.status == 0
    assert done.text == (
        "CAS,id,,id,C_bath,E_water [kg/d],warning,error\n50-00-0,007,1.10,1e5,01.50,3.0,,\n"
    )


def test_bad_rows_get_their_reason_and_the_others_are_calculated(batch, small_chunks):
    done = batch("C_bath,F_elim\n1,0\nx,0\n1,5\n1e308,0\ninf,0\n1e-400,0\n-1,2\n3,0\n")
    assert (done.status, done.releases()) == (1, [2, *[None] * 6, 6])
    reasons = ["", "not a number", "per cent", "overflows", "not a number", "too small", " | ", ""]
    for reason, error in zip(reasons, done.column("error"), strict=True):
        assert reason in error and bool(reason) == bool(error)
    assert 'Row 3: C_bath cannot be "x"' in done.stderr
    assert "2 calculated, 6 failed" in done.stdout


def test_an_optional_output_has_a_column_if_some_row_could_yield_it(batch):
    assert batch("C_bath,limit\n1,\n1,4\n").column("ratio [-]") == ["", "0.5"]
    assert batch("C_bath\n1\n", "limit=4", "--want", "ratio").text.startswith("C_bath,ratio [-],w")


def test_a_warning_for_every_row_is_said_once(batch, small_chunks):
    done = batch("C_bath\n" + "1\n" * 30 + "x\n", "V_dragout=ca. 2")
    assert done.stderr.count("was taken as") == 1
    assert set(done.column("warning")) == {""}


def test_a_warning_that_one_late_row_lacks_stays_in_the_rows(batch, small_chunks):
    done = batch("C_bath\n" + "<1\n" * 30 + "1\n")
    assert "was taken as" not in done.stderr
    assert [bool(warning) for warning in done.column("warning")] == [True] * 30 + [False]
    assert "31 calculated, 30 of them with a warning" in done.stdout


def test_text_that_would_run_as_a_formula_is_made_inert(batch):
    runs = ["=1+1", "+cmd|' /C calc'!A0", "-2+3", "@SUM(A1)", "\t=1", " =1"]
    harmless = ["-5", "+1.5e-3", "-", "-20 °C", "(-)-menthol", "a=b"]
    done = batch("=name,C_bath\n" + "".join(f"{text},1\n" for text in runs + harmless))
    assert done.column("'=name") == [f"'{text}" for text in runs] + harmless


def test_lists_come_from_an_input_file(batch, write):
    path = write("""
        scenario: demo.x
        title: X
        variables: {items: {list: true}, m: {per: items}, share: {}, part: {per: items}, total: {}}
        formulas: [{equation: part = m * share}, {equation: total = sum(part)}]
        outputs: [total, part]
    """)
    inputs = write("items: [{m: 2}, {name: b}]", "inputs.yaml")
    done = batch("share,m[2]\n0.5,6\n", "--inputs", inputs, scenario=path)
    assert done.text.splitlines() == [
        "share,m[2],total [-],part[1] [-],part[2] [-],warning,error",
        "0.5,6,4.0,1.0,3.0,,",
    ]
    done = batch("share,m\n0.5,6\n", scenario=path)
    assert done.status == 2 and "--inputs" in done.stderr


def test_the_input_is_never_the_output(batch, tmp_path):
    (tmp_path / "link.csv").symlink_to(tmp_path / "in.csv")
    for name in ("in.csv", "link.csv"):
        done = batch("C_bath\n1\n", to=name)
        assert (done.status, done.text) == (2, "C_bath\n1\n")


@pytest.mark.parametrize(("to", "message"), [("a.pdf", "suffix"), ("no/a.csv", "be written")])
def test_an_output_that_cannot_be(batch, to, message):
    assert message in batch("C_bath\n1\n", to=to).stderr


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx", "out.parquet"])
def test_a_late_failure_leaves_the_old_output(batch, small_chunks, tmp_path, name):
    (tmp_path / name).write_text("old")
    done = batch("C_bath\n" + "1\n" * 40 + '"2\n3\n', to=name)
    assert (done.status, done.text) == (2, "old")
    assert {path.name for path in tmp_path.iterdir()} == {"in.csv", name, "rinse.yaml"}


def test_progress_rises_to_the_whole(rinse, write, tmp_path, monkeypatch):
    monkeypatch.setattr("esdkit.batch.delimited.CHUNK_CHARACTERS", 20_000)
    table, shares = write("C_bath\n" + "1.25\n" * 20_000, "in.csv"), []
    report = run_batch(Library().load(rinse), table, tmp_path / "o.csv", progress=shares.append)
    assert (report.rows, report.failed) == (20_000, 0)
    assert shares == sorted(shares) and shares[0] < 0.5 and shares[-1] == 1


def start(rinse, table, **options):
    command = [sys.executable, "-m", "esdkit", "batch", rinse, table, "-o", "out.xlsx"]
    return subprocess.Popen(command, cwd=table.parent, stdout=subprocess.DEVNULL, **options)


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupted_run_leaves_nothing(rinse, write, tmp_path, number):
    table = write("C_bath\n" + "1\n" * 1_000_000, "in.csv")
    # A shell starts a background job with SIGINT ignored, which children inherit.
    process = start(rinse, table, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
    while process.poll() is None and not list(tmp_path.glob(".esdkit-*/*")):
        time.sleep(0.01)
    process.send_signal(number)
    assert process.wait() == 128 + number
    assert {path.name for path in tmp_path.iterdir()} == {"in.csv", "rinse.yaml"}


def test_a_terminal_gets_a_progress_bar(rinse, write):
    screen, terminal = os.openpty()
    process = start(rinse, write("C_bath\n1\n", "in.csv"), stderr=terminal)
    os.close(terminal)
    shown = b""
    with suppress(OSError):
        while more := os.read(screen, 1000):
            shown += more
    os.close(screen)
    assert process.wait() == 0 and b"100%" in shown


def test_a_message_of_several_lines_reads_as_one(batch, write):
    two = write("""
        scenario: demo.two
        title: Two
        variables: {a: {}, b: {}, x: {}, y: {}}
        formulas: [{equation: x = a}, {equation: y = b}]
        outputs: [x, y]
    """)
    (error,) = batch("name,a,b\nempty,,\n", scenario=two).column("error")
    assert error == "demo.two: x and y cannot be calculated: give a (for x); give b (for y)"
