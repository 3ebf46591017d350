"""Which column feeds which variable, and what its cells mean."""

import pytest


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("C_bath", "1.5"),
        (" c BATH ", " 1.5 "),
        ("cb", "1500 mg/L"),
        ("C_bath [mg/L]", "1500"),
        ("C_bath (mg/l)", "1.5e3"),
        ("C_bath(g/(L))", "15x10^-1"),
        ("C_bath [mg/L]", "1.5 g/L"),
        ("C_bath [mg/L]", "1 500"),
        ("C_bath （mg/L）", "1500"),
        ("C bath in mg/L", "1500"),
        ('"C_bath, mg/L"', "1500"),
    ],
)
def test_spellings_of_a_header_and_its_unit(batch, header, cell):
    assert batch(f"name,{header}\na,{cell}\n").releases() == [3]


def test_per_cent_in_the_header_is_exact_and_applies_once(batch):
    done = batch("C_bath,F_elim [%]\n0.5,99.99\n0.5,25 %\n0.5,1:4\n0.5,101\n")
    assert done.releases() == [1 - 0.9999, 0.75, 0.75, None]


def test_a_bare_number_under_an_alias_in_another_unit_is_refused(batch):
    assert batch("C_bath,Removal\n1,0.5\n1,50 %\n").releases() == [None, 1]
    assert batch("C_bath,Removal [%]\n1,50\n").releases() == [1]
    assert batch("C_bath,Removal [-]\n1,0.5\n1,ca. 0.5\n").releases() == [1, 1]


@pytest.mark.parametrize("blank", ["", "NA", "n/a", " ", "-", "NaN", "#N/A"])
def test_a_blank_cell_is_a_value_not_given(batch, blank):
    assert batch(f"C_bath,V_dragout\n1,{blank}\n1,5\n").releases() == [2, 5]


def test_a_qualifier_takes_the_headers_unit_and_warns_its_row(batch):
    done = batch("C_bath [mg/L]\n<100\n100\n")
    assert done.releases() == [0.2, 0.2]
    assert ["<100 mg/L" in warning for warning in done.column("warning")] == [True, False]


def test_it_says_what_fed_what(batch):
    done = batch("CAS,Conc (mg/L),V_dragout_2024\n50-00-0,500,7\n", "--column", "C_bath=Conc")
    assert done.releases() == [1]
    assert "Conc (mg/L) -> C_bath in mg/L" in done.said
    assert "Left alone: CAS and V_dragout_2024" in done.said
    assert '--column "V_dragout=V_dragout_2024"' in done.said


def test_the_option_can_state_a_unit_choose_a_column_or_leave_one_alone(batch):
    assert batch("Sol25\n500\n", "--column", "C_bath [mg/L]=Sol25").releases() == [1]
    assert batch("C_bath,Cb\n1,2\n", "--column", "C_bath=Cb").releases() == [4]
    assert batch("C_bath,F_elim\n1,x\n", "--column", "F_elim=", "F_elim=0.5").releases() == [1]
    assert batch("C_bath,F (lab)\n1,0.5\n", "--column", "F_elim=F (lab)").releases() == [1]


@pytest.mark.parametrize(
    ("header", "words", "message"),
    [
        ("C_bath,Cb", (), '"C_bath" and "Cb" both give C_bath'),
        ("C_bath,V_dragout (L/d) [m3/d]", (), "states two units"),
        ("C_bath,V_dragout (tank) [m3/d]", (), "more than a name and a unit"),
        ("a,C_bath [kg]", (), "differ in dimension"),
        ("a,C_bath (measured)", (), "not a known unit"),
        ("a,Conc (mg Cu/L)", ("--column", "C_bath=Conc"), "state the unit"),
        ("C_bath,F (% of it)", ("--column", "F_elim=F"), "state the unit"),
        ("a,C_bath", ("C_bath=1",), "both as a value and by the column"),
        ("a,b", (), "no header names a variable"),
        ("a,F_elim", (), "give C_bath"),
        ("a,C_bath", ("--want", "ratio"), "or limit"),
        ("C_bath,volume", ("--column", "V_dragout=volme"), "Did you mean volume?"),
        ("a,b", ("--column", "C_bat=b"), "Did you mean C_bath?"),
        ("b,b", ("--column", "C_bath=b"), "2 columns headed"),
        ("a,C_bath", ("--sheet", "x"), "has no sheets"),
        ("a,C_bath", ("--encoding", "x"), "not a known encoding"),
    ],
)
def test_what_is_ambiguous_or_lacking_stops_the_job(batch, header, words, message):
    done = batch(f"{header}\n1,1\n", *words)
    assert (done.status, done.path.exists()) == (2, False)
    assert message in done.said


def test_names_that_differ_only_in_case_need_their_case(batch, write):
    path = write("""
        scenario: demo.x
        title: X
        variables: {Kd: {}, KD: {}, y: {}}
        formulas: [{equation: y = Kd - KD}]
        outputs: [y]
    """)
    assert batch("KD,Kd\n1,5\n", scenario=path).column("y [-]") == ["4.0"]
    assert "could be KD or Kd" in batch("kd,b\n1,5\n", scenario=path).said


def test_a_column_of_row_numbers_is_not_taken_for_the_alias_id(batch, write):
    path = write("""
        scenario: demo.x
        title: X
        variables: {x: {}, dilution: {aliases: [ID], default: 10}, y: {}}
        formulas: [{equation: y = x / dilution}]
        outputs: [y]
    """)
    done = batch("ID,x\n2,5\n", scenario=path)
    assert done.column("y [-]") == ["0.5"] and '--column "dilution=ID"' in done.said
    assert batch("ID,x\n1,5\n2,5\n", scenario=path).hinted == []
    assert batch("ID [-],x\n2,5\n", scenario=path).column("y [-]") == ["2.5"]


def test_old_results_do_not_feed_a_new_run(batch):
    done = batch(batch("C_bath\n1\n").text, "V_dragout=10")
    assert done.text.splitlines()[1] == "1,2.0,,,10.0,,"
    assert "results of an earlier run" in done.said


def test_a_first_row_whose_choice_is_spelt_like_a_unit_is_a_run(batch, write):
    sizes = write("""
        scenario: demo.sizes
        title: Sizes
        variables: {size: {choices: [L, XL]}, F: {default: 1}, Q: {}, E_water: {unit: kg/d},
          E: {unit: kg/d, default: 1}}
        formulas: [{equation: E_water = E * Q * F}]
        tables: [{ref: Table 1, keys: [size], gives: [Q], rows: [[L, 3], [XL, 4]]}]
        outputs: [E_water]
    """)
    assert batch("name,size\na,L\nb,XL\n", scenario=sizes).releases() == [3, 4]
    assert batch("size,F\nL,<2\nXL,1\n", scenario=sizes).releases() == [6, 4]
