"""The HTTP servers that host the application. Start at `runner` for gunicorn, and at `windows` for waitress."""
