"""Facts, the rule language, the engine that evaluates it, and the rule packs."""

from bondbeam_rules.moved_modules import MOVED, redirect

redirect(__name__, MOVED)
