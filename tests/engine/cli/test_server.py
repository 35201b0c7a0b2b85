import socket
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest

import toy
from serving import server


@pytest.fixture(scope="module")
def manifest(tmp_path_factory):
    name = "languages/aaa/language.toml"
    return toy.write(tmp_path_factory.mktemp("pair"), {name: 'tag = "aa"\n' + toy.FILES[name]})


@pytest.fixture(scope="module")
def client(manifest):
    with server(manifest) as (client, _):
        yield client


def translated(response):
    reply = response.json()
    assert (response.status_code, reply["responseStatus"], reply["responseDetails"]) == (200, 200, None)
    return reply["responseData"]["translatedText"]


def test_list_pairs(client):
    assert client.get("/listPairs").json()["responseData"] == [
        {"sourceLanguage": "aaa", "targetLanguage": "bbb"},
        {"sourceLanguage": "aaa", "targetLanguage": "bbb_north"},
    ]


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ({"q": "La kata blip\nñ < 3 & dog"}, "Zo gat *blip\n*ñ < 3 & hund"),
        ({"q": "blip", "markUnknown": "no"}, "blip"),
        ({"q": 'la <b class="dog">kata</b> &amp; dog'}, 'zo <b class="dog">gat</b> &amp; hund'),
        ({"q": "<lo dog>", "format": "txt"}, "<zo hund>"),
        ({"q": "pisav", "langpair": "aa|bbb_north"}, "trampew"),
        ({"q": "pisav", "langpair": "aaa_x|bbb_south"}, "trampev"),
        ({"q": ""}, ""),
    ],
)
def test_translate_by_get_and_by_post(client, arguments, expected):
    arguments = {"langpair": "aaa|bbb"} | arguments
    assert translated(client.get("/translate", params=arguments)) == expected
    assert translated(client.post("/translate", data=arguments)) == expected


def test_translate_a_document(client):
    response = client.post(
        "/translateDoc", data={"langpair": "aaa|bbb"}, files={"file": ("a.html", b"<p>la kata</p>")}
    )
    assert (response.content, response.headers["content-disposition"]) == (b"<p>zo gat</p>", "attachment")


def test_analyze_and_generate(client):
    assert client.get("/analyze", params={"lang": "aaa", "q": "dog a vez blip"}).json() == [
        ["dog/dog<n><m><sg>", "dog "],
        ["a vez/a vez<adv>", "a vez "],
        ["blip/*blip", "blip"],
    ]
    assert client.get("/generate", params={"lang": "bbb", "q": "^hund<n><m><pl>$ ^x<n>$"}).json() == [
        ["hunds ", "^hund<n><m><pl>$ "],
        ["#x", "^x<n>$"],
    ]
    assert client.get("/generate", params={"lang": "bbb", "q": "gat<n><m><pl>"}).json()[0][0] == "gats"


def test_browsers_may_call_it(client):
    response = client.get("/listPairs", params={"callback": "show"})
    assert response.text.startswith("show({") and response.headers["access-control-allow-origin"] == "*"
    assert client.get("/listPairs", params={"callback": "alert(1);"}).text.startswith("{")
    assert client.options("/translate").status_code == 204


@pytest.mark.parametrize(
    ("path", "arguments", "code", "explanation"),
    [
        ("/translate", {"langpair": "aaa|bbb"}, 400, "Missing argument q"),
        ("/translate", {"langpair": "aaa", "q": "x"}, 400, "That pair is invalid, use e.g. eng|spa"),
        ("/translate", {"langpair": "aaa|zzz", "q": "x"}, 400, "That pair is not installed"),
        (
            "/translate",
            {"langpair": "aaa|bbb", "q": "x" * 1_000_001},
            413,
            "That text is longer than the limit",
        ),
        ("/analyze", {"lang": "zzz", "q": "x"}, 400, "That mode is not installed"),
        ("/generate", {"lang": "bbb", "q": "^a"}, 400, "q:1:1: error: "),
        ("/translateDoc", {"langpair": "aaa|bbb"}, 400, "Missing argument file"),
        ("/nothing", {}, 404, "Resource requested does not exist"),
    ],
)
def test_errors(client, path, arguments, code, explanation):
    response = client.post(path, data=arguments)
    assert (response.status_code, response.json()["status"], response.json()["code"]) == (code, "error", code)
    assert response.json()["explanation"].startswith(explanation)


def test_a_file_of_another_kind_is_refused_by_name(client):
    response = client.post(
        "/translateDoc", data={"langpair": "aaa|bbb"}, files={"file": ("a.pdf", b"%PDF-1.7\n")}
    )
    assert response.status_code == 400 and "PDF" in response.json()["explanation"]


def test_a_request_past_the_limit_is_refused_before_it_is_read(client):
    with socket.create_connection((client.base_url.host, client.base_url.port)) as connection:
        connection.sendall(b"POST /translateDoc HTTP/1.1\r\nHost: x\r\nContent-Length: 99000000\r\n\r\n")
        assert connection.recv(100).startswith(b"HTTP/1.1 413")


def test_clients_at_once_each_get_their_own_answer(client):
    def ask(number):
        data = {"langpair": "aaa|bbb", "q": f"La kata {number}. " * number}
        url = client.base_url.join("/translate")
        return translated(httpx.post(url, data=data, trust_env=False, timeout=60))

    with ThreadPoolExecutor(20) as pool:
        assert list(pool.map(ask, range(60))) == [
            (f"Zo gat {number}. " * number).strip() for number in range(60)
        ]


def test_a_port_in_use_gets_a_clear_error(client, manifest):
    code, _, errors = toy.command("serve", manifest, "--port", client.base_url.port)
    assert code == 1 and "cannot listen here" in errors
