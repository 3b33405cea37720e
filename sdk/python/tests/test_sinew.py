"""Tests the client against the built product. The expected scores are those of ONNX Runtime in Python."""

import csv
import random
import time
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pytest

import sinew

ROOT = Path(__file__).parents[3]
PROGRAM = ROOT / "sinew"
NETWORKS = ROOT / "integration-test/networks"
RELEASED = ROOT / "integration-test/releases/0.1.0"
SIGNAL = np.loadtxt(NETWORKS / "signal.csv", delimiter=",")
DEVICE = f"replay:file={NETWORKS / 'signal.csv'},rate=200,speed=max,loop=true"


@pytest.fixture(scope="module")
def home(tmp_path_factory: pytest.TempPathFactory) -> Path:
    return tmp_path_factory.mktemp("home")


@pytest.fixture(scope="module")
def started(home: Path) -> Iterator[sinew.Session]:
    with sinew.start("--device", DEVICE, program=PROGRAM, home=home) as session:
        yield session
    with pytest.raises(sinew.SinewError, match="no session answers"):
        sinew.attach(home=home)


@pytest.fixture(params=["socket", "http"])
def session(request: pytest.FixtureRequest, started: sinew.Session, home: Path) -> sinew.Session:
    """On the recurrent network, at the start of the signal."""
    session = sinew.attach(home=home) if request.param == "socket" else sinew.attach(started.url)
    session.run("await", (-session.status()["samples"] % len(SIGNAL) + 30) / 200)
    session.use(learner=f"onnx:file={NETWORKS / 'recurrent.onnx'}")
    return session


def test_a_stream_has_every_step_with_the_networks_scores_and_the_raw_signal(session: sinew.Session) -> None:
    steps = list(session.stream(5.85, signal=True))

    scores = [[step.scores[label] for label in ("rest", "close", "open")] for step in steps]
    np.testing.assert_allclose(scores, np.loadtxt(NETWORKS / "recurrent.csv", delimiter=","), rtol=0, atol=1e-5)
    signal = [step.signal for step in steps if step.signal]
    np.testing.assert_array_equal(np.concatenate([part.values for part in signal[1:]]), SIGNAL[40:])
    assert [part.first + len(part.values) for part in signal] == [step.sample for step in steps]
    assert {step.state for step in steps} == {"active"}
    assert list(steps[0].joints) == ["hand", "flexion", "rotation"]


def test_commands_go_on_beside_a_stream_and_after_it(session: sinew.Session) -> None:
    with session.stream() as steps:
        session.run("await 0.05; hold; await 20; resume")
        assert [next(steps).state for _ in range(401)] == ["active"] + 400 * ["hold"]

    before = session.status()["samples"]
    session.run("await 1")
    assert session.status()["samples"] == before + 200


def test_a_stream_that_is_left_ends_in_the_session_too(session: sinew.Session) -> None:
    for _ in session.stream(1e6):
        break

    # The replay runs at full speed for as long as a stream awaits it.
    counts = [-2, -1]
    while counts[-2] != counts[-1]:
        assert len(counts) < 100
        time.sleep(0.1)
        counts.append(session.status()["samples"])


def test_a_refusal_is_an_error_and_the_session_goes_on(session: sinew.Session) -> None:
    with pytest.raises(sinew.CommandError, match="there is no learner 'nothing'") as refusal:
        session.use(learner="nothing")
    with pytest.raises(sinew.SinewError, match="seconds"):
        list(session.stream(-1))

    assert refusal.value.status == 2
    assert session.status()["state"] == "active"


