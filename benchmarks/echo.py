"""A Flask route that returns the JSON it is sent: `python -m benchmarks.echo PORT [WORKER_CLASS]`.

It runs on shaftcalc's own gunicorn set-up, with shaftcalc's worker unless another is named.
"""

import sys

from flask import Flask, Response, jsonify, request

from service.server.runner import Server
from service.settings import Settings

app = Flask(__name__)


@app.route("/<path:path>", methods=["GET", "POST"])
def echo(path: str) -> Response:
    return jsonify(request.get_json(silent=True))


class EchoServer(Server):
    def load(self) -> Flask:
        return app


if __name__ == "__main__":
    server = EchoServer(Settings(port=int(sys.argv[1]), workers=1))
    if sys.argv[2:]:
        server.cfg.set("worker_class", sys.argv[2])
    server.run()
