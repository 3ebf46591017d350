import pytest


@pytest.mark.parametrize("path", ["/", "/scenarios/demo.one", "/audit/demo"])
def test_every_page_of_a_pack_gives_its_caveat(client_for, write, path):
    write("pack: demo\ncaveat: Nobody has <b>checked it.", "demo/pack.yaml")
    body = "title: Demo\nvariables: {x: {}, y: {}}\nformulas: [{equation: y = x}]\noutputs: y"
    folder = write(f"scenario: demo.one\n{body}", "demo/one.yaml").parent
    assert "Nobody has &lt;b&gt;checked it." in client_for(folder).get(path).text