def test_a_recording_has_what_was_streamed(
    session: sinew.Session, tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    monkeypatch.chdir(tmp_path)
    text = 'it\'s $HOME; quit "\u00e9" (echo) \\n'
    session.run("record", "a b.xdf")
    session.run("mark", text)
    steps = list(session.stream(3))
    session.run("record stop")

    recording = sinew.load_recording("a b.xdf")

    np.testing.assert_array_equal(recording.emg.values, SIGNAL[30:630])
    np.testing.assert_array_equal(recording.samples % len(SIGNAL), np.arange(30, 630))
    np.testing.assert_allclose(np.diff(recording.emg.times), 1 / 200)
    assert recording.decisions["label"].tolist() == [step.label for step in steps]
    assert recording.decisions["sample"].tolist() == [step.sample for step in steps]
    assert recording.labels == ["rest", "close", "open"]
    assert [mark for _, mark in recording.marks] == [text]
    assert (recording.events[0]["event"], recording.finished) == ("start", True)


def test_a_recording_has_the_cues_beside_its_samples(session: sinew.Session, tmp_path: Path) -> None:
    session.run("cue close")
    session.run("record", tmp_path / "cued.xdf")
    for label in ("open", "close", "rest"):
        session.run("await", 1)
        session.run("cue", label)
    session.run("record stop")

    recording = sinew.load_recording(tmp_path / "cued.xdf")

    assert recording.cues["label"].tolist() == ["close"] * 200 + ["open"] * 200 + ["close"] * 200
    assert recording.cues["repetition"].tolist() == ["1"] * 400 + ["2"] * 200
    assert recording.marks == []


def test_a_recording_goes_on_through_a_change_of_prosthesis(session: sinew.Session, tmp_path: Path) -> None:
    session.run("record", tmp_path / "two.xdf")
    session.run("await", 1)
    session.run("use prosthesis elbow")
    session.run("await", 1)
    session.run("record stop")
    session.run("use prosthesis default")

    decisions = sinew.load_recording(tmp_path / "two.xdf").decisions

    np.testing.assert_array_equal(decisions["elbow"], [np.nan] * 20 + [0.5] * 20)
    assert decisions["grip"].tolist() == ["power"] * 40


def test_a_wrong_token_is_refused(started: sinew.Session) -> None:
    with pytest.raises(sinew.SinewError, match="refused"):
        sinew.attach(f"{started.url}0")


def test_a_session_that_cannot_start_says_why(tmp_path: Path) -> None:
    with pytest.raises(sinew.SinewError, match="there is no device 'nothing'"):
        sinew.start("--device", "nothing", program=PROGRAM, home=tmp_path)
    with pytest.raises(sinew.SinewError, match="cannot run"):
        sinew.start(program=tmp_path / "absent")


def test_a_recording_of_the_first_release_has_the_decisions_that_it_printed() -> None:
    with open(RELEASED / "decisions.csv", newline="") as file:
        rows = list(csv.DictReader(file))

    decisions = sinew.load_recording(RELEASED / "recording.xdf").decisions

    # The recording goes on a little longer.
    for column in ("sample", "state", "label", "grip"):
        assert list(map(str, decisions[column][: len(rows)])) == [row[column] for row in rows]


def test_scaled_counts_and_the_stream_that_continues_them_are_one_signal() -> None:
    recording = sinew.load_recording(ROOT / "integration-test/command-line/src/test/resources/continued-v3.xdf")

    assert recording.emg.values[:, 0].tolist() == [1e6 if i == 300 else (i * 37 % 201 - 100) / 4 for i in range(400)]
    assert recording.samples.tolist() == list(range(400))
    assert set(recording.streams) == {"EMG", "decisions"}


def test_a_cut_recording_gives_its_beginning_and_a_damaged_one_no_other_error(tmp_path: Path) -> None:
    whole = (RELEASED / "recording.xdf").read_bytes()
    values = sinew.load_recording(RELEASED / "recording.xdf").emg.values
    file = tmp_path / "changed.xdf"
    chance = random.Random(1)
    for _ in range(200):
        at = chance.randrange(400, len(whole) - 2000)
        file.write_bytes(whole[:at])
        cut = sinew.load_recording(file)
        assert not cut.finished
        assert cut.emg.values.tolist() == values[: len(cut.emg.values)].tolist()

        file.write_bytes(whole[:at] + chance.randbytes(4) + whole[at + 4 :])
        try:
            sinew.load_recording(file)
        except sinew.SinewError as error:
            assert "changed.xdf" in str(error)

    with pytest.raises(sinew.SinewError, match="was not made by"):
        sinew.load_recording(NETWORKS / "signal.csv")
