package dev.sunder.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** JMH ignores a parameter that it does not know, so a slip in a suite would measure the wrong thing in silence. */
class SuitesTest {
    @ParameterizedTest
    @EnumSource
    void everyTrialNamesAMethodAndParametersThatExist(Family family) {
        assertThat(family.cases()).extracting(job -> job.title).doesNotHaveDuplicates();
        for (Case job : family.cases()) {
            List<String> methods = Stream.of(job.benchmark.getMethods())
                    .filter(method -> method.isAnnotationPresent(Benchmark.class))
                    .map(Method::getName)
                    .toList();
            List<String> parameters = Stream.of(job.benchmark.getFields())
                    .filter(field -> field.isAnnotationPresent(Param.class))
                    .map(Field::getName)
                    .toList();
            assertThat(job.sizes).as(job.title).isNotEmpty().containsAll(job.defaultSizes);
            assertThat(parameters).as(job.title).contains("threads", "size").containsAll(job.parameters.keySet());
            assertThat(methods)
                    .as(job.title)
                    .containsAll(Row.expand(job, true, 2, false)
                            .flatMap(Row::trials)
                            .map(Trial::method)
                            .toList());
        }
    }
}
