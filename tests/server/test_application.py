"""The routes are bound to an address once, and that must never leak from one request to another."""

from flask import request, url_for

from service.server.application import Application


def application():
    app = Application(__name__)

    @app.route("/parts/<name>", methods=["GET", "PUT"])
    def part(name):
        return f"{request.method} {name} {url_for('part', name='x', _external=True)}"

    return app


def test_each_request_is_routed_by_its_own_address():
    client = application().test_client()
    for _ in range(2):
        assert client.get("/parts/a").text == "GET a http://localhost/parts/x"
        assert client.put("/parts/b").text == "PUT b http://localhost/parts/x"
        assert client.get("/parts/a", base_url="https://other:8443/in").text == "GET a https://other:8443/in/parts/x"
        assert client.post("/parts/a").status_code == 405


def test_more_addresses_than_are_kept():
    client = application().test_client()
    assert [client.get(f"/parts/{number}").text.split()[1] for number in range(600)] == [*map(str, range(600))]


def test_trusted_hosts_hold_for_an_address_that_was_seen_before():
    app = application()
    assert app.test_client().get("/parts/a").status_code == 200
    app.config["TRUSTED_HOSTS"] = ["shafts.example"]
    assert app.test_client().get("/parts/a").status_code == 400
