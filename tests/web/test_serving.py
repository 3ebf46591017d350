"""The command, the folders that it serves, and what keeps the user's data private."""

import mimetypes
import signal
import socket

import httpx
import pytest

from esdkit.web.guard import MAX_BODY, MAX_UPLOAD

RINSE = """
    scenario: demo.rinse
    title: Rinse bath
    variables:
      C_bath: {unit: kg/m^3}
      V_out: {unit: m^3/d, default: 3}
      E_water: {unit: kg/d}
    formulas:
      - equation: E_water = C_bath * V_out
    outputs: [E_water]
"""
MARKUP = "<i id=x>"
MARKED_UP = """
    scenario: demo.marked
    title: '@'
    about: '@'
    source: '@'
    variables:
      kind: {about: '@', choices: [{name: '@', about: '@'}]}
      F: {about: '@', symbol: '@', class: S}
      M: {unit: kg, default: 2, ref: '@'}
      A: {unit: kg, about: '@'}
      B: {unit: kg, about: '@'}
    tables:
      - {ref: '@', keys: [kind], gives: [F], rows: [['@', {value: 1, note: '@', uncertain: '@'}]]}
    formulas:
      - {equation: A = M * F, printed: A = M * F * 10, ref: '@'}
      - equation: B = A
    outputs: [A, B]
    examples:
      - {ref: '@', about: '@', inputs: {kind: '@'}, printed: {A: 7}}
    errata:
      - {title: '@', about: '@', warning: '@', findings: [scale A], slip: A}
""".replace("@", MARKUP)


def test_a_scenario_appears_and_changes_with_its_file(client_for, write, tmp_path):
    def release():
        answer = client.post("/api/scenarios/demo.rinse/run", json={"inputs": {"C_bath": 2}})
        return answer.json()["values"]["E_water"]["value"]

    client = client_for(tmp_path)
    assert client.get("/scenarios/demo.rinse").status_code == 404
    write(RINSE)
    assert "Rinse bath" in client.get("/").text
    assert 'name="C_bath"' in client.get("/scenarios/demo.rinse").text
    assert release() == 6
    write(RINSE.replace("default: 3", "default: 30"))
    assert release() == 60


def test_a_broken_file_is_reported_beside_the_others(client_for, write, tmp_path):
    write(RINSE.replace("C_bath * V_out", "C_bath + V_out"))
    text = client_for(tmp_path).get("/").text
    assert "demo.yaml:" in text
    assert "pt13.emulsifiable" in text


def test_text_from_files_and_fields_is_escaped(client_for, write, tmp_path):
    write(MARKED_UP)
    client, path = client_for(tmp_path), "/scenarios/demo.marked"
    table = {"table": (MARKUP, f"F,{MARKUP}\n1,a\n{MARKUP},b\n")}
    for response in (
        client.get("/", params={"q": MARKUP}),
        client.get(path, params={"kind": MARKUP, "view.open": "A"}),
        client.get(path, params={"F": f'">{MARKUP}', "kind": f"a{MARKUP}", MARKUP: MARKUP}),
        client.get("/audit/demo"),
        client.get(f"/scenarios/{MARKUP}"),
        client.post(f"{path}/batch", files=table),
    ):
        assert "&lt;i id=x&gt;" in response.text
        assert MARKUP not in response.text


def test_a_path_is_never_a_scenario_or_pack(client, write, tmp_path, monkeypatch):
    write(RINSE)
    write(RINSE, "folder/rinse.yaml")
    monkeypatch.chdir(tmp_path)
    for path in ("/scenarios/demo.yaml", "/api/scenarios/demo.yaml", "/audit/folder"):
        assert client.get(path).status_code == 404


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "localhost:8713"}, 200),
        ({"Host": "[::1]:8713"}, 200),
        ({"Origin": "http://127.0.0.1"}, 200),
        ({"Host": "other.example"}, 400),
        ({"Host": "localhost.other.example"}, 400),
        ({"Host": "other.example@localhost"}, 400),
        ({"Host": "192.0.2.1"}, 400),
        ({"Host": "["}, 400),
        ({"Origin": "http://other.example"}, 403),
        ({"Origin": "http://127.0.0.1:81"}, 403),
        ({"Origin": "null"}, 403),
    ],
)
def test_foreign_hosts_and_origins_are_refused(client, headers, status):
    assert client.get("/math.css", headers=headers).status_code == status


def test_more_hosts_can_be_allowed(client_for):
    client = client_for(hosts=["0.0.0.0", "Lab.example"])
    statuses = [
        client.get("/math.css", headers={"Host": host}).status_code
        for host in ("lab.example:80", "192.0.2.1", "other.example")
    ]
    assert statuses == [200, 200, 400]


def test_sizes_are_limited(client):
    path = "/api/scenarios/pt13.soluble"
    assert client.post(f"{path}/run", content=b" " * (MAX_BODY + 1)).status_code == 413
    assert client.post(f"{path}/batch", files={"table": b" " * MAX_UPLOAD}).status_code == 413
    assert client.post(f"{path}/run", content=iter([b"{}"])).status_code == 411


def test_nothing_may_be_cached_or_loaded_from_elsewhere(client):
    headers = client.get("/scenarios/pt13.soluble").headers
    assert headers["Cache-Control"] == "no-store"
    assert headers["Content-Security-Policy"].startswith("default-src 'self';")


def test_a_fault_is_logged_without_its_message(client, monkeypatch, caplog):
    def fail(_, address):
        raise ValueError(address.typed["C_used"])

    monkeypatch.setattr("esdkit.web.workspace.calculate", fail)
    assert client.get("/scenarios/pt13.soluble?C_used=4.321").status_code == 500
    assert "ValueError" in caplog.text
    assert "4.321" not in caplog.text


def test_it_listens_on_loopback_logs_nothing_and_stops_quietly(serving):
    with serving() as (process, address):
        assert address.startswith("http://127.0.0.1:")
        for value in ("4.321", "4.321 kg"):
            page = f"{address}scenarios/pt13.soluble"
            assert httpx.get(page, params={"C_used": value}, trust_env=False).status_code == 200
        process.send_signal(signal.SIGINT)
        assert (process.stdout.read(), process.wait()) == ("", 0)


def test_a_port_in_use_gets_a_clear_message(cli):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        result = cli("serve", "--port", port, "--no-browser")
    assert result.exit_code == 2
    assert f"Port {port} is in use" in result.stderr


def test_a_host_that_cannot_be_spelt_gets_a_clear_message(cli):
    result = cli("serve", "--host", "é" * 70, "--no-browser")
    assert (result.exit_code, "no host name or address" in result.stderr) == (2, True)


@pytest.mark.parametrize(
    ("name", "media_type"),
    [("page.js", "text/javascript"), ("page.css", "text/css"), ("icon.svg", "image/svg+xml")],
)
def test_static_files_keep_their_type_whatever_the_windows_registry_says(
    client_for, name, media_type
):
    mimetypes.add_type("text/plain", name[name.index(".") :])
    assert client_for().get(f"/static/{name}").headers["content-type"].startswith(media_type)
