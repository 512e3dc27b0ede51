"""Every row belongs to a tenant, which leads every key. Those that exist go to the tenant `default`."""

from typing import Any

from alembic import op
from sqlalchemy import (
    BigInteger,
    Column,
    ForeignKeyConstraint,
    Integer,
    LargeBinary,
    Text,
    UniqueConstraint,
)

revision = "0002"
down_revision = "0001"

_KEYS = {  # the primary key comes first
    "packs": {"packs_pkey": ["digest"]},
    "reports": {"reports_pkey": ["id"]},
    "report_packs": {"report_packs_pkey": ["report_id", "pack_digest"]},
    "filings": {
        "filings_pkey": ["position"],
        "filings_once": ["report_id", "project", "revision"],
        "filings_in_order": ["project", "number"],
    },
}
_LINKS = [
    ("report_packs", "report_id", "reports", "id"),
    ("report_packs", "pack_digest", "packs", "digest"),
    ("filings", "report_id", "reports", "id"),
]
_COLUMNS: dict[str, dict[str, Any]] = {
    "packs": {"digest": Text, "name": Text, "content": LargeBinary},
    "reports": {"id": Text, "verdict": Text, "content": LargeBinary},
    "report_packs": {"report_id": Text, "pack_digest": Text},
    "filings": {
        "position": BigInteger,
        "report_id": Text,
        "project": Text,
        "revision": Text,
        "number": Integer,
        "time": Text,
    },
}


def upgrade() -> None:
    if op.get_bind().dialect.name == "sqlite":
        _rebuild_sqlite()
    else:
        _alter_postgres()


def _alter_postgres() -> None:
    for table, column, _, _ in _LINKS:
        op.drop_constraint(f"{table}_{column}_fkey", table)
    for table, keys in _KEYS.items():
        op.add_column(table, Column("tenant", Text, nullable=False, server_default="default"))
        op.alter_column(table, "tenant", server_default=None)
        for name, key in keys.items():
            op.drop_constraint(name, table)
            create = op.create_primary_key if name.endswith("_pkey") else op.create_unique_constraint
            create(name, table, ["tenant", *key])
    for table, column, target, key_column in _LINKS:
        op.create_foreign_key(f"{table}_{column}_fkey", table, target, ["tenant", column], ["tenant", key_column])


def _rebuild_sqlite() -> None:
    """SQLite cannot change a key. Dropping a table drops its triggers, and does not fire them."""
    for table in _KEYS:
        op.rename_table(table, f"old_{table}")
    for table, keys in _KEYS.items():
        (_, primary), *unique = keys.items()
        op.create_table(
            table,
            *(
                Column(name, kind, nullable=False, primary_key=name in ("tenant", *primary))
                for name, kind in {"tenant": Text, **_COLUMNS[table]}.items()
            ),
            *(UniqueConstraint("tenant", *key, name=name) for name, key in unique),
            *(
                ForeignKeyConstraint(["tenant", column], [f"{target}.tenant", f"{target}.{key_column}"])
                for source, column, target, key_column in _LINKS
                if source == table
            ),
        )
        op.execute(f"INSERT INTO {table} SELECT 'default', {', '.join(_COLUMNS[table])} FROM old_{table}")
    for table in reversed(_KEYS):
        op.drop_table(f"old_{table}")
    refuse = "BEGIN SELECT RAISE(ABORT, 'the records are append-only'); END"
    for table, keys in _KEYS.items():
        op.execute(f"CREATE TRIGGER {table}_no_update BEFORE UPDATE ON {table} {refuse}")
        op.execute(f"CREATE TRIGGER {table}_no_delete BEFORE DELETE ON {table} {refuse}")
        unique_keys = [["rowid"], *(["tenant", *key] for key in keys.values())]
        clashes = (" AND ".join(f"{name} = NEW.{name}" for name in key) for key in unique_keys)
        taken = " OR ".join(f"EXISTS (SELECT 1 FROM {table} WHERE {clash})" for clash in clashes)
        op.execute(f"CREATE TRIGGER {table}_no_replace BEFORE INSERT ON {table} WHEN {taken} {refuse}")
