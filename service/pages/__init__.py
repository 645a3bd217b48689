"""One module per page. The application registers the `blueprint` of each. Start at `calculator`."""
