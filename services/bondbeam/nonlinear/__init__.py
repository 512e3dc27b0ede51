"""Analyses walls out of their plane with a nonlinear model. It is advice, and never changes a verdict."""

from bondbeam.nonlinear.analysis import pushover
from bondbeam.nonlinear.models import Pushover, WallPushover

__all__ = ["Pushover", "WallPushover", "pushover"]
