package sinew.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** Registers a component under the id that users type. It sets the service property {@code sinew.id}. */
@ComponentPropertyType
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface SinewId {
    /** Lower-case letters, digits and dashes, such as {@code rf-rlsc}. */
    String value();
}
