"""Trains a small network on the Myo wrist readings, and exports it for Sinew. It needs PyTorch, NumPy and onnx.

It writes NAME.onnx, whose output is the scores, and NAME-features.onnx, which stops one layer earlier.
The recordings are aljazfrancic/myo-readings-dataset (MIT).
"""

from __future__ import annotations

import argparse
import warnings
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np
import onnx
import torch
from numpy.typing import NDArray
from torch import Tensor, nn

LABELS = ["rest", "flex", "extend", "radial", "ulnar", "pronate", "supinate", "close"]
RATE, CHANNELS = 200, 8
WINDOW = 40  # Sinew's usual 200 ms. It does not filter a Myo's signal, so neither does this.
TRIM = RATE  # A wearer takes up to a second to follow a cue.
FEATURES = 32
BATCH = 256


class Windows(NamedTuple):
    signal: Tensor  # [window, channel, sample]
    labels: Tensor
    sessions: Tensor


class LogPower(nn.Module):
    def forward(self, maps: Tensor) -> Tensor:
        return torch.log(0.1 + maps.square().mean(dim=2))


def make_trunk() -> nn.Sequential:
    """Learns filters over channels and time, and mixes the logarithms of their power."""
    return nn.Sequential(
        nn.Conv1d(CHANNELS, 64, kernel_size=3, bias=False),
        LogPower(),
        nn.BatchNorm1d(64),
        nn.Linear(64, 96),
        nn.GELU(),
        nn.Linear(96, FEATURES),
    )


def steady_windows(table: NDArray[np.float32]) -> Iterator[tuple[NDArray[np.float32], int]]:
    """The last column is the cue. No window comes near a change of it."""
    for stretch in np.split(table, np.flatnonzero(np.diff(table[:, -1])) + 1):
        for start in range(TRIM, len(stretch) - TRIM - WINDOW + 1, WINDOW // 2):
            yield stretch[start : start + WINDOW, :CHANNELS].T, int(stretch[0, -1])


def read(archive: Path, left_out: list[str]) -> Windows:
    found: list[tuple[NDArray[np.float32], int, int]] = []
    root = archive if archive.is_dir() else zipfile.Path(archive)
    wearers = {folder.name: folder.name.split("-")[0] for folder in root.iterdir() if folder.is_dir()}
    if unknown := set(left_out) - set(wearers.values()):
        raise SystemExit(f"{archive} has no wearer {', '.join(sorted(unknown))}")
    for number, session in enumerate(sorted(name for name, wearer in wearers.items() if wearer not in left_out)):
        for name in sorted(file.name for file in (root / session).iterdir() if file.name.endswith(".txt")):
            table = np.loadtxt((root / session / name).read_text().splitlines(), np.float32, delimiter=",")
            found += [(*window, number) for window in steady_windows(table)]
    return Windows(*(torch.from_numpy(np.array(column)) for column in zip(*found, strict=True)))


def vary(signal: Tensor) -> Tensor:
    """As if each electrode had another contact, and the whole arm another strength."""
    gains = 0.2 * torch.randn(len(signal), CHANNELS, 1) + 0.3 * torch.randn(len(signal), 1, 1)
    return signal * gains.exp()


def train(windows: Windows, steps: int) -> tuple[nn.Module, nn.Module]:
    """Beside the head for everybody, each session has its own, so that the features keep what a calibration can use."""
    trunk, head = make_trunk(), nn.Linear(FEATURES, len(LABELS))
    own_heads = nn.Linear(FEATURES, len(LABELS) * (int(windows.sessions.max()) + 1))
    optimiser = torch.optim.AdamW(nn.ModuleList([trunk, head, own_heads]).parameters(), weight_decay=0.05)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, 0.01, total_steps=steps)
    evenly = 1 / torch.bincount(windows.labels)[windows.labels]
    for batch in torch.multinomial(evenly, steps * BATCH, replacement=True).split(BATCH):
        features = trunk(vary(windows.signal[batch]))
        own = own_heads(features).view(BATCH, -1, len(LABELS))[torch.arange(BATCH), windows.sessions[batch]]
        labels = windows.labels[batch]
        loss = nn.functional.cross_entropy(head(features), labels) + nn.functional.cross_entropy(own, labels)
        optimiser.zero_grad()
        loss.backward()
        optimiser.step()
        schedule.step()
    return trunk, head


def export(network: nn.Module, file: str, metadata: dict[str, str]) -> None:
    with warnings.catch_warnings():
        # The earlier exporter needs no further package, and writes one file.
        warnings.simplefilter("ignore", DeprecationWarning)
        torch.onnx.export(network.eval(), (torch.zeros(1, CHANNELS, WINDOW),), file, dynamo=False)
    model = onnx.load(file)
    onnx.helper.set_model_props(model, {"rate": str(RATE), **metadata})
    onnx.save(model, file)
    print("wrote", file)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("archive", type=Path, help="a folder or zip of WEARER-SESSION/N.txt")
    parser.add_argument("--without", default="", metavar="WEARERS", help="leave these out, with commas between")
    parser.add_argument("--name", default="wrist")
    parser.add_argument("--steps", type=int, default=4000)
    options = parser.parse_args()
    torch.manual_seed(1)
    torch.set_num_threads(1)
    trunk, head = train(read(options.archive, [name for name in options.without.split(",") if name]), options.steps)
    export(nn.Sequential(trunk, head, nn.Softmax(dim=1)), f"{options.name}.onnx", {"labels": ",".join(LABELS)})
    export(trunk, f"{options.name}-features.onnx", {})


if __name__ == "__main__":
    main()
