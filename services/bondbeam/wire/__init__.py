"""Converts between the models and their protobuf messages.

Conversion walks a model's fields beside its message's, so a new field needs its line in each and nothing here.
"""
