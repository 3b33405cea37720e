"""Runs one estimator or one feature for Sinew. It needs only the standard library.

A message is a letter, a big-endian length and that many bytes. Sinew sends F to fit or U to update (size and names,
followed by an X and a Y for each row), S (the state that an update starts from), P (one row or window) and N (nothing).
Loading, and each of those but X and Y, is answered with K and a result, or E and a reason.
"""

from __future__ import annotations

import copy
import inspect
import math
import os
import pickle
import queue
import random
import re
import signal
import struct
import sys
import threading
import traceback
import types
from collections.abc import Callable, Sequence
from typing import Any

SOURCE = sys.stdin.buffer.read(int(sys.argv[2]))
FILE, ROLE = sys.argv[3:5]
SEED, CHANNELS, SAMPLES = map(int, sys.argv[5:8])
RATE = float(sys.argv[8])
SIGNAL = {"rate": RATE, "channels": CHANNELS}

USUAL_NAMES = ("estimator", "make_estimator", "model", "classifier", "clf", "regressor", "learner", "pipeline")
FACTORY_NAME = re.compile(
    r"(make|create|build|get|new)(_?(estimator|model|classifier|regressor|learner|pipeline))?|factory"
)
SEED_NAMES = ("seed", "random_state")
FEATURE_NAMES = ("extract", "features", "feature", "transform")


class UnusableError(Exception):
    """A reason that needs no traceback."""


def seed_libraries() -> None:
    random.seed(SEED)
    if "numpy" in sys.modules:
        sys.modules["numpy"].random.seed(SEED)
    if "torch" in sys.modules:
        sys.modules["torch"].manual_seed(SEED)


def load_module() -> types.ModuleType:
    module = types.ModuleType("sinew_estimator")
    module.__file__ = FILE
    sys.modules[module.__name__] = module
    sys.argv = [FILE]
    sys.path.append(os.path.dirname(FILE))
    seed_libraries()
    exec(compile(SOURCE, FILE, "exec", dont_inherit=True), vars(module))
    seed_libraries()
    return module


def public_names(module: types.ModuleType) -> tuple[dict[str, Any], dict[str, Any]]:
    """All that the file offers, and the part of it that the file itself defines."""
    public = {n: v for n, v in vars(module).items() if not n.startswith("_") and not inspect.ismodule(v)}
    return public, {n: v for n, v in public.items() if getattr(v, "__module__", None) == module.__name__}


def call(function: Callable[..., Any], *arguments: Any, **offered: Any) -> Any:
    """Passes those of the offered values that the function names, after its positional arguments."""
    try:
        wanted = list(inspect.signature(function).parameters)[len(arguments) :]
    except (TypeError, ValueError):
        wanted = []
    return function(*arguments, **{name: value for name, value in offered.items() if name in wanted})


def array(values: Sequence[Any]) -> Any:
    """A file that uses NumPy gets arrays, and plain Python gets lists."""
    return sys.modules["numpy"].array(values) if "numpy" in sys.modules else values


def numbers(data: bytes) -> list[float]:
    return list(struct.unpack(f">{len(data) // 8}d", data))


def packed(values: Sequence[float]) -> bytes:
    return struct.pack(f">{len(values)}d", *values)


def row_of(data: bytes) -> Any:
    """A row of features, or a window as [channel][sample]."""
    if "numpy" in sys.modules:
        row = sys.modules["numpy"].frombuffer(data, ">f8").astype(float)
        return row if ROLE == "FEATURES_LEARNER" else row.reshape(CHANNELS, SAMPLES)
    flat = numbers(data)
    return flat if ROLE == "FEATURES_LEARNER" else [flat[at : at + SAMPLES] for at in range(0, len(flat), SAMPLES)]


def flatten(values: Any) -> list[float]:
    values = values.tolist() if hasattr(values, "tolist") else values
    if isinstance(values, (list, tuple, range, map, types.GeneratorType)):
        return [number for part in values for number in flatten(part)]
    return [float(values)]


