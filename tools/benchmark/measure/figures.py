"""Prints measured figures beside their targets."""

import operator
import statistics

_RELATIONS = {"under": operator.lt, "at_most": operator.le, "at_least": operator.ge}


class Figures:
    """A table that grows a line at a time, and counts the targets that were missed."""

    def __init__(self):
        self.missed = 0

    def show(self, name, value, unit="", **target):
        """The target, if there is one, is given as under=, at_most= or at_least=."""
        verdict = ""
        for relation, limit in target.items():
            met = _RELATIONS[relation](value, limit)
            self.missed += not met
            verdict = f"{'met' if met else 'MISSED':7}{relation.replace('_', ' ')} {_plain(limit)}"
        print(f"{name:62}{_plain(value):>10} {unit:13}{verdict}".rstrip(), flush=True)


def _plain(number):
    return f"{number:,.0f}" if abs(number) >= 100 else f"{number:.3g}"


def percentile(values, percent):
    return statistics.quantiles(values, n=100, method="inclusive")[percent - 1]
