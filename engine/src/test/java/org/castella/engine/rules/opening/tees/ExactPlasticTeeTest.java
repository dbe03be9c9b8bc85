package org.castella.engine.rules.opening.tees;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.castella.engine.model.section.Profile;
import org.castella.engine.model.section.TeeSection;
import org.junit.jupiter.api.Test;

class ExactPlasticTeeTest {
    private static final Profile BAR = new Profile(List.of(new Profile.Layer(0, 100, 10)));

    @Test
    void followsHodgesCurveForARectangle() {
        ExactPlasticTee bar = new ExactPlasticTee(BAR, 10, 0);
        for (double nu : new double[] {0.05, 0.23, 0.5, 1, 3}) {
            double asinh = Math.log(1 / nu + Math.sqrt(1 + 1 / (nu * nu)));
            assertThat(bar.solve(0, nu * asinh) / 25_000)
                    .isCloseTo(Math.sqrt(1 + nu * nu) - nu * nu * asinh, within(1e-4));
        }
    }

    @Test
    void followsTheParabolaForARectangleWithoutShear() {
        ExactPlasticTee bar = new ExactPlasticTee(BAR, 10, 0);
        for (double n : new double[] {0, 0.3, 0.6, 0.95}) {
            assertThat(bar.solve(1000 * n, 0) / 25_000).isCloseTo(1 - n * n, within(1e-4));
        }
    }

    @Test
    void liesBetweenTheUniformShearFieldAndTheShearFreeTee() {
        Random random = new Random(1);
        for (int i = 0; i < 500; i++) {
            double tf = 6 + 30 * random.nextDouble();
            double tw = 4 + 14 * random.nextDouble();
            Profile tee = new TeeSection(
                            tf + 25 + 250 * random.nextDouble(), 90 + 300 * random.nextDouble(), tw, tf, i % 2 * 18)
                    .profile();
            double shear = 0.5 + 0.5 * random.nextDouble();
            double loss = tw * (1 - Math.sqrt(1 - shear * shear));
            Profile weakened = tee.between(0, tf / 2)
                    .above(new Profile(tee.between(tf / 2, 1e9).layers().stream()
                            .map(layer -> new Profile.Layer(layer.from(), layer.to(), layer.width() - loss))
                            .toList()));
            double axial = weakened.area() * random.nextDouble();
            ExactPlasticTee exact = new ExactPlasticTee(tee, tw, tf / 2);
            double solved = exact.solve(axial, shear);
            double slack = 2e-4 * tee.wplY();
            assertThat(solved).isBetween(byStressBlocks(weakened, axial) - slack, byStressBlocks(tee, axial) + slack);
            assertThat(exact.modulus(axial, shear))
                    .isBetween(exact.solve(axial + tee.area() / 32, shear) - 0.01 * tee.wplY(), solved + slack);
        }
    }

    /** The mean of both senses of bending, by rectangular stress blocks. */
    private static double byStressBlocks(Profile shape, double axial) {
        return firstMoment(shape, shape.area())
                - firstMoment(shape, (shape.area() + axial) / 2)
                - firstMoment(shape, (shape.area() - axial) / 2);
    }

    private static double firstMoment(Profile shape, double area) {
        Profile part = shape.between(0, shape.depthAtArea(area));
        return part.area() * part.centroid();
    }
}
