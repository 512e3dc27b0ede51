"""Reads back, verifies, signs and compares reports after they are filed."""
