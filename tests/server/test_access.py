"""API keys, CORS and the settings that turn them on."""

import json

import pytest

from service.app import create_app
from service.hosting.runner import warn_if_exposed
from service.settings import Settings, SettingsError, misspelt_variables
from tests.support.api import checked

ORIGIN = "https://plm.example.com"


@pytest.fixture(scope="module")
def guarded():
    environment = {"SHAFTCALC_API_KEYS": "first-secret, second-secret", "SHAFTCALC_CORS_ORIGINS": ORIGIN}
    return create_app(Settings.from_environment(environment)).test_client()


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({}, 401),
        ({"X-API-Key": ""}, 401),
        ({"X-API-Key": "first-secre"}, 401),
        ({"X-API-Key": "schlüssel"}, 401),
        ({"Authorization": "Basic first-secret"}, 401),
        ({"X-API-Key": "first-secret"}, 200),
        ({"Authorization": "bearer second-secret"}, 200),
    ],
)
def test_only_a_listed_key_opens_the_api_and_none_is_logged(guarded, capsys, headers, status):
    response = guarded.get("/v1/limits?key=first-secret", headers=headers)
    assert response.status_code == status
    assert ("WWW-Authenticate" in response.headers) == (status == 401)
    log = capsys.readouterr().err
    assert json.loads(log)["status"] == status
    assert "secre" not in log + json.dumps(checked(response))


@pytest.mark.parametrize(
    ("path", "status"), [("/healthz", 200), ("/docs", 200), ("/openapi.json", 200), ("/metrics", 401)]
)
def test_what_needs_no_key(guarded, path, status):
    assert guarded.get(path).status_code == status


def test_cors_is_off_by_default(client):
    assert "Access-Control-Allow-Origin" not in client.get("/v1/units", headers={"Origin": ORIGIN}).headers


@pytest.mark.parametrize(
    ("origin", "allowed"), [(ORIGIN, ORIGIN), (ORIGIN + ".other.example", None), ("https://plmxexample.com", None)]
)
def test_cors_answers_listed_origins_only(guarded, origin, allowed):
    asked = {"Origin": origin, "Access-Control-Request-Method": "POST", "Access-Control-Request-Headers": "x-api-key"}
    preflight, refusal = (
        guarded.options("/v1/batch", headers=asked),
        guarded.post("/v1/batch", headers={"Origin": origin}),
    )
    assert (preflight.status_code, refusal.status_code) == (200, 401)
    assert preflight.headers.get("Access-Control-Allow-Origin") == allowed
    assert refusal.headers.get("Access-Control-Allow-Origin") == allowed


@pytest.mark.parametrize("headers", [{}, {"Origin": ORIGIN}, {"Origin": "https://other.example"}])
@pytest.mark.parametrize(("path", "vary"), [("/openapi.json", "Origin, Accept-Encoding"), ("/v1/limits", "Origin")])
def test_with_one_origin_every_answer_varies_by_origin(guarded, path, vary, headers):
    assert guarded.get(path, headers=headers).headers.getlist("Vary") == [vary]


def test_a_preflight_allows_tracing_headers(guarded):
    names = "baggage, content-type, traceparent, tracestate"
    asked = {"Origin": ORIGIN, "Access-Control-Request-Method": "POST", "Access-Control-Request-Headers": names}
    assert guarded.options("/v1/batch", headers=asked).headers["Access-Control-Allow-Headers"] == names


@pytest.mark.parametrize(
    ("host", "keys", "warned"),
    [
        ("127.0.0.1", (), False),
        ("::1", (), False),
        ("localhost", (), False),
        ("0.0.0.0", (), True),
        ("::", ("k",), False),
    ],
)
def test_an_open_server_beyond_loopback_is_warned_of(capsys, host, keys, warned):
    warn_if_exposed(Settings(host=host, api_keys=keys))
    assert ("SHAFTCALC_API_KEYS" in capsys.readouterr().err) == warned


@pytest.mark.parametrize(
    ("name", "value"),
    [("API_KEYS", ","), ("API_KEYS", "geheim-ü"), ("CORS_ORIGINS", "plm.example.com/"), ("TIME_BUDGET", "nan"),
     ("PORT", "70000"), ("ACCESS_LOG", "maybe"), ("HEADER_BYTES", "12k"), ("TRUSTED_PROXIES", "geheim.example"),
     ("PATH_PREFIX", "shafts"), ("PATH_PREFIX", "//other.example"), ("PATH_PREFIX", "/a?b")],
)  # fmt: skip
def test_a_bad_setting_is_refused_by_name_without_its_value(name, value):
    with pytest.raises(SettingsError, match=f"^SHAFTCALC_{name} must be") as refusal:
        Settings.from_environment({f"SHAFTCALC_{name}": value})
    assert "geheim" not in str(refusal.value)


def test_a_misspelt_setting_is_noticed_and_another_programs_variable_is_not():
    names = ("SHAFTCALC_API_KEY", "SHAFTCALC_SERVICE_HOST", "SHAFTCALC_URL", "SHAFTCALC_PORT", "API_KEYS")
    assert misspelt_variables(dict.fromkeys(names, "1")) == {"SHAFTCALC_API_KEY": "SHAFTCALC_API_KEYS"}
    assert misspelt_variables({"SHAFTCALC_API_KEY": "1", "SHAFTCALC_API_KEYS": "1"}) == {}
