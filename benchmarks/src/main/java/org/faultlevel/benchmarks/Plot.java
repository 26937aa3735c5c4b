package org.faultlevel.benchmarks;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.style.Styler;

/** Time against size for the mostly radial grids, both axes logarithmic. */
final class Plot {
    /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
    private static final Color[] COLOURS = {new Color(0x0072B2), new Color(0x009E73), new Color(0xD55E00)};

    private Plot() {}

    static void write(List<Timing> timings, Path file) throws IOException {
        XYChart chart = new XYChartBuilder()
                .width(760)
                .height(460)
                .theme(Styler.ChartTheme.Matlab)
                .title("Three-phase faults at all buses of a distribution grid")
                .xAxisTitle("buses")
                .yAxisTitle("seconds")
                .build();
        chart.getStyler()
                .setXAxisLogarithmic(true)
                .setYAxisLogarithmic(true)
                .setXAxisDecimalPattern("#,###")
                .setYAxisDecimalPattern("0.####");
        chart.getStyler().setLegendPosition(Styler.LegendPosition.InsideSE).setSeriesColors(COLOURS);
        List<Timing> radial = timings.stream()
                .filter(Timing::radial)
                .sorted(Comparator.comparingInt(Timing::buses))
                .toList();
        add(chart, "faultlevel, warm", radial, Timing::warm);
        add(chart, "faultlevel, whole process", radial, Timing::whole);
        add(chart, "Power Grid Model, calculation", radial, Timing::peer);
        BitmapEncoder.saveBitmap(chart, file.toString(), BitmapEncoder.BitmapFormat.PNG);
    }

    private static void add(XYChart chart, String name, List<Timing> timings, ToDoubleFunction<Timing> seconds) {
        List<Timing> taken = timings.stream()
                .filter(timing -> seconds.applyAsDouble(timing) > 0)
                .toList();
        if (!taken.isEmpty()) {
            chart.addSeries(
                    name,
                    taken.stream().mapToDouble(Timing::buses).toArray(),
                    taken.stream().mapToDouble(seconds).toArray());
        }
    }
}
