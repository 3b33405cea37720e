package sinew.api.output;

/**
 * What the controller carried out in one step.
 *
 * @param acted the label, mapped to a joint or not; empty when the controller keeps still, or moves for no label
 * @param speed of the fastest joint, in ranges a second, after gains and speed limits and before any end stop
 */
public record Movement(String acted, double speed) {
    public static final Movement STILL = new Movement("", 0);

    /** What a decision alone tells, which is right for a controller whose full speed is one range a second. */
    public static Movement of(Decision decision) {
        boolean acts = decision.state() == State.ACTIVE && decision.speed() > 0;
        boolean named =
                decision.acted() >= 0 && decision.acted() < decision.labels().size();
        return acts ? new Movement(named ? decision.labels().get(decision.acted()) : "", decision.speed()) : STILL;
    }
}
