package sinew.learner.forest;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.learner.Learner;
import sinew.api.learner.LearnerFactory;

/** A random forest with the choices that are usual in scikit-learn, and six ways to transfer it. */
@Component
@SinewId("forest")
@Designate(ocd = Forest.Config.class)
public final class Forest implements LearnerFactory {
    @ObjectClassDefinition(description = "Random forest, which can be transferred to a later session")
    @interface Config {
        @AttributeDefinition(
                name = "Trees",
                description = "In each forest; an ensemble pools two or three forests",
                min = "1",
                max = "10000")
        int trees() default 100;

        @AttributeDefinition(name = "Seed", description = "Chooses the rows and features that each tree sees")
        long seed() default 0;

        @AttributeDefinition(
                name = "Transfer",
                description = "How a later session updates the forest; none refits on everything")
        Transfer transfer() default Transfer.NONE;

        @AttributeDefinition(
                name = "Pruning",
                description = "Whether SER cuts a branch that ties with a single leaf, or as in the forest paper only"
                        + " a worse one; this matters from the second transfer on")
        Pruning prune() default Pruning.TIES;
    }

    @Override
    public Learner create(Setup setup) {
        Config config = setup.settings().as(Config.class);
        return new ForestLearner(
                config.trees(),
                config.seed(),
                config.transfer(),
                config.prune(),
                new Workers(setup.threads()),
                setup::warn);
    }
}
