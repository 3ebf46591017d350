"""CSV and TSV as people keep them."""

import csv
import io

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

TABLE = "name,C_bath\nCafé,1.5\nµ,20\n"


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings_and_line_ends(batch, encoding, ending):
    done = batch(TABLE.replace("\n", ending).encode(encoding))
    assert (done.column("name"), done.releases()) == (["Café", "µ"], [3, 40])
    assert done.text.startswith("\ufeff") == (encoding in ("utf-8-sig", "cp1252"))
    assert ("Windows-1252" in done.said) == (encoding == "cp1252")


def test_a_code_page_that_shows_far_down(batch):
    done = batch(("name,C_bath\n" + f"{'a' * 2000},1\n" * 1000 + "é,2\n").encode("cp1252"))
    assert done.column("name")[-1] == "é"


def test_a_named_encoding(batch):
    done = batch("name,C_bath\nБензол,1\n".encode("cp1251"), "--encoding", "cp1251")
    assert done.column("name") == ["Бензол"]


@pytest.mark.parametrize("separator", ",;\t|")
def test_the_separator_that_came_in_goes_out(batch, separator):
    assert batch(TABLE.replace(",", separator)).releases(separator) == [3, 40]


def test_decimal_commas_go_out_as_they_came(batch):
    assert batch("name;C_bath\na.b;0,25\n").text.splitlines()[1] == "a.b;0,25;0,5;;"
    assert batch('name,C_bath\na,"0,25"\n').text.splitlines()[1] == 'a,"0,25","0,5",,'
    assert batch("C_bath\n0,25\n").releases(";") == [0.5]


@pytest.mark.parametrize(
    ("other", "note", "releases"),
    [
        ("0,5", "", [4.69, 300_000]),
        ("1.000,5", "", [4.69, 300_000]),
        ("<0,5 g/L", "", [4.69, 300_000]),
        ("1", "0,5", [4.69, 300_000]),
        ("0.5", "0,5", [4690, 300]),
        ("1,000,000", "", [4690, 300]),
        ("1", "01.02.2024", [None, None]),
    ],
)
def test_the_tables_own_mark_settles_thousands(batch, other, note, releases):
    done = batch(f"C_bath;note\n2,345;\n150.000;\n{other};{note}\n")
    assert done.releases(";")[:2] == releases


def test_a_list_in_another_column_is_no_decimal_comma(batch):
    assert batch('C_bath,sources\n1.234,"1,2"\n').releases() == [2.468]


def test_an_ambiguous_figure_names_the_option_that_settles_it(batch):
    table = "name;C_bath\na;2,345\nb;0,5\nc;0.5\n"
    done = batch(table)
    assert done.releases(";") == [None, 1, 1]
    assert "2,345 is ambiguous" in done.said and "--decimal" in done.said
    assert batch(table, "--decimal", ",").releases(";") == [4.69, 1, 1]


@pytest.mark.parametrize(
    "title", ["Site 4\n\n", "Site 4, C_bath survey,\n,\n", "sep=,\n", "# a\n# b\n", "C_bath\n"]
)
def test_a_title_above_the_header(batch, title):
    done = batch(title + TABLE)
    assert done.releases() == [3, 40]
    assert "what stands above it was left out" in done.said


def test_a_row_of_units_joins_the_header(batch):
    done = batch("name,C_bath,F_elim,V_dragout (L/d)\n,mg/L,[%],-\na,1000,25,2000\n")
    assert done.releases() == [1.5]
    assert done.column("C_bath [mg/L]") == ["1000"]


def test_only_wholly_empty_rows_are_dropped(batch):
    done = batch("\nname,C_bath\n\na,1\n,\n , \nb,\n,3\n\n")
    assert (done.column("name"), done.releases()) == (["a", "b", ""], [2, None, 6])
    assert "Row 7:" in done.stderr


def test_a_row_with_too_many_cells_fails_alone_and_keeps_them(batch):
    done = batch("name,C_bath\na,1,,\n1,2-diol,5\nc\n")
    assert done.releases() == [2, None, None]
    assert done.column("C_bath")[1] == "2-diol,5"
    assert "3 cells and the header has 2" in done.column("error")[1]


def test_stray_quotes_swallow_no_rows(batch):
    done = batch('name,C_bath\n5" pipe,1\nb,2\n6" pipe,3\n"Red" dye,4\n')
    assert done.column("name") == ['5" pipe', "b", '6" pipe', "Red dye"]
    assert done.releases() == [2, 4, 6, 8]


def test_a_space_after_each_separator(batch):
    done = batch('C_bath, name, V_dragout\n1, "a, b", 3\n')
    assert (done.column(" name"), done.releases()) == (["a, b"], [3])


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture], max_examples=30)
@given(st.lists(st.text('ab0 ,;"\né', max_size=12), min_size=1, max_size=8))
def test_any_text_comes_back_wherever_a_chunk_ends(batch, small_chunks, names):
    table = io.StringIO()
    csv.writer(table).writerows([("name", "C_bath"), *((name, i) for i, name in enumerate(names))])
    done = batch(table.getvalue())
    assert done.column("name") == names
    assert done.releases() == [2 * i for i in range(len(names))]


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("", "the table is empty"),
        ("name,C_bath\n,\n", "a header and no rows"),
        ("name,C_bath\n", "a header and no rows"),
        ('name,C_bath\na,1\n"b,2\nc,3\n', "row 3 opens a quote"),
        ('name,C_bath\n"b,2\n"c",3\n', "row 2 opens a quote"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "password-protected or damaged"),
        (b"PK\3\4 cut short", "cannot be read as an xlsx"),
        ("<html><table><tr><td>C_bath", "a web page"),
        (b"PAR1 cut short", "damaged"),
        (b"abc\0\0\0def", "not a table"),
        (b"name,C_bath\n\x81\xe9,1\n", "--encoding"),
    ],
)
def test_a_file_that_cannot_be_read_says_why(batch, table, message):
    done = batch(table)
    assert (done.status, done.path.exists()) == (2, False)
    assert message in done.stderr
