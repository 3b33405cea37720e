"""A learner for Sinew: --learner python:file=__SCRIPT__

Sinew calls make_estimator() for each calibration. Any scikit-learn classifier or regressor will do in place of this
one, which needs nothing but Python:

    from sklearn.linear_model import LogisticRegression

    def make_estimator():
        return LogisticRegression(max_iter=1000)

The file may instead define an estimator, or one class with fit and predict. If it has several, call the right one
`estimator`. Scores come from predict_proba, or else decision_function, or else predict.

If there is a partial_fit, a later session goes to that alone, on a pickled copy. It may also name `classes`. After a
new class or an exception, or if the estimator cannot be pickled, Sinew calls fit with everything instead.

A regressor learns continuous targets, or 0 and 1 for each class, and can drive the controller `direct`. A class of
your own says that it is one with `_estimator_type = "regressor"`.
"""

import math


class DiagonalDiscriminant:
    """Picks the class with the nearest mean, weighing each feature by how steady it is within a class."""

    def __init__(self, ridge=0.01):
        self.ridge = ridge

    def fit(self, X, y):
        """X has a row of standardised features for each window, and y the number of its class.

        They are NumPy arrays if this file imports NumPy, and lists if not. Name any of these after y to get it too:
        labels (each class's name), rate, channels, and repetitions and sessions (each row's, counted from 0).
        Windows overlap, so validate by repetition or session, and never by row.
        """
        self.classes_ = sorted(set(y))
        self.means_ = {c: column_means([x for x, label in zip(X, y) if label == c]) for c in self.classes_}
        squares = [[(value - mean) ** 2 for value, mean in zip(x, self.means_[label])] for x, label in zip(X, y)]
        self.variances_ = [variance + self.ridge for variance in column_means(squares)]
        return self

    def predict_proba(self, X):
        """Live, this gets one row for each step, and the hand holds if it takes 100 ms."""
        return [softmax([-self._distance(x, c) / 2 for c in self.classes_]) for x in X]

    def predict(self, X):
        return [min(self.classes_, key=lambda c: self._distance(x, c)) for x in X]

    def _distance(self, x, c):
        return sum((value - mean) ** 2 / variance for value, mean, variance in zip(x, self.means_[c], self.variances_))


def column_means(rows):
    return [sum(column) / len(rows) for column in zip(*rows)]


def softmax(values):
    weights = [math.exp(value - max(values)) for value in values]
    return [weight / sum(weights) for weight in weights]


def make_estimator():
    return DiagonalDiscriminant()
