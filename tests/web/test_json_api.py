import json
from pathlib import Path

import pytest

PT13 = "/api/scenarios/pt13.emulsifiable"
INPUTS = {"C_proc": "2.5 g/L", "R_conc_water": "1:20", "Kow": 200}


def test_the_routes_answer_what_the_commands_print(client, printed):
    assert client.get("/api/scenarios").json() == printed("list")
    assert client.get(PT13).json() == printed("show", "pt13.emulsifiable")
    answer = client.post(f"{PT13}/run", json={"inputs": INPUTS}).json()
    assert answer == printed("run", "pt13.emulsifiable", *(f"{n}={v}" for n, v in INPUTS.items()))
    assert answer["values"]["E_water"]["value"] == pytest.approx(500 / 11)
    assert client.get("/api/audit/common").json() == printed("audit", "common")


def test_a_run_can_be_as_printed(client):
    body = {"inputs": {"Q_annual": 1000, "MW": 200, "MW_product": 100}, "as_printed": True}
    answer = client.post("/api/scenarios/rubber.abrasion/run", json=body).json()
    assert answer["values"]["E_regional"]["value"] == pytest.approx(240)


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ('{"inputs": {"Kow": "5 kg"}}', 'Kow cannot be "5 kg"'),
        ('{"inputs": {"Kow": NaN}}', "not a finite number"),
        ('{"inputs": {"Kow": [1, 2]}}', "one number"),
        ('{"inputs": {"Kow": "\\ud800"}}', "Kow cannot be"),
        ('{"inputs": {}}', "cannot be calculated"),
        ('{"input": {}}', "body.input"),
        ("{", "JSON"),
    ],
)
def test_bad_input_is_explained(client, body, words):
    headers = {"Content-Type": "application/json"}
    response = client.post(f"{PT13}/run", content=body, headers=headers)
    assert response.status_code == 422
    assert words in response.json()["error"]


def test_an_error_names_its_input(client):
    assert client.post(f"{PT13}/run", json={"inputs": {"Kow": -1}}).json()["name"] == "Kow"


def test_a_sheet_is_worked_if_there_are_inputs(client):
    worked = client.post(f"{PT13}/sheet", json={"inputs": INPUTS, "format": "md"})
    reference = client.post(f"{PT13}/sheet", json={"format": "md"})
    assert reference.status_code == 200
    assert "45.5" in worked.text
    assert "45.5" not in reference.text


def test_a_batch_answers_the_table_and_its_counts(client):
    response = client.post(
        f"{PT13}/batch",
        files={"table": ("t.csv", "name;P\na;20,0\nb;x\n")},
        data={"inputs": '{"C_proc": 2.5, "R_conc_water": 0.05}', "columns": '{"Kow": "P"}'},
    )
    assert response.text.splitlines()[1].startswith("a;20,0;250")
    report = json.loads(response.headers["Esdkit-Report"])
    assert (report["rows"], report["failed"]) == (2, 1)


def test_a_bad_table_goes_by_its_own_name_and_leaves_nothing(client, tmp_path, monkeypatch):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    response = client.post(f"{PT13}/batch", files={"table": ("../mine.csv", b"%PDF-1.7")})
    assert response.json()["error"].startswith("../mine.csv: this is a PDF")
    assert list(tmp_path.iterdir()) == []


def test_the_description_has_the_api_and_nothing_else(client):
    paths = client.get("/api/openapi.json").json()["paths"]
    one = "/api/scenarios/{scenario}"
    jobs = ("run", "sample", "sheet", "batch")
    actions = [f"{path}/{job}" for path in (one, "/api/assessment") for job in jobs]
    assert set(paths) == {"/api/scenarios", one, "/api/audit/{pack}", *actions}
    assert client.get("/docs").status_code == 404


def test_a_sample_is_that_of_the_command(client, printed):
    inputs = {"C_used": "uniform(1, 2)", "PNEC_water": "1"}
    answer = client.post("/api/scenarios/pt13.soluble/sample", json={"inputs": inputs, "n": 64})
    words = (f"{name}={text}" for name, text in inputs.items())
    assert answer.json() == printed("sample", "pt13.soluble", *words, "--n", 64)


def test_an_assessment_is_run_sampled_and_reported_as_by_the_commands(client, printed):
    path = Path(__file__).parents[2] / "examples" / "assessment.yaml"

    def post(route, **body):
        return client.post(f"/api/assessment/{route}", json={"assessment": path.read_text()} | body)

    assert post("run", inputs={"log_Kow": 2}).json() == printed("run", path, "log_Kow=2")
    sampled = post("sample", inputs={"MW": "uniform(100, 200)"}, n=64).json()
    assert sampled == printed("sample", path, "MW=uniform(100, 200)", "--n", 64)
    assert "Treating spent emulsions" in post("sheet", format="md").text
    table = {"table": ("t.csv", "Name,PNEC_water\nB,0.001\n")}
    batch = client.post("/api/assessment/batch", data={"assessment": path.read_text()}, files=table)
    assert "emulsion.RCR_max" in batch.text
    assert json.loads(batch.headers["Esdkit-Report"])["failed"] == 0
