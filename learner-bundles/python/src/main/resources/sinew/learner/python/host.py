"""Loads one estimator, fits it once and scores rows for Sinew. It needs only the standard library.

A message is a letter, a big-endian length and that many bytes. Sinew sends F (the sizes and names, followed by an X
and a Y for each row) and P (one row). Loading, F and P are each answered with K and a result, or E and a reason.
"""

import copy
import inspect
import math
import os
import queue
import random
import re
import signal
import struct
import sys
import threading
import traceback
import types

FILE, SEED = sys.argv[2], int(sys.argv[3])
USUAL_NAMES = ("estimator", "make_estimator", "model", "classifier", "clf", "regressor", "learner", "pipeline")
FACTORY_NAME = re.compile(r"(make|create|build|get|new)(_?(estimator|model|classifier|regressor|learner|pipeline))?|factory")
SEED_NAMES = ("seed", "random_state")


class Unusable(Exception):
    """A reason that needs no traceback."""


def is_estimator(thing):
    return hasattr(thing, "fit") and any(hasattr(thing, m) for m in ("predict", "predict_proba", "decision_function"))


def needs_only_seed(function):
    return all(
        p.default is not p.empty or p.kind in (p.VAR_POSITIONAL, p.VAR_KEYWORD) or p.name in SEED_NAMES
        for p in inspect.signature(function).parameters.values()
    )


def find(module):
    """The estimator, class or function that the file offers, from the most explicit way of saying so to the least."""
    public = {n: v for n, v in vars(module).items() if not n.startswith("_") and not inspect.ismodule(v)}
    own = {n: v for n, v in public.items() if getattr(v, "__module__", None) == module.__name__}
    functions = {n: v for n, v in own.items() if inspect.isfunction(v) and n != "main" and needs_only_seed(v)}
    for name in USUAL_NAMES:
        if name in functions or is_estimator(public.get(name)):
            return public[name]
    classes = {n: v for n, v in own.items() if inspect.isclass(v) and is_estimator(v)}
    for found in (
        {n: v for n, v in functions.items() if FACTORY_NAME.fullmatch(n)},
        {n: v for n, v in public.items() if is_estimator(v) and not inspect.isclass(v)},
        {n: v for n, v in classes.items() if not any(v in other.__mro__[1:] for other in classes.values())},
        {"the file": module} if is_estimator(module) else {},
        functions,
        {n: v for n, v in public.items() if is_estimator(v)},
    ):
        if len({id(v) for v in found.values()}) > 1:
            raise Unusable("it offers %s; name the one to use 'estimator'" % " and ".join(found))
        if found:
            return next(iter(found.values()))
    raise Unusable("it has no estimator; define 'estimator', a function that returns one, or a class with fit and predict")


def seed_libraries():
    random.seed(SEED)
    if "numpy" in sys.modules:
        sys.modules["numpy"].random.seed(SEED)


def load():
    module = types.ModuleType("sinew_estimator")
    module.__file__ = FILE
    sys.modules[module.__name__] = module
    sys.argv = [FILE]
    sys.path.append(os.path.dirname(FILE))
    seed_libraries()
    with open(FILE, "rb") as source:
        exec(compile(source.read(), FILE, "exec"), vars(module))
    seed_libraries()
    estimator = find(module)
    if inspect.isfunction(estimator) or inspect.isclass(estimator):
        parameters = inspect.signature(estimator).parameters
        estimator = estimator(**{name: SEED for name in SEED_NAMES if name in parameters})
    if not is_estimator(estimator):
        raise Unusable("it gives a %s, which lacks fit or predict" % type(estimator).__name__)
    if hasattr(estimator, "get_params") and hasattr(estimator, "set_params"):
        unset = [k for k, v in estimator.get_params().items() if k.endswith("random_state") and v is None]
        estimator.set_params(**dict.fromkeys(unset, SEED))
    return estimator


def is_regressor(estimator):
    if hasattr(estimator, "__sklearn_tags__") and estimator.__sklearn_tags__().estimator_type:
        return estimator.__sklearn_tags__().estimator_type == "regressor"
    return getattr(estimator, "_estimator_type", None) == "regressor"


def array(values):
    """A file that uses NumPy gets arrays, and plain Python gets lists."""
    return sys.modules["numpy"].array(values) if "numpy" in sys.modules else values


def only_row(result):
    row = next(iter(result))
    return [float(value) for value in row] if hasattr(row, "__len__") else [float(row)]


def fit_regressor(estimator, rows, targets):
    """Returns the function that scores a row. An estimator of one target is fitted once for each."""
    if len(targets[0]) > 1:
        unfitted = copy.deepcopy(estimator)
        try:
            estimator.fit(array(rows), array(targets))
            return lambda row: only_row(estimator.predict(array([row])))
        except (ValueError, TypeError):
            estimator = unfitted
    parts = [estimator] + [copy.deepcopy(estimator) for _ in targets[0][1:]]
    for part, column in zip(parts, zip(*targets)):
        part.fit(array(rows), array(list(column)))
    return lambda row: [only_row(part.predict(array([row])))[0] for part in parts]


