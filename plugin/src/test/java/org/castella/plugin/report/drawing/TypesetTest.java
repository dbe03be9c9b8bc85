package org.castella.plugin.report.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypesetTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            M_pl,Rd / γ_M0            | M<sub>pl,Rd</sub> / γ<sub>M0</sub>
            min(a_1; b_2)             | min(a<sub>1</sub>; b<sub>2</sub>)
            h_w^3 / 12                | h<sub>w</sub><sup>3</sup> / 12
            (a / b)^α_y + x^(1 / (n)) | (a / b)<sup>α<sub>y</sub></sup> + x<sup>(1 / (n))</sup>
            2^(x^0.5) < -1            | 2<sup>(x<sup>0.5</sup>)</sup> &lt; −1
            """)
    void setsFormulas(String text, String html) {
        assertThat(Typeset.formula(text).html()).isEqualTo(html);
    }

    @Test
    void setsSymbolsInSentencesAndLeavesNamesAlone() {
        assertThat(Typeset.sentence("h_w/t_w is 62, and α_cr, 7.").html())
                .isEqualTo("h<sub>w</sub>/t<sub>w</sub> is 62, and α<sub>cr</sub>, 7.");
        String names = "B_1 and R_left in my_hall.xlsx or a_b.csv, under ULS_2";
        assertThat(Typeset.sentence(names).html()).isEqualTo(names);
        assertThat(Typeset.sentence("\"M_a\" <b>").html()).isEqualTo("&quot;M_a&quot; &lt;b&gt;");
    }
}
