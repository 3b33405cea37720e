package sinew.shell.commands;

import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import sinew.api.Axis;
import sinew.core.calibration.Adjustments.Limit;
import sinew.core.configuration.Change;
import sinew.core.configuration.Changes;
import sinew.shell.Invocation;
import sinew.shell.ShellCommand;

/** The commands that fit the control to the wearer. */
final class AdjustmentCommands {
    private AdjustmentCommands() {}

    private static void apply(Invocation call, Change change) throws InterruptedException {
        call.out().println("in force: " + call.session().apply(change).description());
    }

    @Command(name = "map", description = "Give a label a motion.")
    static final class MapMotion implements ShellCommand {
        @Parameters(index = "0", paramLabel = "LABEL")
        private String label = "";

        @Parameters(
                index = "1",
                paramLabel = "MOTION",
                description =
                        "rest, close, open, flex, extend, pronate, supinate, a grip such as pinch, a motion of a further joint, several of"
                                + " them joined by +, or none. For a continuous target, also JOINT or 1-JOINT.")
        private String motion = "";

        @Override
        public void run(Invocation call) throws InterruptedException {
            apply(call, Changes.map(label, motion, call.session().labels()));
        }
    }

    @Command(name = "gain", description = "Make a label move the hand faster or slower.")
    static final class Gain implements ShellCommand {
        @Parameters(index = "0", paramLabel = "LABEL")
        private String label = "";

        @Parameters(index = "1", paramLabel = "X", description = "The factor; 1 is as calibrated.")
        private double gain;

        @Override
        public void run(Invocation call) throws InterruptedException {
            apply(call, Changes.gain(label, gain, call.session().labels()));
        }
    }

    @Command(name = "limit", description = "Limit a joint's range and speed.")
    static final class LimitJoint implements ShellCommand {
        @Parameters(index = "0", paramLabel = "JOINT", description = "hand, flexion, rotation, or a further joint.")
        private String id = "";

        @Parameters(index = "1", paramLabel = "MIN", description = "From 0.")
        private double min;

        @Parameters(index = "2", paramLabel = "MAX", description = "Up to 1.")
        private double max;

        @Parameters(index = "3", arity = "0..1", paramLabel = "SPEED", description = "Full ranges a second, up to 2.")
        private double speed = Double.NaN;

        @Override
        public void run(Invocation call) throws InterruptedException {
            Axis joint = call.session().configuration().pipeline().prosthesis().require(id);
            double present =
                    call.session().configuration().adjustments().limit(joint).speed();
            apply(call, Changes.limit(joint, new Limit(min, max, Double.isNaN(speed) ? present : speed)));
        }
    }
}
