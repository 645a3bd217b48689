"""One module per subcommand, each with a `command`. They import the application late, so that --help is quick.

Start at `run`, the plainest that calculates. `check` and `size` leave their work to `service.terminal`.
"""
