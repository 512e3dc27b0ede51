"""Keeps each of the service's reports for good, with the packs that made it.

`filing`, `errors`, `blobs` and `entries` serve clients too, and `archive` the workers. The other modules load
SQLAlchemy, and only the server imports them.
"""