def only_row(result: Any) -> list[float]:
    row = next(iter(result))
    return [float(value) for value in row] if hasattr(row, "__len__") else [float(row)]


def softmax(margins: list[float]) -> list[float]:
    if len(margins) == 1:
        margins = [0.0, margins[0]]
    weights = [math.exp(margin - max(margins)) for margin in margins]
    return [weight / sum(weights) for weight in weights]


def is_estimator(thing: Any) -> bool:
    return hasattr(thing, "fit") and any(hasattr(thing, m) for m in ("predict", "predict_proba", "decision_function"))


def is_regressor(estimator: Any) -> bool:
    if hasattr(estimator, "__sklearn_tags__") and estimator.__sklearn_tags__().estimator_type:
        return bool(estimator.__sklearn_tags__().estimator_type == "regressor")
    return getattr(estimator, "_estimator_type", None) == "regressor"


def needs_only_seed(function: Callable[..., Any]) -> bool:
    return all(
        p.default is not p.empty or p.kind in (p.VAR_POSITIONAL, p.VAR_KEYWORD) or p.name in SEED_NAMES
        for p in inspect.signature(function).parameters.values()
    )


def find_estimator(module: types.ModuleType) -> Any:
    """The estimator, class or function that the file offers, from the most explicit way of saying so to the least."""
    public, own = public_names(module)
    functions = {n: v for n, v in own.items() if inspect.isfunction(v) and n != "main" and needs_only_seed(v)}
    for name in USUAL_NAMES:
        if name in functions or is_estimator(public.get(name)):
            return public[name]
    classes = {n: v for n, v in own.items() if inspect.isclass(v) and is_estimator(v)}
    ways: list[dict[str, Any]] = [
        {n: v for n, v in functions.items() if FACTORY_NAME.fullmatch(n)},
        {n: v for n, v in public.items() if is_estimator(v) and not inspect.isclass(v)},
        {n: v for n, v in classes.items() if not any(v in other.__mro__[1:] for other in classes.values())},
        {"the file": module} if is_estimator(module) else {},
        functions,
        {n: v for n, v in public.items() if is_estimator(v)},
    ]
    for found in ways:
        if len({id(v) for v in found.values()}) > 1:
            raise UnusableError(f"it offers {' and '.join(found)}; name the one to use 'estimator'")
        if found:
            return next(iter(found.values()))
    raise UnusableError(
        "it has no estimator; define 'estimator', a function that returns one, or a class with fit and predict"
    )


def make_estimator(module: types.ModuleType) -> Any:
    estimator = find_estimator(module)
    if inspect.isfunction(estimator) or inspect.isclass(estimator):
        estimator = call(estimator, **dict.fromkeys(SEED_NAMES, SEED))
    if not is_estimator(estimator):
        raise UnusableError(f"it gives a {type(estimator).__name__}, which lacks fit or predict")
    if hasattr(estimator, "get_params") and hasattr(estimator, "set_params"):
        unset = [k for k, v in estimator.get_params().items() if k.endswith("random_state") and v is None]
        estimator.set_params(**dict.fromkeys(unset, SEED))
    return estimator


class Examples:
    """What a fit is given. Each Y has the row's targets, and then its repetition and its session."""

    def __init__(self, head: bytes, receive: Callable[[], bytes]) -> None:
        (size,) = struct.unpack(">i", head[:4])
        self.names = head[4:].decode().split("\0")
        messages = [(receive(), numbers(receive())) for _ in range(size)]
        self.first = messages[0][0]
        self.rows = [row_of(x) for x, _ in messages]
        self.targets = [y[:-2] for _, y in messages]
        self.repetitions = [int(y[-2]) for _, y in messages]
        self.sessions = [int(y[-1]) for _, y in messages]

    def classes(self) -> list[int]:
        return [target.index(1.0) for target in self.targets]

    def teach(self, method: Callable[..., Any], y: Sequence[Any], **more: Any) -> None:
        groups = {"repetitions": array(self.repetitions), "sessions": array(self.sessions)}
        call(method, array(self.rows), array(y), labels=list(self.names), **groups, **SIGNAL, **more)


