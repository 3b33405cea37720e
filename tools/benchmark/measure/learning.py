"""Times incremental updates on day 2 and day 30, and what adapting costs, on the simulated arm."""

from . import jmh

LEARNERS = {"delta/64/2000": "rf-rlsc", "stepwise/16/200": "ridge"}
STEP_SECONDS = 0.05


def add_options(parser):
    jmh.add_options(parser)
    parser.add_argument("--hours", type=int, default=10, help="to adapt for (default 10)")


def measure(product, figures, options):
    updates = jmh.average(product, options, "Updates")
    seconds = {(one.parameters["preset"], one.parameters["day"]): one.seconds for one in updates}
    for preset, learner in LEARNERS.items():
        early, late = seconds[preset, "2"], seconds[preset, "30"]
        figures.show(f"{learner}: update from one repetition, day 2", early * 1e3, "ms", under=100)
        figures.show(f"{learner}: update from one repetition, day 30", late * 1e3, "ms", under=100)
        figures.show(f"{learner}: day 30 over day 2", late / early, "times", under=1.5)

    for result in jmh.average(product, options, "Adapting"):
        share = 100 * result.seconds / STEP_SECONDS
        figures.show(f"adaptive on {result.parameters['preset']}: steps and learning", share, "% of a core", under=5)
    sizes = [int(line) for line in jmh.java(product, "sinew.benchmark.Adapting", max(2, options.hours)).split()]
    # The state holds recent contractions, so its size rises and falls.
    early, late = max(sizes[: len(sizes) // 2]), max(sizes[len(sizes) // 2 :])
    figures.show("adaptive: largest saved state in the first half", early, "numbers")
    figures.show("adaptive: largest saved state in the second half", late, "numbers", at_most=early)
