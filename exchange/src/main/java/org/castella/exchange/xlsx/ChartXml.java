package org.castella.exchange.xlsx;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.castella.exchange.xlsx.content.BarChart;
import org.castella.exchange.xlsx.content.SheetCell;
import org.castella.exchange.xlsx.content.TableSheet;
import org.castella.exchange.xlsx.content.Tone;
import org.castella.exchange.xlsx.parts.OoxmlDialect;
import org.castella.exchange.xlsx.parts.XmlOut;

/** The two parts of a sheet's chart: the chart itself, and the drawing that places it. */
final class ChartXml {
    private static final long POINT = 12_700;

    private ChartXml() {}

    static String drawing(SheetLayout layout, OoxmlDialect dialect) {
        return String.format(
                Locale.ROOT,
                """
                <xdr:wsDr xmlns:xdr="%s" xmlns:a="%s"><xdr:oneCellAnchor>\
                <xdr:from><xdr:col>%d</xdr:col><xdr:colOff>190500</xdr:colOff>\
                <xdr:row>%d</xdr:row><xdr:rowOff>0</xdr:rowOff></xdr:from><xdr:ext cx="%d" cy="%d"/>\
                <xdr:graphicFrame macro=""><xdr:nvGraphicFramePr><xdr:cNvPr id="2" name="Chart"/>\
                <xdr:cNvGraphicFramePr/></xdr:nvGraphicFramePr>\
                <xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm>\
                <a:graphic><a:graphicData uri="%7$s"><c:chart xmlns:c="%7$s" xmlns:r="%8$s" r:id="rId1"/>\
                </a:graphicData></a:graphic></xdr:graphicFrame><xdr:clientData/></xdr:oneCellAnchor></xdr:wsDr>""",
                dialect.drawing("spreadsheetDrawing"),
                dialect.drawing("main"),
                layout.widths().size(),
                layout.sheet().headerRow(),
                520 * POINT,
                (150 + 14L * layout.count()) * POINT,
                dialect.drawing("chart"),
                dialect.relationships());
    }

    static String chart(SheetLayout layout, BarChart chart, OoxmlDialect dialect) {
        List<List<SheetCell>> rows = layout.sheet().rows().get().toList();
        String series = IntStream.range(0, chart.tones().size())
                .mapToObj(i -> series(layout, rows, i, chart.tones().get(i)))
                .collect(Collectors.joining());
        return String.format(
                Locale.ROOT,
                """
                <c:chartSpace xmlns:c="%s" xmlns:a="%s"><c:roundedCorners val="0"/><c:chart>\
                <c:title><c:tx><c:rich><a:bodyPr/><a:p><a:r><a:rPr lang="en-GB" sz="1200" b="1"/><a:t>%s</a:t></a:r></a:p>\
                </c:rich></c:tx><c:overlay val="0"/></c:title><c:autoTitleDeleted val="0"/><c:plotArea><c:layout/>\
                <c:barChart><c:barDir val="bar"/><c:grouping val="clustered"/><c:varyColors val="0"/>%s\
                <c:gapWidth val="50"/><c:overlap val="100"/><c:axId val="1"/><c:axId val="2"/></c:barChart>\
                <c:catAx><c:axId val="1"/><c:scaling><c:orientation val="maxMin"/></c:scaling><c:delete val="0"/>\
                <c:axPos val="l"/><c:majorTickMark val="none"/><c:minorTickMark val="none"/><c:tickLblPos val="low"/>\
                <c:crossAx val="2"/><c:crosses val="autoZero"/><c:tickLblSkip val="1"/></c:catAx>\
                <c:valAx><c:axId val="2"/><c:scaling><c:orientation val="minMax"/><c:max val="%s"/><c:min val="0"/>\
                </c:scaling><c:delete val="0"/><c:axPos val="b"/>\
                <c:majorGridlines><c:spPr><a:ln w="12700">%s</a:ln></c:spPr></c:majorGridlines>\
                <c:minorGridlines><c:spPr><a:ln w="6350">%s</a:ln></c:spPr></c:minorGridlines>\
                <c:numFmt formatCode="0.0" sourceLinked="0"/><c:majorTickMark val="out"/><c:minorTickMark val="none"/>\
                <c:tickLblPos val="nextTo"/><c:crossAx val="1"/><c:crosses val="max"/><c:crossBetween val="between"/>\
                <c:majorUnit val="1"/><c:minorUnit val="0.1"/></c:valAx></c:plotArea>\
                <c:legend><c:legendPos val="b"/><c:overlay val="0"/></c:legend>\
                <c:plotVisOnly val="1"/><c:dispBlanksAs val="gap"/></c:chart><c:spPr>%s</c:spPr></c:chartSpace>""",
                dialect.drawing("chart"),
                dialect.drawing("main"),
                XmlOut.escaped(chart.title()),
                series,
                chart.most(),
                fill("1B2430"),
                fill("E3E7EC"),
                fill("FFFFFF"));
    }

