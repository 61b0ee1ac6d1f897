import base64
import threading

import httpx
import pytest

from browsing import workbench
from support import ROOT, WAGON, write_pack

pytestmark = pytest.mark.slow

SLOW = """
    inputs: {n: }
    quantities:
      total: {expr: sum(sum(i*j for i in range(n)) for j in range(n))}
"""


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    library = tmp_path_factory.mktemp("library")
    write_pack(library, SLOW, "slow")
    with (
        workbench("--library", library) as address,
        httpx.Client(base_url=address, trust_env=False, timeout=120) as client,
    ):
        yield client


def sheet(client, pack, inputs, **more):
    case = {"pack": pack, "editions": [], "title_block": {}, "inputs": inputs, "files": {}}
    return client.post("api/sheet", json={"lang": "en", "case": case}, **more)


def test_it_listens_on_loopback(client):
    assert client.base_url.host == "127.0.0.1"
    assert sheet(client, "track-strength", WAGON).json()["record"]["verdict"] == "pass"


@pytest.mark.parametrize("headers", [{"Host": "other.example"}, {"Origin": "http://other.example"}, {"Origin": "null"}])
def test_a_foreign_host_or_origin_is_refused(client, headers):
    assert sheet(client, "track-strength", WAGON, headers=headers).status_code == 403
    assert client.get("", headers=headers).status_code == 403


def test_no_path_in_a_request_is_read(client, tmp_path):
    (tmp_path / "axles.csv").write_text("axles [m]\n0\n2\n")
    by_path = sheet(client, str(ROOT / "formulas" / "track" / "strength.yaml"), WAGON)
    assert "opens no file" in by_path.json()["faults"][0]["message"]
    by_table = sheet(client, "track-strength", WAGON | {"axles": str(tmp_path / "axles.csv")})
    assert "was not supplied" in by_table.json()["faults"][0]["message"]
    assert client.get("..%2Fapp.py").status_code == 404


def test_a_large_upload_gets_a_clear_message(client):
    file = {"name": "big.json", "data": base64.b64encode(bytes(31_000_000)).decode()}
    answer = client.post("api/verify", json={"lang": "en", "file": file})
    assert answer.status_code == 413
    assert "30 MB" in answer.json()["faults"][0]["message"]


def test_a_malformed_request_is_no_server_error(client):
    assert [client.post("api/sheet", content=body).status_code for body in (b"{", b"[]", b"{}")] == [400] * 3


def test_a_slow_calculation_holds_up_no_other(client):
    slow = threading.Thread(target=sheet, args=(client, "slow", {"n": "450"}))
    slow.start()
    answered_meanwhile = 0
    while slow.is_alive():
        answered_meanwhile += client.get("").status_code == 200 and slow.is_alive()
    assert answered_meanwhile > 10
