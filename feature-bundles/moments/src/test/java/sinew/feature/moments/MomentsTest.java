package sinew.feature.moments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sinew.api.BadInputException;
import sinew.testsupport.plugin.Contracts;
import sinew.testsupport.plugin.Features;
import sinew.testsupport.plugin.Waves;

/** Expected values are the definitions, computed in NumPy. */
class MomentsTest {
    @TestFactory
    List<DynamicNode> keepsTheContract() {
        return List.of(Contracts.of(new Atdm()), Contracts.of(new Tdpsd()));
    }

    @Test
    void atdmEqualsNumPy() {
        Waves.assertClose(
                Features.extract(new Atdm(), Waves.chirps(3, 128)),
                5.70417588733,
                9.27230156676,
                13.1581010201,
                6.86223391552,
                10.1754511537,
                13.7882626161,
                200.93794808,
                472.91288597,
                757.509815627,
                -3.86091704797,
                -10.9491535678,
                -18.2346210455);
        assertThat(new Atdm().create(Features.setup(1, 128)).names())
                .containsExactly("atdm.pap_1", "atdm.zcap_1", "atdm.mwl_1", "atdm.dbm_1");
    }

    @Test
    void tdpsdEqualsNumPy() {
        Waves.assertClose(
                Features.extract(new Tdpsd(), Waves.chirps(3, 128)),
                -0.99873043081,
                -0.999996587715,
                -0.999823373577,
                -0.999981183086,
                -0.998188621876,
                -0.999387279445,
                -0.999775240698,
                -0.998663132216,
                -0.999282425666,
                -0.996517087661,
                -0.998458021411,
                -0.99646364129,
                -0.99348171383,
                -0.998962275855,
                -0.998424207147,
                -0.993057809944,
                -0.996895243344,
                -0.997304159788);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -3})
    void aFlatChannelHasOnlyItsLevel(double level) {
        Waves.assertClose(Features.extract(new Atdm(), Waves.flat(level, 16)), 0, 0, 0, 4 * Math.abs(level));
        assertThat(Features.extract(new Tdpsd(), Waves.flat(level, 16))).containsOnly(0);
    }

    @Test
    void aWindowWithoutASecondDifferenceIsRefused() {
        assertThatThrownBy(() -> new Atdm().create(Features.setup(1, 2)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("atdm");
    }
}
