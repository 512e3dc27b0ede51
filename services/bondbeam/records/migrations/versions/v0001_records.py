"""Makes the tables of reports, their packs and their filings, all of which are append-only."""

from alembic import op
from sqlalchemy import BigInteger, Column, ForeignKey, Integer, LargeBinary, Text, UniqueConstraint

revision = "0001"
down_revision = None

_KEYS = {
    "packs": [["digest"]],
    "reports": [["id"]],
    "report_packs": [["report_id", "pack_digest"]],
    "filings": [["position"], ["report_id", "project", "revision"], ["project", "number"]],
}


def upgrade() -> None:
    op.create_table(
        "packs",
        Column("digest", Text, primary_key=True),
        Column("name", Text, nullable=False),
        Column("content", LargeBinary, nullable=False),
    )
    op.create_table(
        "reports",
        Column("id", Text, primary_key=True),
        Column("verdict", Text, nullable=False),
        Column("content", LargeBinary, nullable=False),
    )
    op.create_table(
        "report_packs",
        Column("report_id", Text, ForeignKey("reports.id"), primary_key=True),
        Column("pack_digest", Text, ForeignKey("packs.digest"), primary_key=True),
    )
    op.create_table(
        "filings",
        Column("position", BigInteger, primary_key=True, autoincrement=False),
        Column("report_id", Text, ForeignKey("reports.id"), nullable=False),
        Column("project", Text, nullable=False),
        Column("revision", Text, nullable=False),
        Column("number", Integer, nullable=False),
        Column("time", Text, nullable=False),
        UniqueConstraint("report_id", "project", "revision", name="filings_once"),
        UniqueConstraint("project", "number", name="filings_in_order"),
    )
    if op.get_bind().dialect.name == "sqlite":
        _guard_sqlite()
    else:
        _guard_postgres()


def _guard_sqlite() -> None:
    refuse = "BEGIN SELECT RAISE(ABORT, 'the records are append-only'); END"
    for table, keys in _KEYS.items():
        op.execute(f"CREATE TRIGGER {table}_no_update BEFORE UPDATE ON {table} {refuse}")
        op.execute(f"CREATE TRIGGER {table}_no_delete BEFORE DELETE ON {table} {refuse}")
        # INSERT OR REPLACE deletes a row without firing that trigger.
        clash = " OR ".join(" AND ".join(f"{name} = NEW.{name}" for name in key) for key in [["rowid"], *keys])
        taken = f"EXISTS (SELECT 1 FROM {table} WHERE {clash})"
        op.execute(f"CREATE TRIGGER {table}_no_replace BEFORE INSERT ON {table} WHEN {taken} {refuse}")


def _guard_postgres() -> None:
    op.execute(
        "CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql"
        " AS $$ BEGIN RAISE EXCEPTION 'the records are append-only'; END $$"
    )
    for table in _KEYS:
        op.execute(
            f"CREATE TRIGGER {table}_no_change BEFORE UPDATE OR DELETE OR TRUNCATE ON {table}"
            " FOR EACH STATEMENT EXECUTE FUNCTION refuse_change()"
        )
