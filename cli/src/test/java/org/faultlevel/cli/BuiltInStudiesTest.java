package org.faultlevel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The studies from files to exit status. Bus 1 of the example has 20 kA from its feeder alone. */
class BuiltInStudiesTest {
    private static final Path GRID = Run.example("wind-parks.json");

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void dutyExitsWithOneOnlyIfARatingIsExceeded() throws IOException {
        Path weak = write("busbar_rating.csv", "id,bus,ikss_ka\nR1,1,20\n");
        Run run = Run.of("duty", GRID, "--with", weak, "--fault", "3ph", "--format", "csv");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.row("device=1", "type=busbar")).containsEntry("status", "fail");
        assertThat(run.row("device=2", "type=busbar")).containsEntry("status", "not assessed");
        assertThat(run.err()).contains("1 fail").doesNotContain("warning");

        Path strong = write("busbar_rating.csv", "id,bus,ikss_ka\nR1,1,25\n");
        assertThat(Run.of("duty", GRID, "--with", strong, "--fault", "3ph").status())
                .isZero();
    }

    @Test
    void badRatingIsReportedWithItsLine() throws IOException {
        Path ratings =
                write("switch_rating.csv", "id,element,bus,breaking_ka\nR1,L12,1,25\nR2,L12,4,25\nR3,L99,1,25\n");
        Run run = Run.of("duty", GRID, "--with", ratings, "--fault", "3ph");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("switch_rating.csv:3", "switch_rating.csv:4");
    }

    @Test
    void protectionReadsRelaysWithNumbersForIds() throws IOException {
        Path relays = write("relays.json", """
                {"format": "faultlevel", "version": 1,
                 "feeder": [{"id": "Q", "ikss_min_ka": 20, "rx_min": 0.1}],
                 "line": [{"id": "*", "end_temperature_celsius": 20}],
                 "relay": [{"id": "R", "element": "L34", "bus": 3, "pickup_a": 5000}]}""");
        Run run = Run.of("protection", GRID, "--with", relays, "--fault", "2ph", "--format", "csv");

        assertThat(run.status()).as(run.err()).isEqualTo(1);
        assertThat(run.row("device=R")).containsEntry("place", "4").containsEntry("status", "fail");
    }

    @Test
    void envelopeAndHeadroomKeepTheirColumns() {
        Run envelope = Run.of("envelope", GRID, "--outages", "--case", "max", "--format", "csv");
        Run headroom = Run.of("headroom", GRID, "--limit-ka", "25", "--k", "1.2", "--bus", "1", "--format", "csv");
        double nowKa = Run.of("calc", GRID, "--format", "csv").number("ikss_ka", "bus=1");

        assertThat(envelope.out()).startsWith("bus,max_ka,max_state,min_ka,min_state,");
        assertThat(envelope.number("max_ka", "bus=1")).isGreaterThanOrEqualTo(nowKa);
        assertThat(headroom.out()).startsWith("bus,headroom_mva,binding_bus,");
        assertThat(headroom.number("headroom_mva")).isCloseTo((25 - nowKa) * Math.sqrt(3) * 110 / 1.2, within(1e-6));
    }

    @Test
    void compareTakesAnOverlayForTheSecondSide() throws IOException {
        Path larger = write("converter.csv", "id,sn_mva\nWP2,200\n");
        Run run = Run.of("compare", GRID, "--other-with", larger, "--format", "csv");

        // 1.2·100/(√3·110)
        assertThat(run.number("change", "bus=2")).isCloseTo(0.629837, within(1e-6));
        assertThat(run.err()).contains("converter \"WP2\" sn_mva: 100 → 200");
    }
}
