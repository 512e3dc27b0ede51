"""Describes a rule for people to read."""

from bondbeam_rules.engine.report.models import RuleInfo
from bondbeam_rules.language.rules import Check, Rule


def describe(rule: Rule, code: str) -> RuleInfo:
    entry = rule.written.entry
    return RuleInfo(
        code=code,
        name=rule.name,
        kind=entry.KIND,
        title=entry.title,
        clause=entry.clause,
        source=rule.source,
        evidence=entry.evidence,
        encoded=not isinstance(rule, Check) or rule.encoded,
        text=rule.written.text,
    )
