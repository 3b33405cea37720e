package sinew.controller.gesture;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.controller.Calibration;
import sinew.api.controller.Controller;
import sinew.api.controller.ControllerFactory;

/** Moves the joints as the decided gesture asks, after rejection and a vote. */
@Component
@SinewId("gesture")
@Designate(ocd = Gesture.Config.class)
public final class Gesture implements ControllerFactory {
    @ObjectClassDefinition(description = "Moves the joints as the decided gesture asks, after a majority vote")
    @interface Config {
        @AttributeDefinition(
                name = "Vote (decisions)",
                description = "1 acts on each decision",
                min = "1",
                max = "1000")
        int vote() default 5;

        @AttributeDefinition(
                name = "Rejection",
                description = "The confidence that a decision must exceed, such as 0.9; 0 accepts all",
                min = "0",
                max = "1")
        double reject() default 0;

        @AttributeDefinition(
                name = "Ramp (decisions)",
                description = "How long a gesture takes to reach full speed; true means 10, and 0 or false at once")
        String ramp() default "0";

        @AttributeDefinition(name = "Proportional", description = "Speed follows the strength of the contraction")
        boolean proportional() default false;

        @AttributeDefinition(
                name = "Speed (ranges/s)",
                description = "At 1 a joint crosses its range in a second",
                min = "0.01",
                max = "100")
        double speed() default 1;
    }

    @Override
    public Controller create(Setup setup, Calibration calibration) {
        return new GestureController(setup.settings().as(Config.class), setup, calibration);
    }
}
