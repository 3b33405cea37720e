package sinew.controller.intent;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.controller.Calibration;
import sinew.api.controller.Controller;
import sinew.api.controller.ControllerFactory;

/** Moves the joints once the scores of successive windows add up to one gesture. */
@Component
@SinewId("intent")
@Designate(ocd = Intent.Config.class)
public final class Intent implements ControllerFactory {
    @ObjectClassDefinition(description = "Weighs the scores over time, and keeps still unless it is sure of a gesture")
    @interface Config {
        @AttributeDefinition(
                name = "Caution",
                description = "Higher makes fewer unwanted movements; lower starts sooner and on weaker gestures",
                min = "0",
                max = "1")
        double caution() default 0.5;

        @AttributeDefinition(name = "Proportional", description = "A gentle contraction moves the joint slowly")
        boolean proportional() default true;

        @AttributeDefinition(
                name = "Speed (ranges/s)",
                description = "At 1 a joint crosses its range in a second",
                min = "0.01",
                max = "100")
        double speed() default 1;

        @AttributeDefinition(
                name = "Lock (label)",
                description = "A gesture that frees the hand when it is held for a second, and stops it the next time")
        String lock() default "";
    }

    @Override
    public Controller create(Setup setup, Calibration calibration) {
        return new IntentController(setup.settings().as(Config.class), setup, calibration);
    }
}