class Regressor:
    """An estimator of one target is fitted once for each."""

    def __init__(self, estimator: Any) -> None:
        self.parts = [estimator]
        self.names: list[str] = []

    def fit(self, examples: Examples) -> None:
        self.names = examples.names
        if len(self.names) > 1:
            unfitted = copy.deepcopy(self.parts[0])
            try:
                examples.teach(self.parts[0].fit, examples.targets)
                return
            except (ValueError, TypeError):
                self.parts = [copy.deepcopy(unfitted) for _ in self.names]
        for column, part in enumerate(self.parts):
            examples.teach(part.fit, [target[column] for target in examples.targets])

    def update(self, examples: Examples) -> bool:
        whole = len(self.parts) < len(self.names)
        for column, part in enumerate(self.parts):
            examples.teach(part.partial_fit, [target if whole else target[column] for target in examples.targets])
        return True

    def scores(self, rows: Any) -> list[float]:
        return [value for part in self.parts for value in only_row(part.predict(rows))]


class Classifier:
    """The estimator knows the classes by their numbers, from 0."""

    def __init__(self, estimator: Any) -> None:
        self.estimator = estimator
        self.names: list[str] = []
        self.classes: list[int] = []

    def fit(self, examples: Examples) -> None:
        self.names = examples.names
        examples.teach(self.estimator.fit, examples.classes())
        self.classes = [int(label) for label in getattr(self.estimator, "classes_", sorted(set(examples.classes())))]

    def update(self, examples: Examples) -> bool:
        if not set(examples.classes()) <= set(self.classes):
            return False
        examples.teach(self.estimator.partial_fit, examples.classes(), classes=array(self.classes))
        return True

    def scores(self, rows: Any) -> list[float]:
        estimator = self.estimator
        if hasattr(estimator, "predict_proba"):
            return self.spread(only_row(estimator.predict_proba(rows)))
        if hasattr(estimator, "decision_function") and getattr(estimator, "decision_function_shape", "") != "ovo":
            return self.spread(softmax(only_row(estimator.decision_function(rows))))
        winner = next(iter(estimator.predict(rows)))
        if winner not in self.names and winner not in self.classes:
            raise UnusableError(f"predict gave {winner!r}, which is none of the classes that fit was given")
        return [float(winner in (label, name)) for label, name in enumerate(self.names)]

    def spread(self, shares: list[float]) -> list[float]:
        if len(shares) != len(self.classes):
            raise UnusableError(f"it gives {len(shares)} scores for {len(self.classes)} classes")
        by_class = {label: shares[place] for place, label in enumerate(self.classes)}
        return [by_class.get(label, 0.0) for label in range(len(self.names))]


class Learner:
    """Answers a fit or an update with the state for the next update, or with nothing if there can be none."""

    def __init__(self, module: types.ModuleType, receive: Callable[[], bytes]) -> None:
        estimator = make_estimator(module)
        self.receive = receive
        self.updates = hasattr(estimator, "partial_fit")
        self.model = Regressor(estimator) if is_regressor(estimator) else Classifier(estimator)
        self.greeting = bytes([is_regressor(estimator)])
        self.actions = {b"F": self.fit, b"S": self.restore, b"U": self.update, b"P": self.predict}

    def fit(self, head: bytes) -> bytes:
        examples = Examples(head, self.receive)
        seed_libraries()
        self.model.fit(examples)
        return self.finish(examples)

    def restore(self, state: bytes) -> bytes:
        self.model = pickle.loads(state)
        return b""

    def update(self, head: bytes) -> bytes:
        examples = Examples(head, self.receive)
        seed_libraries()
        try:
            updated = self.model.update(examples)
        except Exception as error:
            return without_updates(error)
        return self.finish(examples) if updated else b""

    def finish(self, examples: Examples) -> bytes:
        # The first prediction is the slowest, and shows a mistake while the fit can still be refused.
        self.predict(examples.first)
        try:
            return pickle.dumps(self.model) if self.updates else b""
        except Exception as error:
            return without_updates(error)

    def predict(self, data: bytes) -> bytes:
        scores = self.model.scores(array([row_of(data)]))
        if len(scores) != len(self.model.names):
            raise UnusableError(f"it gives {len(scores)} values for {len(self.model.names)} outputs")
        return packed(scores)


