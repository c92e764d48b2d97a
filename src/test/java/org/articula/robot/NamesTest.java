package org.articula.robot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
    private static List<String> taken(List<String> wanted) {
        Names names = new Names(wanted);
        return wanted.stream().map(names::take).toList();
    }

    @ParameterizedTest
    @CsvSource({
        "Gehäuse <groß>, Gehause_gross",
        "Шатун №2, Shatun_No2",
        "Άξονας, Axonas",
        "軸１, u8EF81",
        "../../etc/passwd, etc_passwd",
        "__model__, model",
        "608 ZZ, _608_ZZ",
        "world, _world",
        "NUL, _NUL"
    })
    void aNameIsMadeSafe(String wanted, String safe) {
        assertThat(Names.safe(wanted)).isEqualTo(safe);
    }

    @Test
    void namesThatComeOutAlikeDifferInMoreThanCase() {
        List<String> names =
                taken(List.of("a b", "a-b", "a_b", "A_B", "?", "!", "x".repeat(300) + 1, "x".repeat(300) + 2));
        assertThat(names).allMatch(name -> name.matches("[A-Za-z_]\\w{0,79}")).contains("a_b");
        assertThat(names.stream().map(name -> name.toLowerCase(Locale.ROOT))).doesNotHaveDuplicates();
    }

    @Test
    void theOrderOfThePartsChangesNoName() {
        List<String> backwards = new ArrayList<>(taken(List.of("a_b", "a-b", "a b")));
        Collections.reverse(backwards);
        assertThat(taken(List.of("a b", "a-b", "a_b"))).isEqualTo(backwards);
    }
}
