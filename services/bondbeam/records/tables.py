"""Describes the schema as the queries see it. Only the migrations make or change it.

Tenants share no row and no counter, so nothing that one of them stores can show in another's answers.
"""

from sqlalchemy import (
    BigInteger,
    Column,
    ForeignKeyConstraint,
    Integer,
    LargeBinary,
    MetaData,
    Table,
    Text,
    UniqueConstraint,
)

VERSION = "0002"
"""It names the last migration."""

metadata = MetaData()

versions = Table("bondbeam_schema", MetaData(), Column("version_num", Text))
"""Alembic keeps the schema's version in this table."""

packs = Table(
    "packs",
    metadata,
    Column("tenant", Text, primary_key=True),
    Column("digest", Text, primary_key=True),
    Column("name", Text, nullable=False),
    Column("content", LargeBinary, nullable=False),
)
reports = Table(
    "reports",
    metadata,
    Column("tenant", Text, primary_key=True),
    Column("id", Text, primary_key=True),
    Column("verdict", Text, nullable=False),
    Column("content", LargeBinary, nullable=False),
)
report_packs = Table(
    "report_packs",
    metadata,
    Column("tenant", Text, primary_key=True),
    Column("report_id", Text, primary_key=True),
    Column("pack_digest", Text, primary_key=True),
    ForeignKeyConstraint(["tenant", "report_id"], ["reports.tenant", "reports.id"]),
    ForeignKeyConstraint(["tenant", "pack_digest"], ["packs.tenant", "packs.digest"]),
)
filings = Table(
    "filings",
    metadata,
    Column("tenant", Text, primary_key=True),
    Column("position", BigInteger, primary_key=True, autoincrement=False),
    Column("report_id", Text, nullable=False),
    Column("project", Text, nullable=False),
    Column("revision", Text, nullable=False),
    Column("number", Integer, nullable=False),
    Column("time", Text, nullable=False),
    ForeignKeyConstraint(["tenant", "report_id"], ["reports.tenant", "reports.id"]),
    UniqueConstraint("tenant", "report_id", "project", "revision", name="filings_once"),
    UniqueConstraint("tenant", "project", "number", name="filings_in_order"),
)