    private static String series(SheetLayout layout, List<List<SheetCell>> rows, int index, Tone tone) {
        TableSheet sheet = layout.sheet();
        int column = index + 1;
        return String.format(
                Locale.ROOT,
                """
                <c:ser><c:idx val="%1$d"/><c:order val="%1$d"/><c:tx><c:strRef><c:f>%2$s</c:f><c:strCache>\
                <c:ptCount val="1"/><c:pt idx="0"><c:v>%3$s</c:v></c:pt></c:strCache></c:strRef></c:tx>\
                <c:spPr>%4$s</c:spPr><c:invertIfNegative val="0"/>\
                <c:dLbls><c:numFmt formatCode="0.00" sourceLinked="0"/><c:dLblPos val="outEnd"/>\
                <c:showLegendKey val="0"/><c:showVal val="1"/><c:showCatName val="0"/><c:showSerName val="0"/>\
                <c:showPercent val="0"/><c:showBubbleSize val="0"/></c:dLbls>\
                <c:cat><c:strRef><c:f>%5$s</c:f><c:strCache>%6$s</c:strCache></c:strRef></c:cat>\
                <c:val><c:numRef><c:f>%7$s</c:f><c:numCache>%8$s</c:numCache></c:numRef></c:val></c:ser>""",
                index,
                XmlOut.escaped(CellAddress.on(sheet.name()) + CellAddress.fixed(sheet.headerRow(), column)),
                XmlOut.escaped(sheet.columns().get(column).header()),
                fill(tone.ink()),
                range(layout, 0),
                points(rows, 0),
                range(layout, column),
                points(rows, column));
    }

    private static String range(SheetLayout layout, int column) {
        TableSheet sheet = layout.sheet();
        int first = sheet.headerRow() + 1;
        return XmlOut.escaped(CellAddress.on(sheet.name()) + CellAddress.fixed(first, column) + ":"
                + CellAddress.fixed(Math.max(first, layout.lastRow()), column));
    }

    private static String points(List<List<SheetCell>> rows, int column) {
        StringBuilder points = new StringBuilder("<c:ptCount val=\"" + rows.size() + "\"/>");
        for (int i = 0; i < rows.size(); i++) {
            SheetCell cell = column < rows.get(i).size() ? rows.get(i).get(column) : SheetCell.BLANK;
            String value = cell instanceof SheetCell.Figure figure
                    ? Double.toString(figure.value())
                    : XmlOut.escaped(((SheetCell.Text) cell).text());
            if (!value.isEmpty()) {
                points.append("<c:pt idx=\"" + i + "\"><c:v>" + value + "</c:v></c:pt>");
            }
        }
        return points.toString();
    }

    private static String fill(String rgb) {
        return "<a:solidFill><a:srgbClr val=\"" + rgb + "\"/></a:solidFill>";
    }
}
