package dev.sunder.analysis;

import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.sunder.api.Trace;
import java.io.StringReader;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.LongUnaryOperator;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class ReportTest {
    @Test
    void infersAnEvenSplitThroughRoundingAndCarries() {
        assertThat(inferred(
                        1000, n -> n < 20 ? List.of() : List.of(n / 2, n - n / 2, n - n / 2 + 1), ReportTest::linear))
                .isEqualTo("T(n) = 3T(n/2) + Θ(n)");
        assertThat(inferred(64, n -> n < 8 ? List.of() : nCopies(7, n / 2), n -> 50 * n * n + 200))
                .isEqualTo("T(n) = 7T(n/2) + Θ(n^2)");
        assertThat(inferred(1L << 40, n -> n == 1 ? List.of() : List.of(n / 2), n -> 70))
                .isEqualTo("T(n) = T(n/2) + Θ(1)");
    }

    @Test
    void infersAnUnevenSplit() {
        assertThat(inferred(100_000, n -> n < 100 ? List.of() : List.of(n / 5, 7 * n / 10), ReportTest::linear))
                .isEqualTo("T(n) = T(n/5) + T(7n/10) + Θ(n)");
    }

    @Test
    void infersASubtractionAndIgnoresThePeeledBaseCase() {
        assertThat(inferred(200, n -> n == 1 ? List.of() : List.of(1L, n - 1), ReportTest::linear))
                .isEqualTo("T(n) = T(n - 1) + Θ(n)");
        assertThat(inferred(10, n -> n == 1 ? List.of() : nCopies(2, n - 1), n -> 5000))
                .isEqualTo("T(n) = 2T(n - 1) + Θ(1)");
    }

    @Test
    void aPauseAtTheRootDoesNotBendTheFit() {
        assertThat(inferred(1024, ReportTest::halves, n -> n == 1024 ? 1_000_000_000 : 1000 * n))
                .isEqualTo("T(n) = 2T(n/2) + Θ(n)");
    }

    @Test
    void aPauseOnTheSpanIsToldFromASerialStep() {
        int[] seen = {0};
        assertThat(report(1024, ReportTest::halves, n -> n == 16 && seen[0]++ == 0 ? 1_000_000_000 : linear(n))
                        .text())
                .contains("at size 16.", "may be a pause");
        assertThat(report(1024, ReportTest::halves, ReportTest::linear).text()).doesNotContain("pause");
    }

    @Test
    void partsThatRunInTurnAreNotMistakenForASlowCombine() {
        Trace.Node part = new SyntheticTrace.Problem("Sample", 1, 0, 1000, 1000, 0, List.of());
        Trace.Node root = new SyntheticTrace.Problem("Sample", 7, 0, 7010, 7010, 7, nCopies(7, part));
        Trace any = SyntheticTrace.of("Sample", 2, ReportTest::halves, ReportTest::linear);
        Trace trace = new SyntheticTrace(1, 7010, 7010, 7010, any.levels(), List.of(root), any.workers());
        assertThat(Report.of("title", trace).text())
                .contains("the parts of Sample at size 7, which run one after another");
    }

    @Test
    void saysWhyARunFollowsNoRecurrence() {
        Report fibonacci = report(12, n -> n < 2 ? List.of() : List.of(n - 1, n - 2), ReportTest::linear);
        assertThat(fibonacci.inferred()).isEmpty();
        assertThat(fibonacci.text()).contains("smaller by different amounts");
        Report roots = report(
                4096,
                n -> n < 5 ? List.of() : nCopies((int) Math.sqrt((double) n), (long) Math.sqrt((double) n)),
                ReportTest::linear);
        assertThat(roots.inferred()).isEmpty();
        assertThat(roots.text()).contains("from 8 to 64 parts");
    }

    @Test
    void holdsCountsAgainstTheory() {
        Report report = report(16, ReportTest::halves, ReportTest::linear);
        assertThat(report.expecting(Recurrence.parse("2T(n/2) + n")).text())
                .contains("match theory at every depth")
                .containsPattern(" 4 +16 +16 +16 +1 +- +16.0 µs +- +20%\n");
        assertThat(report.expecting(Recurrence.parse("3T(n/2) + n")).text())
                .contains("leave theory at depth 1: 2 problems, not 3");
        assertThat(report(100, n -> n == 1 ? List.of() : List.of(n / 2, n - n / 2), ReportTest::linear)
                        .text())
                .contains("match theory down to depth 6");
    }

    @Test
    void speedUpLiesBetweenBrentsBoundAndWorkOverSpan() {
        Report report = report(1024, ReportTest::halves, ReportTest::linear);
        double work = 11 * 1024;
        double span = 2047;
        assertThat(report.maxSpeedUp(4)).isEqualTo(4);
        assertThat(report.maxSpeedUp(256)).isCloseTo(work / span, within(1e-9));
        assertThat(report.minSpeedUp(4)).isCloseTo(work / ((work - span) / 4 + span), within(1e-9));
        assertThat(report.minSpeedUp(1)).isCloseTo(1, within(1e-9));
        assertThat(report.text())
                .contains("Predicted speed-up", "about 50%, is dividing and combining in Sample at size 1,024");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> report.minSpeedUp(0))
                .withMessageContaining("0");
    }

    @Test
    void aDeepChainFitsOnAScreenOrTwoAndIsCalledSerial() {
        String text = report(300, n -> n == 1 ? List.of() : List.of(n - 1), ReportTest::linear)
                .text();
        assertThat(text.lines()).hasSizeLessThan(70);
        assertThat(text).contains("nearly serial", "-299 ");
    }

    @Test
    void pageHasFourPicturesAndLoadsNothing() throws Exception {
        String html = report(1024, ReportTest::halves, ReportTest::linear).html();
        assertThat(parse(html).getElementsByTagName("svg").getLength()).isEqualTo(4);
        assertThat(html).doesNotContain("src=", "href=", "url(", "@import", "<script", "NaN", "Infinity");
    }

    @Test
    void labelsStayText() throws Exception {
        String label = "\"'></title><script>x&y</script>";
        Document page = parse(Report.of(label, SyntheticTrace.of(label, 8, ReportTest::halves, ReportTest::linear))
                .html());
        assertThat(page.getElementsByTagName("script").getLength()).isZero();
        assertThat(page.getElementsByTagName("h1").item(0).getTextContent()).isEqualTo(label);
    }

    @Test
    void anEmptyTraceStillMakesAReport() {
        Trace empty = new SyntheticTrace(2, 0, 0, 0, List.of(), List.of(), List.of());
        Report report = Report.of("nothing", empty).expecting(Recurrence.parse("T(n/2) + 1"));
        assertThat(report.inferred()).isEmpty();
        assertThat(report.maxSpeedUp(8)).isEqualTo(1);
        assertThat(List.of(report.text(), report.html()))
                .allSatisfy(form -> assertThat(form).contains("No task ran").doesNotContain("NaN"));
    }

    private static long linear(long n) {
        return 1000 * n;
    }

    private static List<Long> halves(long n) {
        return n == 1 ? List.of() : nCopies(2, n / 2);
    }

    private static Report report(long size, LongFunction<List<Long>> divide, LongUnaryOperator nanos) {
        return Report.of("title", SyntheticTrace.of("Sample", size, divide, nanos));
    }

    private static String inferred(long size, LongFunction<List<Long>> divide, LongUnaryOperator nanos) {
        return report(size, divide, nanos).inferred().orElseThrow().toString();
    }

    /** But for its doctype and meta tags the page is XML, whose parser forgives nothing. */
    private static Document parse(String html) throws Exception {
        String xml = html.replaceAll("<(!DOCTYPE|meta)[^>]*>", "");
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(xml)));
    }
}
