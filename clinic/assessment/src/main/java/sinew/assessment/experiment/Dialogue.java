package sinew.assessment.experiment;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sinew.api.BadInputException;
import sinew.assessment.Experiment.Reply;
import sinew.assessment.experiment.Screen.Kind;

/** Hands screens from the experiment's thread to people, and their replies back. Each screen takes one reply. */
final class Dialogue {
    record Shown(int number, Screen screen) {}

    private volatile Shown shown = new Shown(0, Screen.WORKING);
    private @Nullable Reply reply;

    /** It never waits. */
    Shown shown() {
        return shown;
    }

    synchronized void show(Screen screen) {
        shown = new Shown(shown.number() + 1, screen);
        reply = null;
        notifyAll();
    }

    /** Changes the present screen's details, unless it has been answered. */
    synchronized void update(Screen screen) {
        if (reply == null) shown = new Shown(shown.number(), screen);
    }

    synchronized Reply awaitReply() throws InterruptedException {
        while (reply == null) wait();
        return reply;
    }

    synchronized boolean answered() {
        return reply != null;
    }

    /** @param seen the number of the screen that is meant; if none, the present one */
    synchronized void reply(Reply given, OptionalInt seen, boolean held) {
        Kind kind = shown.screen().kind();
        if (seen.orElse(shown.number()) != shown.number())
            throw new BadInputException("that has been answered already");
        if (kind == Kind.FINISHED) throw new BadInputException("the experiment is over");
        if (given == Reply.DECLINE && kind != Kind.OPTIONAL) throw new BadInputException("this step is not optional");
        if (given == Reply.NEXT && kind == Kind.FORM) throw new BadInputException("the form has to be filled in first");
        if (given == Reply.NEXT && kind == Kind.FAREWELL) {
            throw new BadInputException("the visit is over: quit, or begin the next one now with 'experiment skip'");
        }
        boolean timed = kind == Kind.BREAK || kind == Kind.PRACTISE;
        if (!shown.screen().asks() && !(timed && given == Reply.SKIP)) {
            throw new BadInputException("the step is under way: wait for it, or stop it first");
        }
        if (given == Reply.NEXT && held && (kind == Kind.READY || kind == Kind.OPTIONAL)) {
            throw new BadInputException("the hand is held: resume before starting");
        }
        accept(given == Reply.SKIP && kind == Kind.OPTIONAL ? Reply.DECLINE : given);
    }

    /** If the screen is the one meant, does the work and takes that as its answer, with no other reply between. */
    synchronized <T> Optional<T> answerWith(Predicate<Screen> meant, Supplier<T> work) {
        if (!meant.test(shown.screen())) return Optional.empty();
        T outcome = work.get();
        accept(Reply.NEXT);
        return Optional.of(outcome);
    }

    private void accept(Reply given) {
        show(Screen.WORKING);
        reply = given;
    }

    synchronized void awaitPrompt() throws InterruptedException {
        while (!shown.screen().asks() && shown.screen().kind() != Kind.FINISHED) wait();
    }
}