def softmax(margins):
    if len(margins) == 1:
        margins = [0.0, margins[0]]
    weights = [math.exp(margin - max(margins)) for margin in margins]
    return [weight / sum(weights) for weight in weights]


def fit_classifier(estimator, rows, targets, names):
    """Returns the function that scores a row. The estimator knows the classes by their numbers, from 0."""
    labels = [target.index(1.0) for target in targets]
    estimator.fit(array(rows), array(labels))
    classes = [int(label) for label in getattr(estimator, "classes_", sorted(set(labels)))]

    def spread(shares):
        if len(shares) != len(classes):
            raise Unusable("it gives %d scores for %d classes" % (len(shares), len(classes)))
        by_class = dict(zip(classes, shares))
        return [by_class.get(label, 0.0) for label in range(len(names))]

    def vote(row):
        winner = next(iter(estimator.predict(array([row]))))
        if winner not in names and winner not in classes:
            raise Unusable("predict gave %r, which is none of the classes that fit was given" % (winner,))
        return [float(winner in (label, name)) for label, name in enumerate(names)]

    if hasattr(estimator, "predict_proba"):
        return lambda row: spread(only_row(estimator.predict_proba(array([row]))))
    if hasattr(estimator, "decision_function") and getattr(estimator, "decision_function_shape", "") != "ovo":
        return lambda row: spread(softmax(only_row(estimator.decision_function(array([row])))))
    return vote


def explain(error):
    """One line, with the last place in the user's file that the error passed through."""
    if isinstance(error, Unusable):
        return "%s: %s" % (FILE, error)
    lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == FILE]
    text = str(error).strip().split("\n")[0]
    if isinstance(error, SyntaxError) and error.filename == FILE:
        lines, text = [error.lineno], error.msg
    if isinstance(error, ImportError):
        text += " (in %s; interpreter= or SINEW_PYTHON chooses another Python)" % sys.executable
    return "%s%s: %s: %s" % (FILE, ", line %s" % lines[-1] if lines else "", type(error).__name__, text[:400])


def numbers(data):
    return list(struct.unpack(">%dd" % (len(data) // 8), data))


class Host:
    def __init__(self):
        # The pipes move to private descriptors, so that neither print nor a C library can touch them.
        self.requests, self.replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(2, 1)
        self.inbox = queue.Queue()
        self.estimator = self.scorer = self.outputs = None

    def listen(self):
        """The pipe closes when Sinew ends, however it ends. This thread sees that even in the middle of a fit."""
        while True:
            head = self.requests.read(5)
            if len(head) < 5:
                break
            letter, length = struct.unpack(">ci", head)
            self.inbox.put((letter, self.requests.read(length)))
        if hasattr(os, "killpg") and os.getpgrp() == os.getpid():
            os.killpg(0, signal.SIGKILL)
        os._exit(0)

    def load(self, _):
        self.estimator = load()
        return bytes([is_regressor(self.estimator)])

    def fit(self, data):
        size, self.outputs = struct.unpack(">2i", data[:8])
        table = [numbers(self.inbox.get()[1]) for _ in range(2 * size)]
        rows, targets = table[0::2], table[1::2]
        first = struct.pack(">%dd" % len(rows[0]), *rows[0])
        seed_libraries()
        if is_regressor(self.estimator):
            self.scorer = fit_regressor(self.estimator, rows, targets)
        else:
            self.scorer = fit_classifier(self.estimator, rows, targets, data[8:].decode().split("\0"))
        # The first prediction is the slowest, and shows a mistake while the fit can still be refused.
        return self.predict(first)

    def predict(self, data):
        scores = self.scorer(numbers(data))
        if len(scores) != self.outputs:
            raise Unusable("it gives %d values for %d outputs" % (len(scores), self.outputs))
        return struct.pack(">%dd" % len(scores), *scores)

    def answer(self, action, data):
        try:
            letter, result = b"K", action(data)
        except (Exception, SystemExit) as error:
            letter, result = b"E", explain(error).encode(errors="replace")
        self.replies.write(struct.pack(">ci", letter, len(result)) + result)
        self.replies.flush()

    def serve(self):
        # In a group of its own it is spared the terminal's Ctrl-C, and can end its workers with itself.
        if hasattr(os, "setsid") and os.getpgrp() != os.getpid():
            os.setsid()
        threading.Thread(target=self.listen, daemon=True).start()
        self.replies.write(b"\0SINEW1\0")
        self.answer(self.load, b"")
        while True:
            letter, data = self.inbox.get()
            self.answer(self.fit if letter == b"F" else self.predict, data)


Host().serve()
