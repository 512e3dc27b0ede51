"""The service's records: each report, kept for good with the packs that made it.

`filing`, `errors`, `blobs` and `entries` serve clients too, and `archive` the workers. The other modules load
SQLAlchemy, and only the server imports them.
"""