def without_updates(error: BaseException) -> bytes:
    print(f"sinew: warning: {explain(error)}; so partial_fit is passed over, and fit is given everything")
    return b""


class Feature:
    """Greets with the names of its values, which a trial on noise shows."""

    def __init__(self, module: types.ModuleType) -> None:
        public, own = public_names(module)
        found = [public[name] for name in FEATURE_NAMES if callable(public.get(name))][:1]
        found = found or [v for n, v in own.items() if inspect.isfunction(v) and n != "main"]
        if len(found) != 1:
            raise UnusableError("it must define extract(window), which returns the window's values")
        self.function = found[0]
        noise = random.Random(1)
        trial = call(self.function, row_of(packed([noise.gauss(0, 1) for _ in range(CHANNELS * SAMPLES)])), **SIGNAL)
        parts = trial if isinstance(trial, dict) else {os.path.splitext(os.path.basename(FILE))[0]: trial}
        self.names = [name for stem, part in parts.items() for name in numbered(str(stem), len(flatten(part)))]
        if not self.names:
            raise UnusableError("it gives no values")
        self.greeting = "\0".join(self.names).encode()
        self.actions = {b"P": self.extract}

    def extract(self, data: bytes) -> bytes:
        result = call(self.function, row_of(data), **SIGNAL)
        values = flatten(list(result.values()) if isinstance(result, dict) else result)
        if len(values) != len(self.names):
            raise UnusableError(f"it gives {len(values)} values for one window, and {len(self.names)} for another")
        return packed(values)


def numbered(stem: str, count: int) -> list[str]:
    return [stem] if count == 1 else [f"{stem}_{number}" for number in range(1, count + 1)]


def explain(error: BaseException) -> str:
    """One line, with the last place in the user's file that the error passed through."""
    if isinstance(error, UnusableError):
        return f"{FILE}: {error}"
    lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == FILE]
    text = str(error).strip().split("\n")[0]
    if isinstance(error, SyntaxError) and error.filename == FILE:
        lines, text = [error.lineno], error.msg
    if isinstance(error, ImportError):
        text += f" (in {sys.executable}; interpreter= or SINEW_PYTHON chooses another Python)"
    place = f", line {lines[-1]}" if lines else ""
    return f"{FILE}{place}: {type(error).__name__}: {text[:400]}"


class Host:
    def __init__(self) -> None:
        # The pipes move to private descriptors, so that neither print nor a C library can touch them.
        self.requests, self.replies = (os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb"))
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(2, 1)
        self.inbox: queue.Queue[tuple[bytes, bytes]] = queue.Queue()
        self.actions: dict[bytes, Callable[[bytes], bytes]] = {b"N": lambda _: b""}

    def listen(self) -> None:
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

    def load(self, _: bytes) -> bytes:
        module = load_module()
        plugin = Feature(module) if ROLE == "FEATURE" else Learner(module, lambda: self.inbox.get()[1])
        self.actions.update(plugin.actions)
        return plugin.greeting

    def answer(self, action: Callable[[bytes], bytes], data: bytes) -> None:
        try:
            letter, result = b"K", action(data)
        except (Exception, SystemExit) as error:
            letter, result = b"E", explain(error).encode(errors="replace")
        self.replies.write(struct.pack(">ci", letter, len(result)) + result)
        self.replies.flush()

    def serve(self) -> None:
        # In a group of its own it is spared the terminal's Ctrl-C, and can end its workers with itself.
        if hasattr(os, "setsid") and os.getpgrp() != os.getpid():
            os.setsid()
        threading.Thread(target=self.listen, daemon=True).start()
        self.replies.write(b"\0SINEW1\0")
        self.answer(self.load, b"")
        while True:
            letter, data = self.inbox.get()
            self.answer(self.actions[letter], data)


Host().serve()
