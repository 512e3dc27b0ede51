"""Holds the client's calls that describe the server's codes and rules."""

from bondbeam.client.connection import Connection
from bondbeam.v1 import service_pb2
from bondbeam.wire.records import record_from_message
from bondbeam_rules.engine.report import Code, RuleInfo
from bondbeam_rules.facts.problems import printable


class RuleCalls(Connection):
    def codes(self) -> tuple[Code, ...]:
        with self._reply(self._stub.ListRules, service_pb2.ListRulesRequest()) as reply:
            return tuple(record_from_message(code, Code) for code in reply.codes)

    def rules(self, code: str) -> tuple[RuleInfo, ...]:
        """Gives a code's rules, with their `text` empty; `rule` gives it."""
        with self._reply(self._stub.ListRules, service_pb2.ListRulesRequest(code=printable(code))) as reply:
            return tuple(record_from_message(rule, RuleInfo) for rule in reply.rules)

    def rule(self, code: str, name: str) -> RuleInfo:
        request = service_pb2.GetRuleRequest(code=printable(code), name=printable(name))
        with self._reply(self._stub.GetRule, request) as reply:
            return record_from_message(reply.rule, RuleInfo)
