"""Writes the tests' tiny networks, and what Python's ONNX Runtime makes of them. It needs onnx and onnxruntime."""

from __future__ import annotations

from pathlib import Path

import numpy as np
import onnx
import onnxruntime
from numpy.typing import NDArray
from onnx.helper import make_graph, make_model, make_node, make_opsetid, make_tensor_value_info, set_model_props
from onnx.numpy_helper import from_array

HERE = Path(__file__).parent
CHANNELS, SAMPLES, STEP = 4, 40, 10
LABELS = {"labels": "rest,close,open", "rate": "200"}
Shapes = dict[str, list[int | str]]
WINDOW: Shapes = {"window": [1, CHANNELS, SAMPLES]}
SCORES: Shapes = {"scores": [1, 3]}
AMPLITUDES = [
    make_node("Abs", ["window"], ["size"]),
    make_node("ReduceMean", ["size"], ["amplitudes"], axes=[2], keepdims=0),
]


def model(
    nodes: list[onnx.NodeProto],
    weights: dict[str, NDArray[np.generic]],
    inputs: Shapes = WINDOW,
    outputs: Shapes = SCORES,
    metadata: dict[str, str] = LABELS,
) -> onnx.ModelProto:
    ports = [
        [make_tensor_value_info(name, onnx.TensorProto.FLOAT, shape) for name, shape in side.items()]
        for side in (inputs, outputs)
    ]
    graph = make_graph(nodes, "tiny", ports[0], ports[1], [from_array(value, name) for name, value in weights.items()])
    made = make_model(graph, opset_imports=[make_opsetid("", 17)], ir_version=8)
    set_model_props(made, metadata)
    onnx.checker.check_model(made)
    return made


def loudest(close: int, opening: int) -> onnx.ModelProto:
    """Rest, unless one of two channels has an amplitude over 20. It takes a window of any length."""
    weights = np.zeros((CHANNELS, 3), np.float32)
    weights[close, 1] = weights[opening, 2] = 0.5
    nodes = [
        *AMPLITUDES,
        make_node("Gemm", ["amplitudes", "weights", "bias"], ["logits"]),
        make_node("Softmax", ["logits"], ["scores"]),
    ]
    bias = np.array([10, 0, 0], np.float32)
    return model(nodes, {"weights": weights, "bias": bias}, {"window": ["batch", CHANNELS, "samples"]})


def random(*shape: int) -> NDArray[np.float32]:
    return np.random.default_rng(sum(shape)).normal(0, 0.03, shape).astype(np.float32)


def convolution() -> onnx.ModelProto:
    """Gives logits, has no metadata, and tells every sample from every other."""
    nodes = [
        make_node("Conv", ["window", "kernels"], ["maps"], strides=[5]),
        make_node("Tanh", ["maps"], ["bent"]),
        make_node("Flatten", ["bent"], ["flat"]),
        make_node("MatMul", ["flat", "weights"], ["scores"]),
    ]
    return model(nodes, {"kernels": random(2, CHANNELS, 5), "weights": 20 * random(16, 3)}, metadata={})


def recurrent() -> onnx.ModelProto:
    nodes = [
        *AMPLITUDES,
        make_node("Unsqueeze", ["amplitudes", "first"], ["sequence"]),
        make_node("LSTM", ["sequence", "w", "r", "", "", "h", "c"], ["", "next_h", "next_c"], hidden_size=5),
        make_node("Flatten", ["next_h"], ["flat"]),
        make_node("MatMul", ["flat", "weights"], ["logits"]),
        make_node("Softmax", ["logits"], ["scores"]),
    ]
    weights: dict[str, NDArray[np.generic]] = {
        "first": np.array([0]),
        "w": random(1, 20, CHANNELS),
        "r": 10 * random(1, 20, 5),
        "weights": 50 * random(5, 3),
    }
    state: list[int | str] = [1, 1, 5]
    return model(nodes, weights, WINDOW | {"h": state, "c": state}, SCORES | {"next_h": state, "next_c": state})


def slow() -> onnx.ModelProto:
    """Multiplies two matrices of a million values."""
    nodes = [
        make_node("ReduceMean", ["window"], ["mean"], keepdims=0),
        make_node("Expand", ["mean", "square"], ["matrix"]),
        make_node("MatMul", ["matrix", "matrix"], ["product"]),
        make_node("ReduceMean", ["product"], ["sum"], keepdims=0),
        make_node("Expand", ["sum", "three"], ["scores"]),
    ]
    return model(nodes, {"square": np.array([1000, 1000]), "three": np.array([1, 3])})


def anything() -> onnx.ModelProto:
    """Takes any signal, for the benchmarks."""
    nodes = [
        make_node("Abs", ["window"], ["size"]),
        make_node("ReduceMean", ["size"], ["mean"], keepdims=0),
        make_node("Mul", ["mean", "weights"], ["logits"]),
        make_node("Softmax", ["logits"], ["scores"]),
    ]
    shape: Shapes = {"window": [1, "channels", "samples"]}
    return model(nodes, {"weights": random(1, 3)}, shape, metadata={"labels": LABELS["labels"]})


def signal() -> NDArray[np.float64]:
    """Two seconds each of rest, a loud first channel and a loud second, at 200 Hz."""
    frames = np.random.default_rng(1).normal(0, 5, (1200, CHANNELS))
    frames[400:800, 0] *= 10
    frames[800:, 1] *= 10
    return frames.round(1)


def scores(name: str, frames: NDArray[np.float64]) -> list[NDArray[np.float32]]:
    session = onnxruntime.InferenceSession(HERE / f"{name}.onnx")
    state = {port.name: np.zeros(port.shape, np.float32) for port in session.get_inputs()[1:]}
    rows = []
    for end in range(SAMPLES, len(frames) + 1, STEP):
        row, *renewed = session.run(None, {"window": frames[end - SAMPLES : end].T[None].astype(np.float32), **state})
        state = dict(zip(state, renewed, strict=True))
        rows.append(row[0])
    return rows


def main() -> None:
    networks = {
        "loudest": loudest(0, 1),
        "mirrored": loudest(1, 0),
        "convolution": convolution(),
        "recurrent": recurrent(),
        "slow": slow(),
        "anything": anything(),
    }
    for name, network in networks.items():
        onnx.save(network, HERE / f"{name}.onnx")
    (HERE / "split.onnx.data").unlink(missing_ok=True)
    onnx.save(
        convolution(), HERE / "split.onnx", save_as_external_data=True, location="split.onnx.data", size_threshold=0
    )
    np.savetxt(HERE / "signal.csv", signal(), "%.1f", ",")
    for name in ("convolution", "recurrent"):
        np.savetxt(HERE / f"{name}.csv", scores(name, signal()), "%.9g", ",")


if __name__ == "__main__":
    main()
